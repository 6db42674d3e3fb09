// Stable sorting, with a predicate that may pause.
import { compareCodePoints } from '../../engine/characters/code-points';
import { descend, scanned, work } from '../data/limits';
import { given, keywords } from '../data/lists';
import { signal, wrongType } from '../data/signals';
import {
  Cons,
  type Eval,
  isList,
  isNumber,
  MarkerBase,
  nil,
  Str,
  Sym,
  toValue,
  type Value,
  Vector,
} from '../data/values';
import { defun } from '../eval/define';
import { call } from '../eval/evaluate';
import { any, designator, number, rest, sequence } from '../eval/parameters';
import { compare } from './arithmetic';
import { like, map, overwrite } from './sequences';

export function compareTexts(a: string, b: string): number {
  scanned(Math.min(a.length, b.length) >> 2);
  return compareCodePoints(a, b);
}

function compareValues(a: Value, b: Value): number {
  const both = (test: (value: Value) => boolean): boolean => test(a) && test(b);
  if (both((value) => isNumber(value) || value instanceof MarkerBase)) return compare(number(a), number(b)) || 0;
  if (both((value) => value instanceof Str) || both((value) => value instanceof Sym))
    return compareTexts(designator(a), designator(b));
  if (a instanceof Vector && b instanceof Vector)
    return descend(() => compareValues(like(nil, sequence(a)), like(nil, sequence(b))));
  if (!both(isList)) throw signal('type-mismatch', a, b);
  for (; a instanceof Cons && b instanceof Cons; [a, b] = [a.cdr, b.cdr]) {
    const [x, y] = [a.car, b.car];
    const order = descend(() => compareValues(x, y));
    if (order !== 0) return order;
  }
  return both(isList) ? Number(a !== nil) - Number(b !== nil) : compareValues(a, b);
}

/** The indexes of `keys`, in the order of the keys. It is a merge sort. */
export function* sortedIndexes(keys: Value[], predicate?: Value): Eval<number[]> {
  let order = keys.map((_, i) => i);
  for (let width = 1; width < keys.length; width *= 2) {
    const merged: number[] = [];
    for (let start = 0; start < order.length; start += 2 * width) {
      const [middle, end] = [start + width, start + 2 * width].map((at) => Math.min(at, order.length));
      for (let left = start, right = middle; left < middle || right < end;) {
        let takesRight = left === middle;
        if (!takesRight && right < end) {
          const [a, b] = [keys[order[right]], keys[order[left]]];
          work(1);
          takesRight =
            (yield predicate === undefined ? toValue(compareValues(a, b) < 0) : call(predicate, a, b)) !== nil;
        }
        merged.push(order[takesRight ? right++ : left++]);
      }
    }
    order = merged;
  }
  return order;
}

function* sorted(items: Value[], predicate?: Value, key?: Value): Eval<Value[]> {
  const order = yield* sortedIndexes(key === undefined ? items : yield* map(key, items), predicate);
  return order.map((index) => items[index]);
}

defun('value<', [any, any], (a, b) => compareValues(a, b) < 0);

defun('sort', [any, rest(any)], function* (target, args) {
  if (target instanceof Str) throw wrongType('list-or-vector-p', target);
  if (args.length === 1) return overwrite(target, yield* sorted(sequence(target), given(args[0])));
  const { key, lessp, reverse = nil, 'in-place': inPlace = nil } = keywords(args);
  const turn = (items: Value[]): Value[] => (reverse === nil ? items : items.reverse());
  const items = turn(yield* sorted(turn(sequence(target)), given(lessp), given(key)));
  return inPlace === nil ? like(target, items) : overwrite(target, items);
});
defun('cl-sort cl-stable-sort', [any, any, rest(any)], function* (target, predicate, args) {
  return overwrite(target, yield* sorted(sequence(target), predicate, given(keywords(args).key)));
});
defun('seq-sort', [any, any], function* (predicate, source) {
  return like(source, yield* sorted(sequence(source), predicate));
});
defun('seq-sort-by', [any, any, any], function* (key, predicate, source) {
  return like(source, yield* sorted(sequence(source), predicate, key));
});
