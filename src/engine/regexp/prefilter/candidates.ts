// Lists the candidates of a search, in its order: the offsets at which a match may start.
//
// Every match holds the needle, and before it only units that the needle's prefix can match. So each hit of the needle
// gives a short range of candidates, and the text between those ranges is passed over. The text is scanned in chunks, so
// that a search can pause.
import type { SearchRequest } from '../types';
import type { Prefilter } from './prefilter';

/** No candidate was found in a chunk of text, and there is more to look at. */
export const NOT_YET = -1;
export const NO_MORE = -2;

/** A backward search scans each chunk forward for its last hit, so the chunks begin short. */
const FIRST_BACKWARD_CHUNK = 16;

export interface Candidates {
  /** The nearest start that is not ruled out. Moving it on rules out more. */
  at: number;
  /** How far the scan has come. */
  readonly scanned: number;
  /** Gives the next candidate, NOT_YET or NO_MORE. It gives the same candidate again until the caller moves `at` on. */
  next(): number;
}

/** The highest offset to scan for a hit. */
function highestHit({ stop }: SearchRequest, prefilter: Prefilter, highestStart: number): number {
  return Math.min(stop, highestStart + prefilter.nearest);
}

/** Candidates at or below the highest may have their needle above `top`. Taking `top` for a hit covers those. */
function mayHitAbove({ stop }: SearchRequest, prefilter: Prefilter, top: number): boolean {
  return top < stop && prefilter.farthest > prefilter.nearest;
}

export class ForwardCandidates implements Candidates {
  scanned: number;
  /** The last start that the latest hit of the needle allows. */
  private last = -1;
  private chunk: number;

  constructor(
    private readonly request: SearchRequest,
    private readonly prefilter: Prefilter,
    public at: number,
    private readonly highest: number,
    private readonly longestChunk: number,
  ) {
    this.scanned = at;
    this.chunk = Math.min(prefilter.chunk, longestChunk);
  }

  next(): number {
    if (this.at <= this.last) return this.at;
    const { request, prefilter } = this;
    const top = highestHit(request, prefilter, this.highest);
    const first = Math.max(this.scanned, this.at + prefilter.nearest);
    if (first > top) return NO_MORE;
    const end = Math.min(top, first + this.chunk);
    let hit = prefilter.firstHit(request.text, first, end);
    if (hit < 0 && end === top && mayHitAbove(request, prefilter, top)) hit = top;
    if (hit < 0) {
      this.scanned = end + 1;
      this.chunk = Math.min(4 * this.chunk, this.longestChunk);
      return NOT_YET;
    }
    this.scanned = hit + 1;
    this.chunk = Math.min(prefilter.chunk, this.longestChunk);
    this.last = hit - prefilter.nearest;
    this.at = this.walkBack(Math.max(this.at, hit - prefilter.farthest));
    return this.at;
  }

  /** Goes back from the hit over the units that the prefix can match, and gives the first candidate of its range. */
  private walkBack(lowest: number): number {
    const { prefilter } = this;
    const { text } = this.request;
    const giveUp = this.last - this.longestChunk;
    for (let at = this.last; at > lowest && at > giveUp; at--)
      if (!prefilter.mayPrecede(text.charCodeAt(at - 1))) return at;
    return lowest;
  }
}

export class BackwardCandidates implements Candidates {
  scanned: number;
  /** The latest hit of the needle, or -1 while looking for the next. */
  private hit: number;
  private chunk = FIRST_BACKWARD_CHUNK;

  constructor(
    private readonly request: SearchRequest,
    private readonly prefilter: Prefilter,
    public at: number,
    private readonly lowest: number,
    private readonly longestChunk: number,
  ) {
    this.scanned = highestHit(request, prefilter, at);
    this.hit = mayHitAbove(request, prefilter, this.scanned) ? this.scanned : -1;
  }

  next(): number {
    const { prefilter, at, hit } = this;
    if (at < this.lowest) return NO_MORE;
    if (hit >= 0) {
      const isNear = at >= hit - prefilter.farthest;
      if (at === hit - prefilter.nearest || (isNear && prefilter.mayPrecede(this.request.text.charCodeAt(at))))
        return at;
      // No prefix reaches across a unit that it cannot hold.
      this.scanned = isNear ? at : hit - 1;
    }
    const bottom = this.lowest + prefilter.nearest;
    if (this.scanned < bottom) return NO_MORE;
    const first = Math.max(bottom, this.scanned - this.chunk);
    this.hit = this.lastHit(first, this.scanned);
    if (this.hit < 0) {
      this.scanned = first - 1;
      this.chunk = Math.min(2 * this.chunk, this.longestChunk);
      return NOT_YET;
    }
    this.chunk = FIRST_BACKWARD_CHUNK;
    this.at = Math.min(at, this.hit - prefilter.nearest);
    return this.at;
  }

  private lastHit(first: number, last: number): number {
    let hit = -1;
    while (first <= last) {
      const found = this.prefilter.firstHit(this.request.text, first, last);
      if (found < 0) break;
      hit = found;
      first = found + 1;
    }
    return hit;
  }
}
