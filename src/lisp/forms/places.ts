// Generalised variables: `setf` and the macros that read and write a place.
import { descend } from '../data/limits';
import { cadr, car, cdr, headOf, ORDINALS, toArray } from '../data/lists';
import { signal } from '../data/signals';
import { Cons, intern, nil, Sym, type Value } from '../data/values';
import { defmacro } from '../eval/define';
import { any, optional, rest, symbol } from '../eval/parameters';
import { code, temporary } from '../eval/template';
import { getProperty } from '../eval/variables';
import { DECODED_FIELDS } from '../time/calendar';
import { pairsOf } from './binding';

/** Gets code that reads the place and a maker of code that writes it, and gives code that uses them. */
type Use = (get: Value, set: (value: Value) => Value) => Value;

/** The property that says which slot of a record an accessor reads. */
export const SLOT_INDEX = intern('slot-index');

const SETTERS = new Map<string | undefined, (args: Value[], value: Value) => Value>(
  Object.entries({
    car: (args, value) => code`(setcar ${args} ${value})`,
    cdr: (args, value) => code`(setcdr ${args} ${value})`,
    nth: (args, value) => code`(setcar (nthcdr ${args}) ${value})`,
    aref: (args, value) => code`(aset ${args} ${value})`,
    elt: setElement,
    'seq-elt': setElement,
    gethash: (args, value) => code`(puthash ${args.slice(0, 1)} ${value} ${args.slice(1, 2)})`,
    get: (args, value) => code`(put ${args} ${value})`,
    'symbol-value': (args, value) => code`(set ${args} ${value})`,
    'default-value': (args, value) => code`(set-default ${args} ${value})`,
    'symbol-function': (args, value) => code`(fset ${args} ${value})`,
    'marker-position': (args, value) => code`(set-marker ${args} ${value})`,
    point: (_, value) => code`(goto-char ${value})`,
  } satisfies Record<string, (args: Value[], value: Value) => Value>),
);

function setElement([items = nil, index = nil]: Value[], value: Value): Value {
  return code`(if (listp ${items}) (setcar (nthcdr ${index} ${items}) ${value}) (aset ${items} ${index} ${value}))`;
}

/** Evaluates `forms` once, in order, and hands `use` the variables that hold their values. */
function once(forms: readonly Value[], use: (names: Value[]) => Value): Value {
  const names = forms.map(() => temporary());
  return code`(let (${forms.map((form, i) => code`(${names[i]} ${form})`)}) ${use(names)})`;
}

/** The same place in terms of a simpler accessor. */
function simplified(name: string, args: Value[]): Value | undefined {
  const path = /^c([ad])([ad]{1,3})r$/.exec(name);
  if (path) return code`(${intern(`c${path[1]}r`)} (${intern(`c${path[2]}r`)} ${args}))`;
  const ordinal = ORDINALS.indexOf(name.replace(/^cl-/, ''));
  if (ordinal >= 0) return code`(nth ${ordinal} ${args})`;
  const field = DECODED_FIELDS.findIndex((each) => name === `decoded-time-${each}`);
  if (field >= 0) return code`(nth ${field} ${args})`;
  const slot = getProperty(intern(name), SLOT_INDEX);
  return slot === nil ? undefined : code`(aref ${args} ${slot})`;
}

function withPlace(place: Value, use: Use): Value {
  if (!(place instanceof Cons)) return use(symbol(place), (value) => code`(setq ${place} ${value})`);
  const name = headOf(place) ?? '';
  const args = toArray(place.cdr);
  return descend(() => {
    const simpler = simplified(name, args);
    if (simpler) return withPlace(simpler, use);
    if (name === 'alist-get') return alistPlace(args, use);
    if (name === 'plist-get' || name === 'cl-getf') return plistPlace(name, args, use);
    const setter = SETTERS.get(name);
    if (!setter) throw signal('void-function', intern(`(setf ${name})`));
    return once(args, (names) =>
      use(code`(${place.car} ${names})`, (value) => once([value], ([held]) => setter(names, held))),
    );
  });
}

function alistPlace([keyForm = nil, alist = nil, initial = nil, remove = nil, test = nil]: Value[], use: Use): Value {
  return withPlace(alist, (get, set) =>
    once([keyForm], ([key]) => {
      const entry = code`(assoc ${key} ${get} (or ${test} 'eq))`;
      return use(code`(alist-get ${key} ${get} ${initial} nil ${test})`, (form) =>
        once(
          [form, entry],
          ([value, found]) => code`(progn
          (cond ((and ${remove} (eql ${value} ${initial})) ${set(code`(delq ${found} ${get})`)})
                (${found} (setcdr ${found} ${value}))
                (t ${set(code`(cons (cons ${key} ${value}) ${get})`)}))
          ${value})`,
        ),
      );
    }),
  );
}

function plistPlace(name: string, [plist = nil, keyForm = nil, ...more]: Value[], use: Use): Value {
  const test = name === 'plist-get' ? more : [];
  return withPlace(plist, (get, set) =>
    once([keyForm], ([key]) =>
      use(code`(${intern(name)} ${get} ${key} ${more})`, (form) =>
        once(
          [form],
          ([value]) => code`(progn
          (if (plist-member ${get} ${key} ${test})
              (plist-put ${get} ${key} ${value} ${test})
            ${set(code`(cons ${key} (cons ${value} ${get}))`)})
          ${value})`,
        ),
      ),
    ),
  );
}

defmacro(
  'setf',
  [rest(any)],
  (args) => code`(progn ${pairsOf('setf', args).map(([place, value]) => withPlace(place, (_, set) => set(value)))})`,
);
defmacro('cl-psetq cl-psetf', [rest(any)], (args) => {
  const pairs = pairsOf('cl-psetq', args);
  return once(
    pairs.map(([, value]) => value),
    (values) => code`(progn (setf ${pairs.flatMap(([place], i) => [place, values[i]])}) nil)`,
  );
});
defmacro(
  'cl-rotatef',
  [rest(any)],
  (places) => code`(cl-psetf ${places.flatMap((place, i) => [place, places[(i + 1) % places.length]])})`,
);

defmacro('push', [any, any], (item, place) => {
  const push = ([value]: Value[]): Value => withPlace(place, (get, set) => set(code`(cons ${value} ${get})`));
  return place instanceof Sym ? push([item]) : once([item], push);
});
defmacro('pop', [any], (place) =>
  withPlace(place, (get, set) => code`(car-safe (prog1 ${get} ${set(code`(cdr ${get})`)}))`),
);
defmacro('cl-pushnew', [any, any, rest(any)], (item, place, keys) =>
  withPlace(place, (get, set) => set(code`(cl-adjoin ${item} ${get} ${keys})`)),
);
defmacro('cl-callf', [any, any, rest(any)], (name, place, args) =>
  withPlace(place, (get, set) => set(code`(${name} ${get} ${args})`)),
);
defmacro('cl-incf incf', [any, optional(any)], (place, by = 1) => code`(cl-callf + ${place} ${by})`);
defmacro('cl-decf decf', [any, optional(any)], (place, by = 1) => code`(cl-callf - ${place} ${by})`);
defmacro('with-memoization', [any, rest(any)], (place, body) =>
  withPlace(place, (get, set) => code`(or ${get} ${set(code`(progn ${body})`)})`),
);

defmacro('cl-letf cl-letf*', [toArray, rest(any)], (specs, body) =>
  specs.reduceRight(
    (inner, spec) => {
      if (car(spec) instanceof Sym) return code`(let (${spec}) ${inner})`;
      return withPlace(car(spec), (get, set) =>
        once(
          [get],
          ([old]) => code`(unwind-protect (progn ${cdr(spec) === nil ? [] : set(cadr(spec))} ${inner}) ${set(old)})`,
        ),
      );
    },
    code`(progn ${body})`,
  ),
);
