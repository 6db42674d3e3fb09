// Defining, calling and expanding functions and macros.
import { cadr, car, cdr, headOf, toArray } from '../data/lists';
import { signal } from '../data/signals';
import {
  type Binding,
  Closure,
  Cons,
  type Eval,
  intern,
  type LexicalScope,
  listOf,
  nil,
  type Pending,
  SpecialForm,
  Subr,
  Sym,
  TOP_LEVEL,
  type Value,
} from '../data/values';
import { defmacro, defspecial, defun } from '../eval/define';
import {
  apply,
  closureOf,
  evaluate,
  indirectFunction,
  isMacro,
  later,
  localFunction,
  MACRO,
  progn,
} from '../eval/evaluate';
import { any, flag, maybe, rest, symbol } from '../eval/parameters';
import { now } from '../eval/state';
import { code, quoted } from '../eval/template';
import { rebinding, setFunction, symbolFunction } from '../eval/variables';
import { withPlainParameters } from './lambda-lists';

defspecial('function', 1, (args, scope) => {
  const name = car(args);
  return headOf(name) === 'lambda' ? closureOf(cdr(name), scope) : (localFunction(name, scope) ?? name);
});
defspecial('lambda', 1, closureOf);

defmacro(
  'defun defsubst',
  [symbol, any, rest(any)],
  (name, parameters, body) => code`(defalias ${quoted(name)} (lambda ${parameters} ${body}))`,
);
defmacro(
  'defmacro',
  [symbol, any, rest(any)],
  (name, parameters, body) => code`(defalias ${quoted(name)} (cons 'macro (lambda ${parameters} ${body})))`,
);

defun('defalias', [symbol, any, maybe], (name, definition) => {
  setFunction(name, definition);
  return name;
});
defun('fset', [symbol, any], (name, definition) => {
  setFunction(name, definition);
  return definition;
});
defun('fmakunbound', [symbol], (name) => {
  setFunction(name, nil);
  return name;
});
defun('fboundp', [symbol], (name) => symbolFunction(name) !== nil);
defun('symbol-function', [symbol], symbolFunction);
defun('indirect-function', [any, maybe], indirectFunction);

function isFunction(value: Value): boolean {
  const definition = indirectFunction(value);
  return definition instanceof Subr || definition instanceof Closure || headOf(definition) === 'lambda';
}

defun('functionp', [any], isFunction);
defun('macrop', [any], (value) => isMacro(indirectFunction(value)));
defun('special-form-p', [any], (value) => indirectFunction(value) instanceof SpecialForm);
defun('subrp', [any], (value) => value instanceof Subr || value instanceof SpecialForm);

defun('func-arity', [any], (value) => {
  const found = indirectFunction(value);
  const definition = isMacro(found) ? found.cdr : found;
  const many = intern('many');
  if (definition === nil) throw signal('void-function', value);
  if (definition instanceof SpecialForm) return new Cons(definition.min, intern('unevalled'));
  if (definition instanceof Subr) return new Cons(definition.min, definition.max === Infinity ? many : definition.max);
  if (!(definition instanceof Closure)) throw signal('invalid-function', value);
  const names = toArray(definition.parameters).map((name) => symbol(name).name);
  const required = [...names, '&'].findIndex((name) => name.startsWith('&'));
  return new Cons(required, names.includes('&rest') ? many : names.length - Number(required < names.length));
});

defun('funcall', [any, rest(any)], (callee, args) => later(() => apply(callee, args)));
defun('apply', [any, rest(any)], function* (callee, args) {
  if (args.length === 0) return apply(car(callee), toArray(cdr(callee)));
  return apply(callee, args.slice(0, -1).concat(toArray(args.at(-1)!)));
});
defun(
  'apply-partially',
  [any, rest(any)],
  (callee, first) => new Subr('partial', 0, Infinity, (args) => later(() => apply(callee, first.concat(args)))),
);
defun('identity purecopy', [any], (value) => value);
defun('ignore', [rest(any)], () => nil);
defun('always', [rest(any)], () => true);

defun('eval', [any, maybe], function* (form, lexical) {
  let scope: LexicalScope = lexical === nil ? null : TOP_LEVEL;
  for (const pair of lexical instanceof Cons ? toArray(lexical).reverse() : []) {
    if (pair instanceof Cons) scope = { symbol: symbol(pair.car), value: pair.cdr, parent: scope };
  }
  return evaluate(form, scope);
});

function expandOnce(form: Value): Pending {
  const definition = form instanceof Cons ? indirectFunction(form.car) : nil;
  return isMacro(definition) ? apply(definition.cdr, toArray(cdr(form))) : form;
}

function* expand(form: Value): Eval {
  for (let expansion; (expansion = yield expandOnce(form)) !== form;) form = expansion;
  return form;
}

defun('macroexpand-1', [any, maybe], (form) => later(() => expandOnce(form)));
defun('macroexpand', [any, maybe], expand);

// Everything is built in, so a library is always there.
defun('require', [symbol, maybe, flag], (feature) => feature);
defun('provide', [symbol, maybe], (feature) => feature);

/** Local functions are lexical variables under names of their own. A `recursive` one sees itself and the others. */
function defineLocal(
  names: string,
  recursive: boolean,
  make: (definition: Value, scope: LexicalScope) => Pending,
): void {
  defspecial(names, 1, function* (args, scope) {
    let inner: Binding = scope ?? TOP_LEVEL;
    const slots = toArray(car(args)).map((spec) => {
      const name = symbol(car(spec));
      inner = { symbol: (name.localFunction ??= new Sym(name.name)), value: nil, parent: inner };
      return { binding: inner, definition: cdr(spec) };
    });
    for (const { binding, definition } of slots) binding.value = yield make(definition, recursive ? inner : scope);
    return progn(cdr(args), inner);
  });
}

const localClosure = (definition: Value, scope: LexicalScope): Pending =>
  cdr(definition) === nil ? evaluate(car(definition), scope) : closureOf(withPlainParameters(definition), scope, true);

defineLocal('cl-flet', false, localClosure);
defineLocal('cl-labels cl-flet* labels', true, localClosure);
defineLocal(
  'cl-macrolet',
  false,
  (definition, scope) => new Cons(MACRO, closureOf(withPlainParameters(definition), scope)),
);

defmacro('named-let', [symbol, toArray, rest(any)], (name, specs, body) => {
  const bindings = specs.map((spec) => (spec instanceof Cons ? spec : listOf([spec])));
  return code`(funcall (cl-labels ((${name} (${bindings.map(car)}) nil ${body})) (function ${name})) ${bindings.map(cadr)})`;
});

// The old `flet` rebinds the function for all that runs meanwhile.
defspecial('flet', 1, (args, scope) =>
  rebinding(
    toArray(car(args)).map((spec) => [
      now.interpreter.functions,
      symbol(car(spec)),
      closureOf(withPlainParameters(cdr(spec)), scope),
    ]),
    () => progn(cdr(args), scope),
  ),
);
