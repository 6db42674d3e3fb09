// A prefilter rules out most of a text before a matcher sees it, by scanning for a needle that every match must hold.
import { asInteger } from '../pattern/pattern';
import { unitsIn } from './find-needles';
import type { Needle } from './needle';
import { byColumn, type NeedleScanner, type ScannerName, type ScannerOption, SCANNERS } from './scanners';
import { bucketOf, BUCKETS, bucketsOf, Frequencies } from './units';

// Costs are rough nanoseconds, as in scanners.ts.
/** Trying the matcher at one hit. */
const ATTEMPT_COST = 50;
/** Walking back from a hit to the start of the match, where the prefix varies in length: once, and for each unit. */
const WALK_COST = 50;
const WALK_COST_PER_UNIT = 8;

/** For each unit of text. Words are commoner than their letters suggest, so a part of a pattern has more false hits. */
const INNER_NEEDLE_COST = 0.5;

const UNSAMPLED_CHUNK = 1024;
/** The limits on a chunk for a scanner that reads all of it. */
const SHORTEST_CHUNK = 256;
const LONGEST_CHUNK = 4096;

export class Prefilter {
  /** The least and the greatest distance from the start of a match to the hit. */
  readonly nearest: number;
  readonly farthest: number;
  /** If the needle is the whole pattern, its length: a hit with room for that is a match. Otherwise 0. */
  readonly matchLength: number;
  private readonly prefixBuckets = new Uint8Array(BUCKETS);

  constructor(
    private readonly needle: Needle,
    private readonly scanner: NeedleScanner,
    /** How much text to give the scanner at first. */
    readonly chunk: number,
    /** Hits are so frequent that a generated matcher does better to try every start. */
    readonly isDense: boolean,
  ) {
    const { prefix } = needle;
    this.matchLength = needle.isWholePattern ? needle.length : 0;
    this.nearest = asInteger(prefix.shortest);
    this.farthest = asInteger(prefix.longest);
    if (this.farthest > this.nearest) for (const bucket of bucketsOf(unitsIn(prefix))) this.prefixBuckets[bucket] = 1;
  }

  /** False only if the unit cannot lie between the start of a match and the hit. */
  mayPrecede(unit: number): boolean {
    return this.prefixBuckets[bucketOf(unit)] === 1;
  }

  /** The first hit from `first` to `last`, or -1. */
  firstHit(text: string, first: number, last: number): number {
    const { lookbehind, length } = this.needle;
    // The column for `^` or `$` may lie just outside the text, where no scanner can look. Such an offset is a hit.
    if (first < lookbehind) return first;
    const lastInside = text.length - length + lookbehind;
    if (first <= lastInside) {
      const found = this.scanner(text, first - lookbehind, Math.min(last, lastInside) - lookbehind);
      if (found >= 0) return found + lookbehind;
    }
    return first <= lastInside + 1 && lastInside < last ? lastInside + 1 : -1;
  }
}

/** A prefilter that needs no sample of the text, and is quick to make. */
export function simplePrefilter(needle: Needle): Prefilter {
  const everyOffset: NeedleScanner = (_text, first) => first;
  const scanner = needle.length === 0 ? everyOffset : byColumn(needle, Math.min(needle.lookbehind, needle.length - 1));
  return new Prefilter(needle, scanner, UNSAMPLED_CHUNK, true);
}

/** The needle and scanner that should be quickest together, going by a sample of `text`. The start needle is first. */
export function bestPrefilter(needles: Needle[], scanners: readonly ScannerName[], text: string): Prefilter {
  const frequencies = new Frequencies(text);
  let best: { cost: number; needle: Needle; option: ScannerOption } | undefined;
  for (const needle of needles) {
    const rate = needle.rate(frequencies);
    const costOfHit = needle.isWholePattern ? 0 : ATTEMPT_COST + walkCost(needle, frequencies);
    for (const option of scanners.flatMap((name): ScannerOption[] => SCANNERS[name](needle, frequencies))) {
      const cost =
        option.cost + (needle === needles[0] ? 0 : INNER_NEEDLE_COST) + rate * (costOfHit + (option.costOfCall ?? 0));
      if (!best || cost < best.cost) best = { cost, needle, option };
    }
  }
  if (!best) return simplePrefilter(needles[0]);
  const { cost, needle, option } = best;
  // A scanner that reads its whole chunk gets about as much text as should hold a few hits.
  const shortChunk = Math.min(Math.max(3 / needle.rate(frequencies), SHORTEST_CHUNK), LONGEST_CHUNK);
  const chunk = asInteger(option.readsWholeChunk ? shortChunk : Infinity);
  return new Prefilter(needle, option.make(), chunk, cost > unfilteredCost(needles[0], frequencies));
}

function walkCost({ prefix }: Needle, frequencies: Frequencies): number {
  if (prefix.longest === prefix.shortest) return 0;
  const usualRun = 1 / Math.max(1 - frequencies.of(unitsIn(prefix)), 0.001);
  return WALK_COST + WALK_COST_PER_UNIT * Math.min(usualRun, prefix.longest - prefix.shortest);
}

/** What it costs, for each unit of text, to let the generated matcher try every start. */
function unfilteredCost(startNeedle: Needle, frequencies: Frequencies): number {
  const likelyStarts = startNeedle.rate(frequencies, 0, Math.min(startNeedle.lookbehind + 1, startNeedle.length));
  return Math.min(2.5 + 25 * likelyStarts, 10);
}
