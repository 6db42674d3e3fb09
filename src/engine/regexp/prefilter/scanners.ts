// Four ways to find a needle in a text. All take linear time, and which is quickest depends on the needle and the text.
// So each estimates its cost from how common the needle's units are, once for each pivot: the column that it looks for
// first. The constants in the estimates are measured nanoseconds.
import { CharSet } from '../../characters/char-set';
import type { Alternative, Needle } from './needle';
import { bucketOf, BUCKETS, bucketsOf, type Frequencies } from './units';

/** The first offset from `first` to `last` at which the needle fits, or -1. The needle lies inside `text` at both. */
export type NeedleScanner = (text: string, first: number, last: number) => number;

export interface ScannerOption {
  /** Nanoseconds for each unit of text. */
  cost: number;
  /** What each call costs, in nanoseconds. */
  costOfCall?: number;
  make(): NeedleScanner;
  /** It reads all the way to `last` even when the needle comes early, so it should be given short chunks. */
  readsWholeChunk?: boolean;
}

export const SCANNERS = {
  column: (needle, frequencies) =>
    needle.columns.map((units, pivot) => ({
      cost: 3 + 35 * frequencies.of(units),
      make: () => byColumn(needle, pivot),
    })),

  indexOf: (needle, frequencies) =>
    needle.columns.flatMap((units, pivot) => {
      if (units.size > MOST_VARIANTS) return [];
      const tail = exactTail(needle, pivot);
      // `indexOf` pauses at each occurrence of the first unit, and returns at each occurrence of the word.
      const returns = needle.rate(frequencies, pivot, pivot + 1 + tail.length);
      const stops = 12 * frequencies.of(units) + 20 * returns;
      const words = units.members().map((unit) => String.fromCharCode(unit) + tail);
      return {
        cost: 0.04 * words.length + (words.length > 1 ? 3 * stops : stops),
        costOfCall: 35 * (words.length - 1),
        readsWholeChunk: words.length > 1,
        make: () => byIndexOf(needle, pivot, words),
      };
    }),

  bigrams: (needle, frequencies) => {
    const rates = needle.columns.slice(1).map((_, column) => needle.rate(frequencies, column, column + 2));
    return rates.map((_, start) => {
      let cost = Infinity;
      let stride = 1;
      for (let end = start, sum = 0; end < rates.length; end++) {
        const next = (4.2 + 70 * (sum += rates[end])) / (end - start + 1);
        if (next < cost) stride = end - start + 1;
        cost = Math.min(cost, next);
      }
      // It is far slower until the JIT has compiled it, so it must win by a margin.
      return { cost: cost + 0.2, make: () => byBigrams(needle, start, stride) };
    });
  },

  native: (needle, frequencies) =>
    needle.columns.map((units, pivot) => {
      // V8 tests each alternative's first column at every offset. If the first few columns hold only rare units, it
      // skips ahead by so many at a time, as Boyer-Moore does.
      const firstColumns = new Set(needle.alternatives.map((alternative) => alternative[pivot]));
      let cost = 0.25 + 0.25 * firstColumns.size + 13 * frequencies.of(units);
      for (let length = 2; length <= LONGEST_SKIP && pivot + length <= needle.length; length++) {
        const anyOfThem = CharSet.unionOf(needle.columns.slice(pivot, pivot + length));
        cost = Math.min(cost, (1 + 25 * frequencies.of(anyOfThem)) / length);
      }
      // Columns that are left out bring false hits: more than their rate says, since text is not random.
      cost += 45 * (needle.rate(frequencies, pivot) - needle.rate(frequencies));
      if (pivot > needle.lookbehind) cost += 0.3;
      return { cost, costOfCall: 45, make: () => byNativeRegExp(needle, pivot) };
    }),
} satisfies Record<string, (needle: Needle, frequencies: Frequencies) => ScannerOption[]>;

export type ScannerName = keyof typeof SCANNERS;

/** Looks at every unit, for one that column `pivot` can hold. */
export function byColumn(needle: Needle, pivot: number): NeedleScanner {
  const allowed = new Uint8Array(BUCKETS);
  for (const bucket of bucketsOf(needle.columns[pivot])) allowed[bucket] = 1;
  return (text, first, last) => {
    for (let at = first; at <= last; at++) {
      if (allowed[bucketOf(text.charCodeAt(at + pivot))] === 1 && needle.fits(text, at)) return at;
    }
    return -1;
  };
}

const MOST_VARIANTS = 4;
/** Up to this length after the first unit, V8's `indexOf` uses `memchr`. For a longer word it uses a slower search. */
const LONGEST_TAIL = 5;

/** The columns after `pivot` that hold one unit each. */
function exactTail({ columns }: Needle, pivot: number): string {
  let tail = '';
  for (const units of columns.slice(pivot + 1, pivot + 1 + LONGEST_TAIL)) {
    if (units.size !== 1) break;
    tail += String.fromCharCode(units.bounds[0]);
  }
  return tail;
}

/** Lets `indexOf` find each of the `words` that can stand at column `pivot`. */
function byIndexOf(needle: Needle, pivot: number, words: string[]): NeedleScanner {
  return (text, first, last) => {
    let found = -1;
    for (const word of words) {
      // A slice copies nothing, and it keeps `indexOf` from running on to the end of the text.
      const chunk = text.slice(first + pivot, last + pivot + word.length);
      let index = chunk.indexOf(word);
      while (index >= 0 && !needle.fits(text, first + index)) index = chunk.indexOf(word, index + 1);
      if (index < 0) continue;
      found = first + index;
      // The other words matter only if they come earlier.
      last = found - 1;
    }
    return found;
  };
}

const bigramKey = (first: number, second: number): number => ((first & 0x7f) << 7) | (second & 0x7f);

/**
 * Reads a bigram, two neighbouring units, at every `stride`th offset. Wherever the needle lies, that meets one of the
 * `stride` bigrams that it has from column `start` on.
 */
function byBigrams(needle: Needle, start: number, stride: number): NeedleScanner {
  // For each bigram, a bit for each column at which the needle can have it.
  const columnsOfBigram = new Uint16Array(1 << 14);
  for (const alternative of needle.alternatives) {
    for (let index = 0; index < stride; index++) {
      const seconds = bucketsOf(alternative[start + index + 1]);
      for (const first of bucketsOf(alternative[start + index])) {
        for (const second of seconds) columnsOfBigram[bigramKey(first, second)] |= 1 << index;
      }
    }
  }
  return (text, first, last) => {
    const end = last + start + stride;
    for (let at = first + start + stride - 1; at < end; at += stride) {
      at = nextBigram(text, at, end, stride, columnsOfBigram);
      if (at >= end) break;
      let columns = columnsOfBigram[bigramKey(text.charCodeAt(at), text.charCodeAt(at + 1))];
      while (columns !== 0) {
        const index = 31 - Math.clz32(columns);
        const offset = at - start - index;
        if (offset <= last && needle.fits(text, offset)) return offset;
        columns ^= 1 << index;
      }
    }
    return -1;
  };
}

// The inner loop stands alone so that the JIT compiles it soon, and once for all needles.
function nextBigram(text: string, at: number, end: number, stride: number, table: Uint16Array): number {
  while (at < end && table[bigramKey(text.charCodeAt(at), text.charCodeAt(at + 1))] === 0) at += stride;
  return at;
}

const LONGEST_SKIP = 4;

/** Lets JavaScript's RegExp find the columns from `pivot` on. It gets rows of classes and no loop, so it is linear. */
function byNativeRegExp(needle: Needle, pivot: number): NeedleScanner {
  const classesOf = (row: Alternative): string[] => row.slice(pivot).map((units) => units.toNativeClass());
  const rows = new Set(needle.alternatives.map((row) => classesOf(row).join('')));
  const regexp = new RegExp([...rows].join('|'), 'g');
  const length = needle.length - pivot;
  return (text, first, last) => {
    const chunk = text.slice(first + pivot, last + needle.length);
    for (regexp.lastIndex = 0; regexp.test(chunk); regexp.lastIndex -= length - 1) {
      const offset = first + regexp.lastIndex - length;
      if (pivot === 0 || needle.fits(text, offset)) return offset;
    }
    return -1;
  };
}
