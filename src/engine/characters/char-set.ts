// Immutable sets of code points.
import { CODE_POINT_END } from './code-points';

// `has` looks a character up in a table, which is built on first use.
const NO_TABLE = new Uint8Array(0);
const SMALL_TABLE = 0x100;
const LARGE_TABLE = 0x10000;
/** A set gets the large table once this many look-ups have fallen outside the small one. */
const MISSES_BEFORE_LARGE_TABLE = 4000;

export class CharSet {
  static readonly EMPTY = new CharSet([]);
  static readonly ALL = new CharSet([0, CODE_POINT_END]);
  static readonly ASCII = new CharSet([0, 0x80]);

  private table = NO_TABLE;
  private misses = 0;

  /** `bounds` are the code points at which membership changes, in ascending order. */
  constructor(readonly bounds: readonly number[]) {}

  static of(...codePoints: number[]): CharSet {
    return CharSet.ofRanges(codePoints.map((codePoint) => [codePoint, codePoint]));
  }

  /** Ranges include both ends, and may overlap. One that runs backward is empty. */
  static ofRanges(ranges: readonly (readonly [number, number])[]): CharSet {
    const bounds: number[] = [];
    for (const [from, to] of ranges.toSorted((a, b) => a[0] - b[0])) {
      if (from > to) continue;
      const last = bounds.length - 1;
      if (last > 0 && from <= bounds[last]) bounds[last] = Math.max(bounds[last], to + 1);
      else bounds.push(from, to + 1);
    }
    return new CharSet(bounds);
  }

  static unionOf(sets: readonly CharSet[]): CharSet {
    const distinct = [...new Set(sets)];
    if (distinct.length > 4) return CharSet.ofRanges(distinct.flatMap((set) => set.ranges()));
    return distinct.reduce((all, set) => all.union(set), CharSet.EMPTY);
  }

  get isEmpty(): boolean {
    return this.bounds.length === 0;
  }

  get size(): number {
    return this.bounds.reduce((sum, bound, i) => (i % 2 ? sum + bound : sum - bound), 0);
  }

  /** `codePoint` must not be negative. */
  has(codePoint: number): boolean {
    const table = this.table;
    return codePoint < table.length ? table[codePoint] === 1 : this.hasBeyondTable(codePoint);
  }

  /** As `has`, for a set that is asked seldom: it builds no table. */
  includes(codePoint: number): boolean {
    return countUpTo(this.bounds, codePoint) % 2 === 1;
  }

  /** A class for JavaScript's RegExp, with no flags. The set must lie below U+10000. */
  toNativeClass(): string {
    const escape = (unit: number): string => `\\u${unit.toString(16).padStart(4, '0')}`;
    return `[${this.ranges()
      .map(([from, to]) => `${escape(from)}-${escape(to)}`)
      .join('')}]`;
  }

  ranges(): [number, number][] {
    const ranges: [number, number][] = [];
    for (let i = 0; i < this.bounds.length; i += 2) ranges.push([this.bounds[i], this.bounds[i + 1] - 1]);
    return ranges;
  }

  members(): number[] {
    const members: number[] = [];
    for (const [from, to] of this.ranges()) for (let member = from; member <= to; member++) members.push(member);
    return members;
  }

  union(other: CharSet): CharSet {
    if (this === other || this === CharSet.ALL || other.isEmpty) return this;
    if (other === CharSet.ALL || this.isEmpty) return other;
    return this.combine(other, (a, b) => a || b);
  }

  intersection(other: CharSet): CharSet {
    return this.combine(other, (a, b) => a && b);
  }

  minus(other: CharSet): CharSet {
    return other.isEmpty ? this : this.combine(other, (a, b) => a && !b);
  }

  complement(): CharSet {
    return CharSet.ALL.minus(this);
  }

  private combine(other: CharSet, keep: (inThis: boolean, inOther: boolean) => boolean): CharSet {
    const [a, b] = [this.bounds, other.bounds];
    const bounds: number[] = [];
    for (let i = 0, j = 0; i < a.length || j < b.length;) {
      const bound = j === b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
      if (i < a.length && a[i] === bound) i++;
      if (j < b.length && b[j] === bound) j++;
      if (keep(i % 2 === 1, j % 2 === 1) !== (bounds.length % 2 === 1)) bounds.push(bound);
    }
    return new CharSet(bounds);
  }

  private hasBeyondTable(codePoint: number): boolean {
    if (this.table === NO_TABLE) this.fillTable(SMALL_TABLE);
    else if (this.bounds.length > 4 && ++this.misses === MISSES_BEFORE_LARGE_TABLE) this.fillTable(LARGE_TABLE);
    return this.includes(codePoint);
  }

  private fillTable(length: number): void {
    const { bounds } = this;
    this.table = new Uint8Array(length);
    for (let i = 0; i < bounds.length && bounds[i] < length; i += 2) this.table.fill(1, bounds[i], bounds[i + 1]);
  }
}

/** How many of the ascending `numbers` are at most `limit`. */
export function countUpTo(numbers: readonly number[], limit: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >> 1;
    if (numbers[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
