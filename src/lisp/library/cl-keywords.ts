// The keyword arguments that cl-lib's functions on sequences share, such as `:key`, `:test` and `:start`.
import { eql } from '../data/equality';
import { work } from '../data/limits';
import { given, keywords } from '../data/lists';
import { type Eval, nil, type Pending, toValue, type Value } from '../data/values';
import { call } from '../eval/evaluate';
import { fixnum } from '../eval/parameters';

export type Test = (item: Value) => Eval<boolean>;

export class Options {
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

  *areAlike(a: Value, b: Value): Eval<boolean> {
    return yield* this.matching(yield this.keyOf(a))(b);
  }

  *includes(items: readonly Value[], item: Value): Eval<boolean> {
    return (yield* this.find(items, this.matching(yield this.keyOf(item)), 1)).length > 0;
  }
}
