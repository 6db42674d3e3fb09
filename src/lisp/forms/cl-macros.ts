// The smaller macros of cl-lib: cases, `cl-do` and structures.
import { cadr, car, cdr, headOf, toArray } from '../data/lists';
import { Cons, intern, list, nameOf, nil, Str, t, type Value } from '../data/values';
import { defmacro } from '../eval/define';
import { any, rest, symbol } from '../eval/parameters';
import { code, quoted, temporary } from '../eval/template';
import { SLOT_INDEX } from './places';

function defineCase(names: string, test: (value: Value, keys: Value) => Value): void {
  defmacro(names, [any, rest(any)], (form, clauses) => {
    const value = temporary();
    const branches = clauses.map((clause) => {
      const isDefault = car(clause) === t || nameOf(car(clause)) === 'otherwise';
      return code`(${isDefault ? t : test(value, car(clause))} nil ${toArray(cdr(clause))})`;
    });
    const otherwise = names.startsWith('cl-e') ? code`(t (error "No clause takes %S" ${value}))` : [];
    return code`(let ((${value} ${form})) (cond ${branches} ${otherwise}))`;
  });
}

for (const names of ['cl-case case', 'cl-ecase'])
  defineCase(names, (value, keys) => code`(memql ${value} (ensure-list ${quoted(keys)}))`);
for (const names of ['cl-typecase', 'cl-etypecase'])
  defineCase(names, (value, type) => code`(cl-typep ${value} ${quoted(type)})`);

defmacro(
  'cl-check-type',
  [any, any, rest(any)],
  (form, type) =>
    code`(unless (cl-typep ${form} ${quoted(type)}) (signal 'wrong-type-argument (list ${quoted(type)} ${form} ${quoted(form)})))`,
);

for (const [name, binder, setter] of [
  ['cl-do', 'let', 'cl-psetq'],
  ['cl-do*', 'let*', 'setq'],
]) {
  defmacro(name, [toArray, any, rest(any)], (specs, end, body) => {
    const parts = specs.map((spec) => (spec instanceof Cons ? toArray(spec) : [spec]));
    const steps = parts.flatMap(([variable, , step]) => (step === undefined ? [] : [variable, step]));
    return code`(cl-block nil
                  (${intern(binder)} (${parts.map((part) => code`(${part.slice(0, 2)})`)})
                    (while (not ${car(end)}) ${body} (${intern(setter)} ${steps}))
                    ${toArray(cdr(end))}))`;
  });
}

defmacro('cl-defstruct', [any, rest(any)], (head, specs) => {
  const [type, ...options] = head instanceof Cons ? toArray(head) : [head];
  const { name } = symbol(type);
  const option = (key: string): Value | undefined => options.find((each) => headOf(each) === key);
  const slots = specs
    .filter((spec) => !(spec instanceof Str))
    .map((spec) => (spec instanceof Cons ? spec : list(spec)));
  const defaults = slots.map((slot) => code`(${car(slot)} ${cadr(slot)})`);
  const predicate = intern(`${name}-p`);
  const concName = option(':conc-name') && cadr(option(':conc-name')!);
  const prefix = concName === undefined ? `${name}-` : concName === nil ? '' : symbol(concName).name;
  const constructors = options.filter((each) => headOf(each) === ':constructor').map((each) => toArray(cdr(each)));
  if (constructors.every(({ length }) => length > 1)) constructors.push([intern(`make-${name}`)]);
  const makers = constructors
    .filter(([maker]) => maker !== nil)
    .map(
      ([maker, parameters = code`(&key ${defaults})`]) =>
        code`(let* (${defaults}) (cl-defun ${maker} ${parameters} (record ${quoted(type)} ${slots.map(car)})))`,
    );
  const accessors = slots.map((slot, i) => {
    const accessor = intern(prefix + symbol(car(slot)).name);
    return code`(put (defun ${accessor} (object) (cl-check-type object ${type}) (aref object ${i + 1})) ${quoted(SLOT_INDEX)} ${i + 1})`;
  });
  return code`(progn (defun ${predicate} (object) (and (recordp object) (eq (aref object 0) ${quoted(type)})))
                     (defalias ${quoted(intern(`copy-${name}`))} 'copy-sequence)
                     ${makers} ${accessors} ${quoted(type)})`;
});
