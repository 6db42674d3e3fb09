// Common Lisp's parameter lists: defaults, keywords and nested patterns.
import { descend } from '../data/limits';
import { cadr, car, cdr, cellsOf, headOf, toArray } from '../data/lists';
import { Cons, intern, isList, nameOf, nil, Str, Sym, type Value } from '../data/values';
import { defmacro } from '../eval/define';
import { any, rest, symbol } from '../eval/parameters';
import { code, quoted, temporary } from '../eval/template';

/** Bindings for `let*` that take the value of `source` apart. A `lenient` pattern takes a list of any length. */
export function destructure(pattern: Value, source: Value, lenient = false): Value[] {
  if (!isList(pattern)) return [code`(${pattern} ${source})`];
  const [left, ignored] = [temporary('rest'), temporary('ignored')];
  const bindings = [code`(${left} ${source})`];
  const add = (target: Value, value: Value): void => {
    if (target === nil) bindings.push(code`(${ignored} ${value})`);
    else for (const binding of descend(() => destructure(target, value, lenient))) bindings.push(binding);
  };
  const mismatch = code`(signal 'wrong-number-of-arguments (list ${quoted(pattern)} (length ${left})))`;
  const cells = cellsOf(pattern);
  const keys: Value[] = [];
  let mode = '';
  let takesAll = lenient;
  for (const { car: parameter } of cells) {
    const name = nameOf(parameter);
    const [target, initial = nil, supplied = nil] =
      mode && parameter instanceof Cons ? toArray(parameter) : [parameter];
    if (name?.startsWith('&')) mode = name;
    else if (mode === '') add(parameter, lenient ? code`(pop ${left})` : code`(if ${left} (pop ${left}) ${mismatch})`);
    else if (mode === '&aux') add(target, initial);
    else if (mode === '&optional') {
      add(supplied, code`(consp ${left})`);
      add(target, code`(if ${left} (pop ${left}) ${initial})`);
    } else if (mode === '&key') {
      const key = quoted(target instanceof Cons ? target.car : intern(`:${symbol(target).name}`));
      keys.push(key);
      add(supplied, code`(consp (plist-member ${left} ${key}))`);
      add(
        target instanceof Cons ? cadr(target) : target,
        code`(if (plist-member ${left} ${key}) (plist-get ${left} ${key}) ${initial})`,
      );
    } else add(parameter, left);
    takesAll ||= mode === '&allow-other-keys' || mode === '&rest' || mode === '&body';
  }
  const tail = cells.at(-1)?.cdr ?? nil;
  const unknownKey = code`(while ${left}
                            (unless (memq (car ${left}) (list ${keys})) (error "Unknown keyword argument %S" (car ${left})))
                            (setq ${left} (cddr ${left})))`;
  if (tail !== nil) add(tail, left);
  else if (!takesAll) add(nil, keys.length > 0 ? unknownKey : code`(if ${left} ${mismatch})`);
  return bindings;
}

/** Turns `(PARAMETERS . BODY)` into the same as plain `lambda` takes it. */
export function withPlainParameters(definition: Value, block?: Sym): Value {
  const parameters = car(definition);
  const forms = toArray(cdr(definition));
  const isHeader = (form: Value, i: number): boolean =>
    headOf(form) === 'interactive' || (form instanceof Str && i === 0 && forms.length > 1);
  const header = forms.filter(isHeader);
  const statements = forms.filter((form, i) => !isHeader(form, i));
  const body = block ? [code`(cl-block ${block} ${statements})`] : statements;
  const isPlain = ({ car, cdr }: Cons): boolean =>
    car instanceof Sym && isList(cdr) && !/^&(key|aux|body)/.test(car.name);
  if (cellsOf(parameters).every(isPlain)) return code`(${parameters} ${header} ${body})`;
  const args = temporary('arguments');
  return code`((&rest ${args}) ${header} (let* (${destructure(parameters, args)}) ${body}))`;
}

defmacro(
  'cl-defun cl-defsubst defun*',
  [symbol, rest(any)],
  (name, definition) => code`(defun ${name} ${toArray(withPlainParameters(code`(${definition})`, name))})`,
);
defmacro(
  'cl-defmacro',
  [symbol, rest(any)],
  (name, definition) => code`(defmacro ${name} ${toArray(withPlainParameters(code`(${definition})`, name))})`,
);
defmacro('cl-function', [any], (form) =>
  headOf(form) === 'lambda' ? new Cons(car(form), withPlainParameters(cdr(form))) : code`(function ${form})`,
);
defmacro(
  'cl-destructuring-bind destructuring-bind',
  [any, any, rest(any)],
  (pattern, value, body) => code`(let* (${destructure(pattern, value)}) ${body})`,
);
