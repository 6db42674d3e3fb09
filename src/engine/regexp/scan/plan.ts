// Chooses the needle to look for, and the scanner to do it.
import { asInteger } from '../pattern/pattern';
import { type Landmark, unitsIn } from './landmarks';
import type { Needle } from './needle';
import { byColumn, type Offer, type Scanner, type ScannerName, SCANNERS } from './scanners';
import { bucketOf, BUCKETS, bucketsOf, Frequencies } from './units';

/** What it costs to try a start, and to find the start when it can be anywhere before the needle. */
const ATTEMPT_COST = 50;
const WALK_COST = 70;
/** What a sweeper costs for each unit of text. */
const SWEEP_COST = 5;
const SHORT_STRETCH = 1024;
const LONGEST_OVERSHOOT = 4096;

export class Plan {
  /** The least and the greatest distance from the start of a match to the needle. */
  readonly nearest: number;
  readonly farthest: number;
  private readonly needle: Needle;
  private readonly prefixBuckets = new Uint8Array(BUCKETS);

  /** `stretch` is how much text to give the scanner at first. */
  constructor(
    { needle, prefix }: Landmark,
    private readonly scanner: Scanner,
    readonly stretch: number,
    /** Starts are so many that a sweeper does better to try every one. */
    readonly isDense = true,
  ) {
    this.needle = needle;
    this.nearest = asInteger(prefix.shortest);
    this.farthest = asInteger(prefix.longest);
    if (this.farthest > this.nearest) for (const bucket of bucketsOf(unitsIn(prefix))) this.prefixBuckets[bucket] = 1;
  }

  /** False only if the unit cannot lie between the start of a match and the needle. */
  mayPrecede(unit: number): boolean {
    return this.prefixBuckets[bucketOf(unit)] === 1;
  }

  /** The first place from `first` to `last` that may be the needle's, or -1. */
  firstPlace(text: string, first: number, last: number): number {
    const { lead, length } = this.needle;
    // The column of an anchor may hang over either end of the text, where no scanner can look.
    if (first < lead) return first;
    const lastInside = text.length - length + lead;
    if (first <= lastInside) {
      const found = this.scanner(text, first - lead, Math.min(last, lastInside) - lead);
      if (found >= 0) return found + lead;
    }
    return first <= lastInside + 1 && lastInside < last ? lastInside + 1 : -1;
  }
}

/** Needs no sample of the text, and is quick to make. */
export function simplePlan(start: Landmark): Plan {
  const { needle } = start;
  if (needle.length === 0) return new Plan(start, (_text, first) => first, SHORT_STRETCH);
  return new Plan(start, byColumn(needle, Math.min(needle.lead, needle.length - 1)), SHORT_STRETCH);
}

export function bestPlan(landmarks: Landmark[], scanners: readonly ScannerName[], text: string): Plan {
  const frequencies = new Frequencies(text);
  let best: { cost: number; landmark: Landmark; offer: Offer } | undefined;
  for (const landmark of landmarks) {
    const { needle, prefix } = landmark;
    const rate = needle.rate(frequencies);
    const costOfHit = ATTEMPT_COST + (prefix.longest > prefix.shortest ? WALK_COST : 0);
    for (const offer of scanners.flatMap((name): Offer[] => SCANNERS[name](needle, frequencies))) {
      const cost = offer.cost + rate * (costOfHit + (offer.costOfCall ?? 0));
      if (!best || cost < best.cost) best = { cost, landmark, offer };
    }
  }
  if (!best) return simplePlan(landmarks[0]);
  const { landmark, offer } = best;
  // A scanner that overshoots gets about as much text as should hold a needle.
  const stretch = Math.min(Math.max(3 / landmark.needle.rate(frequencies), 256), LONGEST_OVERSHOOT);
  return new Plan(landmark, offer.make(), asInteger(offer.overshoots ? stretch : Infinity), best.cost > SWEEP_COST);
}
