// Lists as sets, association lists and property lists.
import { downcase } from '../../engine/characters/case';
import { eq, eql, equal, type Equality } from '../data/equality';
import { HashTable } from '../data/hash-table';
import { car, cdr, cellsOf, findCell, setCar, setCdr, toArray } from '../data/lists';
import { wrongType } from '../data/signals';
import { Cons, type Eval, intern, isList, list, listOf, nil, Str, Sym, t, type Value } from '../data/values';
import { defun } from '../eval/define';
import { call } from '../eval/evaluate';
import { any, designator, flag, maybe, sequence, string } from '../eval/parameters';
import { like } from './sequences';

/** Takes the elements that `isUnwanted` picks out of the list itself. */
function deleteIf(items: Value, isUnwanted: (item: Value) => boolean): Value {
  const kept: Cons[] = [];
  findCell(items, (cell) => {
    if (!isUnwanted(cell.car)) kept.push(cell);
  });
  kept.forEach((cell, i) => setCdr(cell, kept[i + 1] ?? nil));
  return kept[0] ?? nil;
}

const without = (same: Equality, item: Value, items: Value): Value =>
  like(
    items,
    sequence(items).filter((other) => !same(item, other)),
  );

for (const [name, same] of Object.entries({ memq: eq, memql: eql, member: equal })) {
  defun(name, [any, any], (item, items) => findCell(items, ({ car }) => same(item, car)));
}
defun('member-ignore-case', [string, any], (text, items) =>
  findCell(items, ({ car }) => car instanceof Str && downcase(car.text) === downcase(text)),
);
defun('remq', [any, any], (item, items) => without(eq, item, items));
defun('remove', [any, any], (item, items) => without(equal, item, items));
defun('delq', [any, any], (item, items) => deleteIf(items, (other) => eq(item, other)));
defun('delete', [any, any], (item, items) =>
  isList(items) ? deleteIf(items, (other) => equal(item, other)) : without(equal, item, items),
);

/** A test that passes for each value it has had before. */
export function seenBefore(): (item: Value) => boolean {
  const seen = new HashTable(intern('equal'));
  return (item) => {
    if (seen.get(item) !== undefined) return true;
    seen.set(item, t);
    return false;
  };
}

defun('delete-dups', [any], (items) => deleteIf(items, seenBefore()));
defun('delete-consecutive-dups', [any, flag], (items, isCircular) => {
  let previous: Value | undefined;
  const kept = deleteIf(items, (item) => {
    const repeats = previous !== undefined && equal(previous, item);
    previous = item;
    return repeats;
  });
  const cells = cellsOf(kept);
  if (isCircular && cells.length > 1 && equal(cells[0].car, cells.at(-1)!.car)) setCdr(cells.at(-2)!, nil);
  return kept;
});

function findPair(alist: Value, test: (pair: Cons) => boolean): Value {
  return findCell(alist, ({ car }) => car instanceof Cons && test(car))?.car ?? nil;
}

function* assoc(key: Value, alist: Value, test: Value, same: Equality): Eval<Value> {
  if (test === nil) return findPair(alist, (pair) => same(pair.car, key));
  for (const pair of toArray(alist)) if (pair instanceof Cons && (yield call(test, pair.car, key)) !== nil) return pair;
  return nil;
}

defun('assq', [any, any], (key, alist) => findPair(alist, (pair) => eq(pair.car, key)));
defun('assoc', [any, any, maybe], (key, alist, test) => assoc(key, alist, test, equal));
defun('rassq', [any, any], (value, alist) => findPair(alist, (pair) => eq(pair.cdr, value)));
defun('rassoc', [any, any], (value, alist) => findPair(alist, (pair) => equal(pair.cdr, value)));
defun('alist-get', [any, any, maybe, maybe, maybe], function* (key, alist, otherwise, _, test) {
  const pair = yield* assoc(key, alist, test, eq);
  return pair === nil ? otherwise : cdr(pair);
});
defun('assoc-default', [any, any, maybe, maybe], function* (key, alist, test, otherwise): Eval {
  for (const item of toArray(alist)) {
    const name = item instanceof Cons ? item.car : item;
    if (test === nil ? equal(name, key) : (yield call(test, name, key)) !== nil)
      return item instanceof Cons ? item.cdr : otherwise;
  }
});
defun('assoc-string', [designator, toArray, flag], (key, items, folds) => {
  const canonical = (text: string): string => (folds ? downcase(text) : text);
  return items.find((item) => {
    const name = item instanceof Cons ? item.car : item;
    return (name instanceof Str || name instanceof Sym) && canonical(designator(name)) === canonical(key);
  });
});
defun('assq-delete-all', [any, any], (key, alist) =>
  deleteIf(alist, (pair) => pair instanceof Cons && eq(pair.car, key)),
);
defun('assoc-delete-all', [any, any, maybe], function* (key, alist, test): Eval {
  const unwanted = new Set<Value>();
  for (const pair of toArray(alist)) if ((yield* assoc(key, list(pair), test, equal)) !== nil) unwanted.add(pair);
  return deleteIf(alist, (pair) => unwanted.has(pair));
});
defun('rassq-delete-all', [any, any], (value, alist) =>
  deleteIf(alist, (pair) => pair instanceof Cons && eq(pair.cdr, value)),
);
defun('copy-alist', [toArray], (items) =>
  items.map((pair) => (pair instanceof Cons ? new Cons(pair.car, pair.cdr) : pair)),
);
defun('cl-acons', [any, any, any], (key, value, alist) => new Cons(new Cons(key, value), alist));
defun('cl-pairlis', [toArray, toArray, maybe], (keys, values, alist) =>
  listOf(
    keys.slice(0, values.length).map((key, i) => new Cons(key, values[i])),
    alist,
  ),
);

function* plistMember(plist: Value, key: Value, test: Value): Eval<Value> {
  for (const cell of cellsOf(plist).filter((_, i) => i % 2 === 0)) {
    if (test === nil ? eq(cell.car, key) : (yield call(test, cell.car, key)) !== nil) return cell;
  }
  return nil;
}

defun('plist-member', [any, any, maybe], plistMember);
defun('plist-get', [any, any, maybe], function* (plist, key, test) {
  return car(cdr(yield* plistMember(plist, key, test)));
});
defun('cl-getf', [any, any, maybe], function* (plist, key, otherwise) {
  const found = yield* plistMember(plist, key, nil);
  return found === nil ? otherwise : car(cdr(found));
});
defun('plist-put', [any, any, any, maybe], function* (plist, key, value, test) {
  const cells = cellsOf(plist);
  if (cells.length % 2 === 1 || !isList(plist)) throw wrongType('plistp', plist);
  if (plist === nil) return [key, value];
  const slot = cdr(yield* plistMember(plist, key, test));
  if (slot instanceof Cons) setCar(slot, value);
  else setCdr(cells.at(-1)!, list(key, value));
  return plist;
});
