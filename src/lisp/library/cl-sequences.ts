// cl-lib's functions on sequences and sets, with their keyword arguments.
import { cellsOf, nthcdr, toArray } from '../data/lists';
import { Cons, type Eval, nil, type Result, t, type Value } from '../data/values';
import { defun } from '../eval/define';
import { apply, call } from '../eval/evaluate';
import { any, fixnum, rest, sequence } from '../eval/parameters';
import { Options, type Test } from './cl-keywords';
import { like, map } from './sequences';

const VARIANTS: Record<string, (options: Options, first: Value) => Test> = {
  '': (options, item) => options.matching(item),
  '-if': (options, predicate) => options.satisfying((key) => call(predicate, key), true),
  '-if-not': (options, predicate) => options.satisfying((key) => call(predicate, key), false),
};

/** Defines NAME, NAME-if and NAME-if-not. */
function defineFamily(
  name: string,
  most: number | undefined,
  result: (found: number[], items: Value[], source: Value) => Result,
): void {
  for (const [suffix, testOf] of Object.entries(VARIANTS)) {
    defun(name + suffix, [any, any, rest(any)], function* (first, source, args) {
      const [options, items] = [new Options(args), sequence(source)];
      return result(yield* options.find(items, testOf(options, first), most), items, source);
    });
  }
}

function without(found: number[], items: Value[], source: Value): Value {
  const unwanted = new Set(found);
  return like(
    source,
    items.filter((_, i) => !unwanted.has(i)),
  );
}

defineFamily('cl-find', 1, ([index], items) => items[index]);
defineFamily('cl-position', 1, ([index]) => index);
defineFamily('cl-member', 1, ([index], _, source) => index !== undefined && nthcdr(index, source));
defineFamily('cl-count', undefined, ({ length }) => length);
defineFamily('cl-remove', undefined, without);
defineFamily('cl-delete', undefined, without);

for (const [suffix, testOf] of Object.entries(VARIANTS)) {
  defun(`cl-substitute${suffix}`, [any, any, any, rest(any)], function* (replacement, first, source, args) {
    const [options, items] = [new Options(args), sequence(source)];
    for (const index of yield* options.find(items, testOf(options, first))) items[index] = replacement;
    return like(source, items);
  });
  for (const [name, side] of [
    ['cl-assoc', 'car'],
    ['cl-rassoc', 'cdr'],
  ] as const) {
    defun(name + suffix, [any, toArray, rest(any)], function* (first, items, args) {
      const test = testOf(new Options(args), first);
      for (const pair of items) if (pair instanceof Cons && (yield* test(pair[side]))) return pair;
    });
  }
}

defun('cl-remove-duplicates cl-delete-duplicates', [any, rest(any)], function* (source, args) {
  const [options, items] = [new Options(args), sequence(source)];
  const kept: Value[] = [];
  const repeats: number[] = [];
  for (const index of options.indexes(items).reverse()) {
    const test = options.matching(yield options.keyOf(items[index]));
    let isRepeat = false;
    for (let i = 0; i < kept.length && !isRepeat; i++) isRepeat = yield* test(kept[i]);
    if (isRepeat) repeats.push(index);
    else kept.push(items[index]);
  }
  return without(repeats, items, source);
});

defun('cl-reduce', [any, sequence, rest(any)], function* (callee, items, args) {
  const options = new Options(args);
  const terms: Value[] = options.has('initial-value') ? [options.get('initial-value') ?? nil] : [];
  for (const index of options.indexes(items)) terms.push(yield options.keyOf(items[index]));
  let total = terms[0] ?? (yield call(callee));
  for (const term of terms.slice(1))
    total = yield options.get('from-end') ? call(callee, term, total) : call(callee, total, term);
  return total;
});

/** Each stops at the first result that is nil, or that is not, and says what to give then and at the end. */
const QUANTIFIERS = [
  ['cl-some', false, undefined, nil],
  ['cl-notany', false, nil, t],
  ['cl-every', true, nil, t],
  ['cl-notevery', true, t, nil],
] as const;
for (const [name, stopsAtNil, early, late] of QUANTIFIERS) {
  defun(name, [any, sequence, rest(sequence)], function* (predicate, first, others): Eval {
    for (let i = 0; i < first.length && others.every(({ length }) => i < length); i++) {
      const result = yield apply(
        predicate,
        [first, ...others].map((items) => items[i]),
      );
      if ((result === nil) === stopsAtNil) return early ?? result;
    }
    return late;
  });
}

defun('cl-maplist', [any, cellsOf, rest(cellsOf)], map);

defun('cl-search', [sequence, sequence, rest(any)], function* (first, items, args) {
  const options = new Options(args);
  const wanted = options.indexes(first, '1').map((index) => first[index]);
  const range = options.indexes(items, '2');
  if (wanted.length === 0)
    return options.get('from-end') ? (options.get('end2') ?? items.length) : (options.get('start2') ?? 0);
  const starts = range.slice(0, Math.max(0, range.length - wanted.length + 1));
  for (const start of options.get('from-end') ? starts.reverse() : starts) {
    let same = 0;
    while (same < wanted.length && (yield* options.areAlike(wanted[same], items[start + same]))) same++;
    if (same === wanted.length) return start;
  }
});
defun('cl-mismatch', [sequence, sequence, rest(any)], function* (first, second, args) {
  const options = new Options(args);
  const [a, b] = [options.indexes(first, '1'), options.indexes(second, '2')];
  const fromEnd = options.get('from-end') !== undefined;
  const nth = (indexes: number[], count: number): number => indexes.at(fromEnd ? -1 - count : count)!;
  let same = 0;
  while (same < Math.min(a.length, b.length) && (yield* options.areAlike(first[nth(a, same)], second[nth(b, same)])))
    same++;
  const start = fixnum(options.get('start1') ?? 0);
  return same < Math.max(a.length, b.length) && start + (fromEnd ? a.length - 1 - same : same);
});

function* among(items: Value[], others: Value[], args: Value[], wanted: boolean): Eval<Value[]> {
  const options = new Options(args);
  const kept: Value[] = [];
  for (const item of items) if ((yield* options.includes(others, item)) === wanted) kept.push(item);
  return kept;
}

defun('cl-adjoin', [any, any, rest(any)], function* (item, items, args) {
  return (yield* new Options(args).includes(toArray(items), item)) ? items : new Cons(item, items);
});
defun('cl-set-difference', [toArray, toArray, rest(any)], (first, second, args) => among(first, second, args, false));
defun('cl-subsetp', [toArray, toArray, rest(any)], function* (first, second, args) {
  return (yield* among(first, second, args, false)).length === 0;
});

const longerFirst = (first: Value[], second: Value[]): Value[][] =>
  first.length >= second.length ? [first, second] : [second, first];

defun('cl-union', [toArray, toArray, rest(any)], function* (first, second, args) {
  const [longer, shorter] = longerFirst(first, second);
  const options = new Options(args);
  for (const item of shorter) if (!(yield* options.includes(longer, item))) longer.unshift(item);
  return longer;
});
defun('cl-intersection', [toArray, toArray, rest(any)], function* (first, second, args) {
  const [longer, shorter] = longerFirst(first, second);
  return (yield* among(shorter, longer, args, true)).reverse();
});
