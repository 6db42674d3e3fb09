// cl-lib's functions on sequences and sets, with their keyword arguments.
import { eql } from '../data/equality';
import { work } from '../data/limits';
import { cellsOf, given, keywords, nthcdr, toArray } from '../data/lists';
import { Cons, type Eval, nil, type Pending, type Result, t, toValue, type Value } from '../data/values';
import { defun } from '../eval/define';
import { apply, call } from '../eval/evaluate';
import { any, fixnum, rest, sequence } from '../eval/parameters';
import { like, map } from './sequences';

type Test = (item: Value) => Eval<boolean>;

class Options {
  private readonly all: Partial<Record<string, Value>>;

  constructor(args: readonly Value[]) {
    this.all = keywords(args);
  }

  get(name: string): Value | undefined {
    return given(this.all[name]);
  }

  has(name: string): boolean {
    return name in this.all;
  }

  keyOf(item: Value): Pending {
    return this.get('key') ? call(this.get('key')!, item) : item;
  }

  /** A test for the elements that match `wanted`. */
  matching(wanted: Value): Test {
    const test = this.get('test') ?? this.get('test-not');
    return this.satisfying(
      (key) => (test ? call(test, wanted, key) : toValue(eql(wanted, key))),
      !this.get('test-not'),
    );
  }

  satisfying(check: (key: Value) => Pending, expected: boolean): Test {
    return (item) => this.passes(item, check, expected);
  }

  private *passes(item: Value, check: (key: Value) => Pending, expected: boolean): Eval<boolean> {
    work(4);
    return ((yield check(yield this.keyOf(item))) !== nil) === expected;
  }

  /** The indexes from `:start` to `:end`, in the order that `:from-end` asks for. */
  indexes(items: readonly Value[], suffix = ''): number[] {
    const [start, end] = [this.get(`start${suffix}`) ?? 0, this.get(`end${suffix}`) ?? items.length].map(fixnum);
    const indexes = items.map((_, i) => i).slice(start, end);
    return this.get('from-end') && !suffix ? indexes.reverse() : indexes;
  }

  /** The indexes of the elements that pass, up to `most` of them. */
  *find(items: readonly Value[], test: Test, most = fixnum(this.get('count') ?? items.length)): Eval<number[]> {
    const found: number[] = [];
    for (const index of this.indexes(items)) if (found.length < most && (yield* test(items[index]))) found.push(index);
    return found;
  }

  *includes(items: readonly Value[], item: Value): Eval<boolean> {
    return (yield* this.find(items, this.matching(yield this.keyOf(item)), 1)).length > 0;
  }
}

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

defun('cl-maplist', [any, any], (callee, items) => map(callee, cellsOf(items)));

defun('cl-search', [sequence, sequence, rest(any)], function* (wanted, items, args) {
  const options = new Options(args);
  const range = options.indexes(items, '2');
  const starts = range.slice(0, Math.max(0, range.length - wanted.length + 1));
  for (const start of options.get('from-end') ? starts.reverse() : starts) {
    let same = 0;
    while (same < wanted.length && (yield* options.matching(yield options.keyOf(wanted[same]))(items[start + same])))
      same++;
    if (same === wanted.length) return start;
  }
});
defun('cl-mismatch', [sequence, sequence, rest(any)], function* (first, second, args) {
  const options = new Options(args);
  const shorter = Math.min(first.length, second.length);
  let same = 0;
  while (same < shorter && (yield* options.matching(yield options.keyOf(first[same]))(second[same]))) same++;
  return same < Math.max(first.length, second.length) && same;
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
  return (yield* among(shorter, longer, args, false)).reverse().concat(longer);
});
defun('cl-intersection', [toArray, toArray, rest(any)], function* (first, second, args) {
  const [longer, shorter] = longerFirst(first, second);
  return (yield* among(shorter, longer, args, true)).reverse();
});
