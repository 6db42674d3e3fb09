// Scanning reads UTF-16 units, not characters. To keep its tables small it sorts them into 256 buckets: one for each
// ASCII character, and 128 that all other units share.
import { CharSet } from '../../characters/char-set';

export const BUCKETS = 256;

/** An ASCII unit's own value, and for any other 128 plus its low seven bits. It is written to have no branch. */
export function bucketOf(unit: number): number {
  return (unit & 0x7f) | (((0x7f - unit) >>> 31) << 7);
}

const BASIC_PLANE = new CharSet([0, 0x10000]);
const highSurrogate = (codePoint: number): number => 0xd800 + ((codePoint - 0x10000) >> 10);

/** The units that a member of `set` can start with. */
export function firstUnits(set: CharSet): CharSet {
  if ((set.bounds.at(-1) ?? 0) <= 0x10000) return set;
  const beyond = set.minus(BASIC_PLANE).ranges();
  const surrogates = CharSet.ofRanges(beyond.map(([from, to]) => [highSurrogate(from), highSurrogate(to)]));
  return set.intersection(BASIC_PLANE).union(surrogates);
}

/** A superset of the units that end the members of `set` beyond U+FFFF. */
export function secondUnits(set: CharSet): CharSet {
  const beyond = set.minus(BASIC_PLANE);
  if (beyond.size > 0x80) return new CharSet([0xdc00, 0xe000]);
  return CharSet.of(...beyond.members().map((codePoint) => 0xdc00 + (codePoint & 0x3ff)));
}

const knownBuckets = new WeakMap<CharSet, number[]>();

export function bucketsOf(units: CharSet): number[] {
  let buckets = knownBuckets.get(units);
  if (!buckets) {
    const found = new Set<number>();
    for (const [from, to] of units.ranges()) {
      for (let unit = from; unit <= Math.min(to, from + BUCKETS); unit++) found.add(bucketOf(unit));
    }
    buckets = [...found];
    knownBuckets.set(units, buckets);
  }
  return buckets;
}

const SNIPPETS = 128;
const SNIPPET_LENGTH = 32;

/** How common units are in one text, going by a sample spread over it. */
export class Frequencies {
  private readonly shares = new Float64Array(BUCKETS);
  private readonly known = new Map<CharSet, number>();

  constructor(text: string) {
    const stride = Math.max(SNIPPET_LENGTH, Math.floor(text.length / SNIPPETS));
    // What the sample misses is rare, but not absent.
    this.shares.fill(0.25);
    for (let start = 0; start < text.length; start += stride) {
      const end = Math.min(start + SNIPPET_LENGTH, text.length);
      for (let at = start; at < end; at++) this.shares[bucketOf(text.charCodeAt(at))]++;
    }
    const total = this.shares.reduce((sum, count) => sum + count);
    this.shares = this.shares.map((count) => count / total);
  }

  /** The share of the text that falls in the buckets of `units`. */
  of(units: CharSet): number {
    let share = this.known.get(units);
    if (share === undefined) {
      share = bucketsOf(units).reduce((sum, bucket) => sum + this.shares[bucket], 0);
      this.known.set(units, share);
    }
    return share;
  }
}
