// Forms that bind and set variables.
import { remember, setEntry } from '../data/journal';
import { descend, work } from '../data/limits';
import { cadr, car, cdr, cellsOf, toArray } from '../data/lists';
import { error, signal } from '../data/signals';
import {
  Cons,
  type Eval,
  intern,
  isList,
  type LexicalScope,
  listOf,
  nil,
  type Pending,
  Sym,
  t,
  type Value,
} from '../data/values';
import { defmacro, defspecial } from '../eval/define';
import { bind, evaluate, later, lookUp, progn, then } from '../eval/evaluate';
import { any, rest, symbol } from '../eval/parameters';
import { now } from '../eval/state';
import { code, quoted, temporary } from '../eval/template';
import { bindDynamically, defaultValue, isSpecial, setDefault, setValue } from '../eval/variables';

function nameIn(binding: Value): Sym {
  return symbol(binding instanceof Cons ? binding.car : binding);
}

function valueIn(binding: Value, scope: LexicalScope): Pending {
  if (!(binding instanceof Cons)) return nil;
  if (cdr(binding.cdr) !== nil) throw error("`let' bindings can have only one value-form", binding);
  return evaluate(car(binding.cdr), scope);
}

function* evaluateBindings(specs: Value, scope: LexicalScope): Eval<[Sym, Value][]> {
  const bindings: [Sym, Value][] = [];
  for (const spec of toArray(specs)) bindings.push([nameIn(spec), yield valueIn(spec, scope)]);
  return bindings;
}

function* bindInTurn(specs: Value, body: Value, scope: LexicalScope): Eval {
  work(1);
  if (specs === nil) return progn(body, scope);
  const value = yield valueIn(car(specs), scope);
  return bind([[nameIn(car(specs)), value]], scope, (inner) => bindInTurn(cdr(specs), body, inner));
}

defspecial('let lexical-let', 1, function* (args, scope) {
  return bind(yield* evaluateBindings(car(args), scope), scope, (inner) => progn(cdr(args), inner));
});
defspecial('let* lexical-let*', 1, (args, scope) => bindInTurn(car(args), cdr(args), scope));
defspecial('dlet', 1, function* (args, scope) {
  return bindDynamically(yield* evaluateBindings(car(args), scope), () => progn(cdr(args), scope));
});
defmacro('letrec', [toArray, rest(any)], (specs, body) => {
  const assignments = specs.map((spec) => code`(setq ${car(spec)} ${cadr(spec)})`);
  return code`(let (${specs.map(car)}) ${assignments} ${body})`;
});

function assign(name: Sym, value: Value, scope: LexicalScope): Value {
  const binding = name.constant ? undefined : lookUp(name, scope);
  if (!binding) return setValue(name, value);
  remember(binding, 'value');
  return (binding.value = value);
}

/** The `PLACE VALUE` pairs that follow a form's name. */
export function pairsOf(name: string, args: readonly Value[]): [Value, Value][] {
  if (args.length % 2 === 1) throw signal('wrong-number-of-arguments', intern(name), args.length);
  return args.flatMap((place, i) => (i % 2 === 0 ? [[place, args[i + 1]]] : []));
}

function setq(args: Value, scope: LexicalScope): Pending {
  work(1);
  const [name, others] = [car(args), cdr(args)];
  if (others === nil) throw signal('wrong-number-of-arguments', intern('setq'), 1);
  return then(evaluate(car(others), scope), (value) => {
    assign(symbol(name), value, scope);
    return cdr(others) === nil ? value : later(() => setq(cdr(others), scope));
  });
}

defspecial('setq', 0, (args, scope) => (args === nil ? nil : setq(args, scope)));

function definePairwise(names: string, each: (name: Value, value: Value) => Value): void {
  defmacro(
    names,
    [rest(any)],
    (args) => code`(progn ${pairsOf(names, args).map(([name, value]) => each(quoted(name), value))})`,
  );
}

definePairwise('setq-default setopt', (name, value) => code`(set-default ${name} ${value})`);
definePairwise('setq-local', (name, value) => code`(set (make-local-variable ${name}) ${value})`);

function declare(args: Value, scope: LexicalScope, always: boolean): Pending {
  const name = symbol(car(args));
  if (!isSpecial(name)) setEntry(now.interpreter.declarations, name, 'special');
  if (cdr(args) === nil || (!always && defaultValue(name) !== undefined)) return name;
  return then(evaluate(cadr(args), scope), (value) => {
    setDefault(name, value);
    return name;
  });
}

defspecial('defvar defcustom', 1, (args, scope) => declare(args, scope, false));
defspecial('defconst', 2, (args, scope) => declare(args, scope, true));
defmacro('defvar-local', [any, rest(any)], (name, more) => code`(make-variable-buffer-local (defvar ${name} ${more}))`);

/** Binds each of `specs` while all before it are non-nil. `use` gets the last variable. */
function whileNonNil(specs: Value, use: (last: Value) => Value): Value {
  let last: Value = t;
  const bindings = toArray(specs).map((spec) => {
    const isNamed = spec instanceof Cons && spec.cdr !== nil;
    const name = isNamed ? spec.car : temporary();
    const binding = code`(${name} (and ${last} ${isNamed ? cadr(spec) : spec instanceof Cons ? spec.car : spec}))`;
    last = name;
    return binding;
  });
  return code`(let* (${bindings}) ${use(last)})`;
}

/** The forms without a star also take one binding that is not in a list. */
function asList(specs: Value): Value {
  return isList(car(specs)) || toArray(specs).length > 2 ? specs : listOf([specs]);
}

defmacro('if-let*', [any, any, rest(any)], (specs, yes, no) =>
  whileNonNil(specs, (last) => code`(if ${last} ${yes} ${no})`),
);
defmacro('when-let* and-let*', [any, rest(any)], (specs, body) =>
  whileNonNil(specs, (last) => (body.length > 0 ? code`(when ${last} ${body})` : last)),
);
defmacro('if-let', [any, rest(any)], (specs, body) => code`(if-let* ${asList(specs)} ${body})`);
defmacro('when-let', [any, rest(any)], (specs, body) => code`(if-let* ${asList(specs)} (progn ${body}))`);
defmacro('while-let', [any, rest(any)], (specs, body) => code`(while (when-let* ${specs} ${body} t))`);

defmacro('let-alist', [any, rest(any)], (alist, body) => {
  const [held, names] = [temporary('alist'), new Set<Sym>()];
  const collect = (form: Value): void => {
    if (form instanceof Sym && /^\.[^.]/.test(form.name)) names.add(form);
    else if (form instanceof Cons) descend(() => cellsOf(form).forEach((cell) => collect(cell.car)));
  };
  body.forEach(collect);
  const pathOf = ({ name }: Sym): Value =>
    name
      .slice(1)
      .split('.')
      .reduce<Value>((outer, key) => code`(alist-get ${quoted(intern(key))} ${outer})`, held);
  return code`(let* ((${held} ${alist}) ${[...names].map((name) => code`(${name} ${pathOf(name)})`)}) ${body})`;
});
