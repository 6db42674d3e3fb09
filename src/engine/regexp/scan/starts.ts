// Walks the offsets at which a match may start, in the order of the search.
//
// Every match holds the needle, and has only the prefix's units before it. So each place of the needle gives a short
// range of starts, and what lies between those ranges is passed over.
import type { SearchRequest } from '../types';
import type { Plan } from './plan';

/** No start was found in a stretch of text, and there is more to look at. */
export const NOT_YET = -1;
export const NO_MORE = -2;

/** A backward search scans stretches forward, so they begin short. */
const FIRST_BACKWARD_STRETCH = 16;

export interface Starts {
  /** The nearest start that is not ruled out. Moving it on rules out more. */
  at: number;
  /** How far the scan has come. */
  readonly scanned: number;
  /** Gives a start without moving `at` past it. */
  next(): number;
}

/** The highest place to look at. */
function topPlace({ stop }: SearchRequest, plan: Plan, highestStart: number): number {
  return Math.min(stop, highestStart + plan.nearest);
}

/** Starts at or below the highest may have their needle above `top`. Taking `top` for a place covers those. */
function standsForHigherPlaces({ stop }: SearchRequest, plan: Plan, top: number): boolean {
  return top < stop && plan.farthest > plan.nearest;
}

export class ForwardStarts implements Starts {
  scanned = 0;
  /** The last start that the latest place of the needle allows. */
  private last = -1;
  private stretch: number;

  constructor(
    private readonly request: SearchRequest,
    private readonly plan: Plan,
    public at: number,
    private readonly highest: number,
    private readonly longestStretch: number,
  ) {
    this.scanned = at;
    this.stretch = Math.min(plan.stretch, longestStretch);
  }

  next(): number {
    if (this.at <= this.last) return this.at;
    const { request, plan } = this;
    const top = topPlace(request, plan, this.highest);
    const first = Math.max(this.scanned, this.at + plan.nearest);
    if (first > top) return NO_MORE;
    const end = Math.min(top, first + this.stretch);
    let place = plan.firstPlace(request.text, first, end);
    if (place < 0 && end === top && standsForHigherPlaces(request, plan, top)) place = top;
    if (place < 0) {
      this.scanned = end + 1;
      this.stretch = Math.min(4 * this.stretch, this.longestStretch);
      return NOT_YET;
    }
    this.scanned = place + 1;
    this.stretch = Math.min(plan.stretch, this.longestStretch);
    this.last = place - plan.nearest;
    return (this.at = this.walkBack(Math.max(this.at, place - plan.farthest)));
  }

  /** The lowest start that the range can have. */
  private walkBack(lowest: number): number {
    const { plan } = this;
    const { text } = this.request;
    const giveUp = this.last - this.longestStretch;
    for (let at = this.last; at > lowest && at > giveUp; at--) if (!plan.mayPrecede(text.charCodeAt(at - 1))) return at;
    return lowest;
  }
}

export class BackwardStarts implements Starts {
  scanned: number;
  /** The latest place of the needle, or -1 while looking for the next. */
  private place: number;
  private stretch = FIRST_BACKWARD_STRETCH;

  constructor(
    private readonly request: SearchRequest,
    private readonly plan: Plan,
    public at: number,
    private readonly lowest: number,
    private readonly longestStretch: number,
  ) {
    this.scanned = topPlace(request, plan, at);
    this.place = standsForHigherPlaces(request, plan, this.scanned) ? this.scanned : -1;
  }

  next(): number {
    const { plan, at, place } = this;
    if (at < this.lowest) return NO_MORE;
    if (place >= 0) {
      const isNear = at >= place - plan.farthest;
      if (at === place - plan.nearest || (isNear && plan.mayPrecede(this.request.text.charCodeAt(at)))) return at;
      // No prefix reaches across a unit that it cannot hold.
      this.scanned = isNear ? at : place - 1;
    }
    const bottom = this.lowest + plan.nearest;
    if (this.scanned < bottom) return NO_MORE;
    const first = Math.max(bottom, this.scanned - this.stretch);
    this.place = this.lastPlace(first, this.scanned);
    if (this.place < 0) {
      this.scanned = first - 1;
      this.stretch = Math.min(2 * this.stretch, this.longestStretch);
      return NOT_YET;
    }
    this.stretch = FIRST_BACKWARD_STRETCH;
    return (this.at = Math.min(at, this.place - plan.nearest));
  }

  private lastPlace(first: number, last: number): number {
    let place = -1;
    while (first <= last) {
      const found = this.plan.firstPlace(this.request.text, first, last);
      if (found < 0) break;
      first = (place = found) + 1;
    }
    return place;
  }
}
