import { scanned, work } from './limits';
import { Closure, Cons, Float, MarkerBase, Str, type Value, Vector } from './values';

export type Equality = (a: Value, b: Value) => boolean;

export function eq(a: Value, b: Value): boolean {
  // Emacs has one empty string.
  return a === b || (a instanceof Str && b instanceof Str && a.rope === '' && b.rope === '');
}

export function eql(a: Value, b: Value): boolean {
  return eq(a, b) || (a instanceof Float && b instanceof Float && Object.is(a.value, b.value));
}

export function equal(a: Value, b: Value): boolean {
  const waiting = [a, b];
  while (waiting.length > 0) {
    work(1);
    if (!alike(waiting.pop()!, waiting.pop()!, waiting)) return false;
  }
  return true;
}

/** Compares one level, and adds the pairs of parts to `waiting`. */
function alike(a: Value, b: Value, waiting: Value[]): boolean {
  if (eql(a, b)) return true;
  if (a instanceof Str && b instanceof Str) {
    if (a.rope.length !== b.rope.length) return false;
    scanned(a.rope.length >> 4);
    return a.text === b.text;
  }
  if (a instanceof MarkerBase && b instanceof MarkerBase) return a.describe() === b.describe();
  if (a instanceof Cons && b instanceof Cons) waiting.push(a.cdr, b.cdr, a.car, b.car);
  else if (a instanceof Closure && b instanceof Closure) waiting.push(a.parameters, b.parameters, a.body, b.body);
  else if (a instanceof Vector && b instanceof Vector && a.items.length === b.items.length) {
    work(a.items.length);
    a.items.forEach((item, i) => waiting.push(item, b.items[i]));
  } else return false;
  return true;
}
