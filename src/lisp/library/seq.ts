// seq.el.
import { equal } from '../data/equality';
import { HashTable } from '../data/hash-table';
import { error, signal } from '../data/signals';
import { Cons, type Eval, intern, listOf, nameOf, nil, Str, type Value, Vector } from '../data/values';
import { defun } from '../eval/define';
import { call } from '../eval/evaluate';
import { any, fixnum, maybe, number, rest, sequence } from '../eval/parameters';
import { extreme } from './arithmetic';
import { seenBefore } from './associations';
import { fromCharacters, lengthOf, like, map, part } from './sequences';

function into(type: Value, items: Value[]): Value {
  const name = nameOf(type);
  if (name === 'list') return listOf(items);
  if (name === 'vector' || name === 'array') return new Vector(items);
  if (name === 'string') return new Str(fromCharacters(items));
  throw error('Not a sequence type name', type);
}

/** The index of the first element for which `predicate` gives `wanted`, or else the length. */
function* indexWhere(predicate: Value, items: Value[], wanted: boolean): Eval<number> {
  let index = 0;
  while (index < items.length && ((yield call(predicate, items[index])) !== nil) !== wanted) index++;
  return index;
}

function* select(predicate: Value, items: Value[], wanted: boolean): Eval<Value[]> {
  const results = yield* map(predicate, items);
  return items.filter((_, i) => (results[i] !== nil) === wanted);
}

function* indexOf(items: Value[], item: Value, test: Value): Eval<number> {
  if (test === nil) return items.findIndex((other) => equal(other, item));
  for (const [index, other] of items.entries()) if ((yield call(test, other, item)) !== nil) return index;
  return -1;
}

function* among(items: Value[], others: Value[], test: Value, wanted: boolean): Eval<Value[]> {
  const kept: Value[] = [];
  for (const item of items) if (((yield yield* indexOf(others, item, test)) !== -1) === wanted) kept.push(item);
  return kept;
}

function* unique(items: Value[], test: Value): Eval<Value[]> {
  const isRepeat = seenBefore();
  const kept: Value[] = [];
  for (const item of items)
    if (test === nil ? !isRepeat(item) : (yield* indexOf(kept, item, test)) < 0) kept.push(item);
  return kept;
}

const clamp = (count: number, source: Value): number => Math.max(0, Math.min(count, lengthOf(source)));

defun('seq-empty-p', [any], (source) => lengthOf(source) === 0);
defun('seq-first', [any], (source) => call(intern('elt'), source, 0));
defun('seq-rest', [any], (source) => part(source, clamp(1, source)));
defun('seq-take', [any, fixnum], (source, count) => part(source, 0, clamp(count, source)));
defun('seq-drop', [any, fixnum], (source, count) => part(source, clamp(count, source)));
defun('seq-take-while', [any, any], function* (predicate, source) {
  return part(source, 0, yield* indexWhere(predicate, sequence(source), false));
});
defun('seq-drop-while', [any, any], function* (predicate, source) {
  return part(source, yield* indexWhere(predicate, sequence(source), false));
});
defun('seq-remove-at-position', [any, fixnum], (source, index) =>
  like(source, [...sequence(part(source, 0, index)), ...sequence(part(source, index + 1))]),
);

function partition(source: Value, size: number): Value[] {
  const items = sequence(source);
  return Array.from({ length: size > 0 ? Math.ceil(items.length / size) : 0 }, (_, i) =>
    like(source, items.slice(i * size, (i + 1) * size)),
  );
}

defun('seq-partition', [any, fixnum], partition);
defun('seq-split', [any, fixnum], (source, size) => {
  if (size < 1) throw error('Sub-sequence length must be larger than zero');
  return partition(source, size);
});

defun('seq-into', [sequence, any], (items, type) => into(type, items));
defun('cl-coerce', [any, any], (value, type) => {
  if (nameOf(type) === 'float') return call(type, value);
  return nameOf(type) === 'character' ? sequence(value)[0] : into(type, sequence(value));
});
defun('seq-concatenate cl-concatenate', [any, rest(sequence)], (type, parts) => into(type, parts.flat()));
defun('seq-mapcat', [any, sequence, maybe], function* (callee, items, type) {
  return into(type === nil ? intern('list') : type, (yield* map(callee, items)).flatMap(sequence));
});
defun('cl-map', [any, any, sequence, rest(sequence)], function* (type, callee, first, others) {
  const results = yield* map(callee, first, others);
  return type !== nil && into(type, results);
});
defun('seq-map-indexed', [any, sequence], (callee, items) => map(callee, items, [items.map((_, i) => i)]));
defun('seq-do-indexed', [any, sequence], function* (callee, items) {
  yield* map(callee, items, [items.map((_, i) => i)]);
});

defun('seq-filter', [any, sequence], (predicate, items) => select(predicate, items, true));
defun('seq-remove', [any, sequence], (predicate, items) => select(predicate, items, false));
defun('seq-keep', [any, sequence], function* (callee, items) {
  return (yield* map(callee, items)).filter((result) => result !== nil);
});
defun('seq-count', [any, sequence], function* (predicate, items) {
  return (yield* select(predicate, items, true)).length;
});
defun('seq-find', [any, sequence, maybe], function* (predicate, items, otherwise) {
  return items[yield* indexWhere(predicate, items, true)] ?? otherwise;
});
defun('seq-every-p', [any, sequence], function* (predicate, items) {
  return (yield* indexWhere(predicate, items, false)) === items.length;
});
defun('seq-some', [any, sequence], function* (predicate, items): Eval {
  for (const item of items) {
    const result = yield call(predicate, item);
    if (result !== nil) return result;
  }
});
defun('seq-reduce', [any, sequence, any], function* (callee, items, total) {
  for (const item of items) total = yield call(callee, total, item);
  return total;
});
defun('seq-group-by', [any, sequence], function* (callee, items): Eval {
  const groups = new HashTable(intern('equal'));
  for (const item of items.reverse()) {
    const key = yield call(callee, item);
    groups.set(key, new Cons(item, groups.get(key) ?? nil));
  }
  return groups
    .entries()
    .reverse()
    .map(({ key, value }) => new Cons(key, value));
});

for (const [name, sign] of [
  ['seq-min', -1],
  ['seq-max', 1],
] as const) {
  defun(name, [sequence], (items) => {
    if (items.length === 0) throw signal('wrong-number-of-arguments', intern(name), 0);
    return extreme(items.map(number), sign);
  });
}

defun('seq-contains-p', [sequence, any, maybe], function* (items, item, test) {
  return (yield* indexOf(items, item, test)) >= 0;
});
defun('seq-position', [sequence, any, maybe], function* (items, item, test) {
  const index = yield* indexOf(items, item, test);
  return index >= 0 && index;
});
defun('seq-positions', [sequence, any, maybe], function* (items, item, test) {
  const results = yield* map(test === nil ? intern('equal') : test, items, [items.map(() => item)]);
  return results.flatMap((result, index) => (result === nil ? [] : index));
});
defun('seq-uniq', [sequence, maybe], unique);
defun('seq-union', [sequence, sequence, maybe], (first, second, test) => unique(first.concat(second), test));
defun('seq-intersection', [sequence, sequence, maybe], (first, second, test) => among(first, second, test, true));
defun('seq-difference', [sequence, sequence, maybe], (first, second, test) => among(first, second, test, false));
defun('seq-set-equal-p', [sequence, sequence, maybe], function* (first, second, test) {
  return (yield* among(first, second, test, false)).length + (yield* among(second, first, test, false)).length === 0;
});
defun('seq-random-elt', [sequence], (items) => items[Math.floor(Math.random() * items.length)]);
