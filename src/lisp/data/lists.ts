// Walking and changing lists, safely when they are dotted or circular.
import { remember } from './journal';
import { work } from './limits';
import { signal, wrongType } from './signals';
import { Cons, nameOf, nil, type Value } from './values';

export function car(value: Value): Value {
  if (value instanceof Cons) return value.car;
  if (value === nil) return nil;
  throw wrongType('listp', value);
}

export function cdr(value: Value): Value {
  if (value instanceof Cons) return value.cdr;
  if (value === nil) return nil;
  throw wrongType('listp', value);
}

export function cadr(value: Value): Value {
  return car(cdr(value));
}

export function setCar(cell: Cons, value: Value): Value {
  remember(cell, 'car');
  return (cell.car = value);
}

export function setCdr(cell: Cons, value: Value): Value {
  remember(cell, 'cdr');
  return (cell.cdr = value);
}

export const isPowerOfTwo = (count: number): boolean => (count & (count - 1)) === 0;

/** The first cell that passes `test`, or else what ends the list. */
export function walk(list: Value, test: (cell: Cons) => boolean | void): Value {
  let rest = list;
  // Brent's test for a circle: remember the 1st, 2nd, 4th, 8th cell and so on, and see whether it comes again.
  let remembered: Value = nil;
  let count = 0;
  for (; rest instanceof Cons && !test(rest); rest = rest.cdr) {
    if (rest === remembered) throw signal('circular-list', list);
    if (isPowerOfTwo(++count)) remembered = rest;
  }
  work(count >> 2);
  return rest;
}

/** The first cell of a proper list that passes `test`. */
export function findCell(list: Value, test: (cell: Cons) => boolean | void): Cons | undefined {
  const found = walk(list, test);
  if (found instanceof Cons) return found;
  if (found !== nil) throw wrongType('listp', found);
  return undefined;
}

/** The cells of a list, which may be dotted. */
export function cellsOf(list: Value): Cons[] {
  const cells: Cons[] = [];
  walk(list, (cell) => void cells.push(cell));
  return cells;
}

export function toArray(list: Value): Value[] {
  const items: Value[] = [];
  findCell(list, (cell) => void items.push(cell.car));
  return items;
}

export function nthcdr(count: number, list: Value): Value {
  let rest = list;
  for (let i = 0; i < count && rest !== nil; i++) {
    if (i % 4 === 3) work(1);
    rest = cdr(rest);
  }
  return rest;
}

/** The name of the symbol that a form starts with. */
export function headOf(form: Value | undefined): string | undefined {
  return form instanceof Cons ? nameOf(form.car) : undefined;
}

/** The `:name value` pairs of an argument list, by name without the colon. The first of two counts. */
export function keywords(args: readonly Value[]): Partial<Record<string, Value>> {
  const found: Record<string, Value> = Object.create(null);
  for (let i = 0; i < args.length; i += 2) found[nameOf(args[i])?.slice(1) ?? ''] ??= args[i + 1] ?? nil;
  return found;
}

/** An optional argument, with nil as absent. */
export function given(value: Value | undefined): Value | undefined {
  return value === nil ? undefined : value;
}

/** cl-lib's names for a list's first elements. */
export const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');
