// The quick way to search: a prefilter finds the candidates, the offsets at which a match may start, and each is tried
// in turn. Once there is a generated matcher, it tries a candidate first, and the backtracker gets the hard ones.
import { splitsPair } from '../characters/code-points';
import type { CostModel } from './cost-model';
import type { Backtracker } from './match/backtracker';
import { type GeneratedMatcher, generateMatcher } from './match/generated/generated-matcher';
import { RunFinder } from './match/run-finder';
import { leadingParts } from './pattern/analyse';
import { asInteger, type Pattern } from './pattern/pattern';
import { BackwardCandidates, type Candidates, ForwardCandidates, NO_MORE, NOT_YET } from './prefilter/candidates';
import type { PrefilterChooser } from './prefilter/chooser';
import type { Anchor } from './syntax/tokens';
import type { Tuning } from './tuning';
import type { Match, SearchRequest } from './types';

/** A search under way. Several searches can share one regexp, so all that must outlast a yield point is here. */
export interface SearchState {
  request: SearchRequest;
  candidates: Candidates;
  /** The last start to try. */
  bound: number;
  /** The attempt at `candidates.at` did not end within its step budget. */
  ranOutOfSteps: boolean;
  /** The steps taken since the last yield point. */
  steps: number;
}

/** What it costs to begin an attempt, and to turn a candidate down without one, in steps. */
const ATTEMPT_COST = 12;
const SKIP_COST = 4;
/** The step budgets of the fast path, and of the generated matcher elsewhere. */
const FAST_PATH_STEPS = 3000;
const GENERATED_STEPS = 10_000;
const FAST_PATH_TRIES = 4;
/** Scanning is cheaper than matching: it gets through about this many units in a step. */
const UNITS_SCANNED_PER_STEP = 4;

export class CandidateSearch {
  /** An anchor that every match starts with. */
  private readonly firstAnchor: Anchor | undefined;
  /** For a pattern that starts as `[a-z]+` does. If it fails at one start in a run of letters, it fails at the rest. */
  private readonly firstRun: RunFinder | undefined;
  private readonly hasFastPath: boolean;
  private readonly stepsPerSlice: number;
  private readonly longestChunk: number;
  private generated: GeneratedMatcher | undefined;
  private readonly generateAfter: number;
  /** False once generating has been tried: not every pattern can have a generated matcher. */
  private mayGenerate: boolean;
  /** The steps that `tryStarts` has taken since this was last set to 0. */
  private attemptSteps = 0;

  constructor(
    private readonly pattern: Pattern,
    hasBackReferences: boolean,
    private readonly backtracker: Backtracker,
    private readonly chooser: PrefilterChooser,
    private readonly costs: CostModel,
    { shortcuts, stepsPerSlice, generateAfter }: Tuning,
  ) {
    const first = shortcuts ? leadingParts(pattern)[0] : undefined;
    const isEndless = first?.type === 'repeat' && first.max === Infinity && !hasBackReferences;
    this.firstAnchor = first?.type === 'anchor' ? first.anchor : undefined;
    this.firstRun = isEndless && first.body.type === 'set' ? RunFinder.of(first.body.set) : undefined;
    this.hasFastPath = shortcuts && this.firstAnchor !== 'buffer-start' && this.firstAnchor !== 'point';
    this.stepsPerSlice = stepsPerSlice;
    this.longestChunk = UNITS_SCANNED_PER_STEP * stepsPerSlice;
    this.generateAfter = asInteger(generateAfter);
    this.mayGenerate = generateAfter < Infinity;
    if (generateAfter === 0) this.generate();
  }

  /**
   * Tries only the first few candidates, without making a `SearchState`, since most searches end there.
   * Gives the match, or else the start to `begin` at.
   */
  fastPath(request: SearchRequest): Match | number {
    const { text, from } = request;
    if (!this.hasFastPath || request.direction !== 'forward') return from;
    this.attemptSteps = 0;
    const outcome = this.tryFirstCandidates(request);
    const distance = (typeof outcome === 'number' ? outcome : outcome[1]) - from;
    if (this.attemptSteps > 0) {
      this.costs.backtracked(distance, 0);
      this.costs.matched(distance, this.attemptSteps);
      this.considerGenerating(distance, this.attemptSteps);
    }
    this.chooser.noteProgress(distance, text);
    return outcome;
  }

  begin(request: SearchRequest, from: number): SearchState {
    const { direction } = request;
    let lowest = direction === 'backward' ? request.bound : from;
    let highest = Math.min(direction === 'forward' ? request.bound : from, request.stop);
    if (this.firstAnchor === 'buffer-start') highest = Math.min(highest, 0);
    if (this.firstAnchor === 'point') {
      lowest = Math.max(lowest, request.point);
      highest = Math.min(highest, request.point);
    }
    const bound = direction === 'backward' ? lowest : highest;
    const candidates = this.candidatesOf(request, direction === 'backward' ? highest : lowest, bound);
    return { request, candidates, bound, ranOutOfSteps: false, steps: 0 };
  }

  /** Does about one slice of a search. Undefined means that it is not over. */
  advance(search: SearchState): Match | null | undefined {
    const { request, candidates } = search;
    const { at, scanned } = candidates;
    const outcome = this.tryCandidates(search);
    const length = outcome ? outcome[1] - outcome[0] : 0;
    const distance = Math.abs(candidates.scanned - scanned) + length;
    this.costs.backtracked(Math.abs(candidates.at - at), search.steps);
    if (outcome) {
      this.costs.matched(length, this.attemptSteps);
      search.steps += this.attemptSteps;
    }
    this.considerGenerating(distance, search.steps);
    search.steps += distance;
    const hasBetterPrefilter = this.chooser.noteProgress(distance, request.text);
    if (hasBetterPrefilter) search.candidates = this.candidatesOf(request, candidates.at, search.bound);
    return outcome;
  }

  private tryFirstCandidates(request: SearchRequest): Match | number {
    let at = request.from;
    for (
      let tries = 0;
      tries < FAST_PATH_TRIES && at <= request.bound && this.attemptSteps < FAST_PATH_STEPS;
      tries++
    ) {
      const outcome = this.tryNextCandidate(request, at);
      if (typeof outcome !== 'number' || outcome === at) return outcome;
      at = outcome;
    }
    return at;
  }

  /** Gives the match, or else the first start that is not ruled out. That is `from` if the fast path can go no further. */
  private tryNextCandidate(request: SearchRequest, from: number): Match | number {
    const { text, bound, stop } = request;
    const { prefilter } = this.chooser;
    const { nearest, matchLength } = prefilter;
    if (prefilter.isDense && this.generated) {
      return this.tryStarts(request, from, Math.min(bound, stop, from + FAST_PATH_STEPS), FAST_PATH_STEPS);
    }
    // With a prefix of varying length, one hit gives many candidates.
    if (prefilter.farthest > nearest) return from;
    const first = from + nearest;
    const last = Math.min(stop, bound + nearest, first + Math.min(prefilter.chunk, this.longestChunk));
    if (first > last) return from;
    const hit = prefilter.firstHit(text, first, last);
    if (hit < 0) return last + 1 - nearest;
    if (matchLength > 0 && !prefilter.isDense) return hit + matchLength <= stop ? [hit, hit + matchLength] : hit;
    return this.tryStarts(request, hit - nearest, hit - nearest, FAST_PATH_STEPS);
  }

  /**
   * Tries the start `first`, and with a generated matcher those up to `last`. Gives the match, or else the first start
   * that is not ruled out: that is `first` only if the steps ran out.
   */
  private tryStarts(request: SearchRequest, first: number, last: number, steps: number): Match | number {
    const { generated, backtracker } = this;
    if (generated) {
      const budget = Math.min(steps, GENERATED_STEPS);
      const outcome = generated.match(request, first, last, budget);
      this.attemptSteps += budget - generated.stepsLeft;
      if (outcome !== first) return outcome;
    }
    if (splitsPair(request.text, first)) return first + 1;
    const match = backtracker.attempt(request, first, steps);
    this.attemptSteps += ATTEMPT_COST + steps - backtracker.stepsLeft;
    return match ?? (backtracker.stepsLeft < 0 ? first : first + 1);
  }

  private considerGenerating(distance: number, steps: number): void {
    if (this.mayGenerate && this.costs.weigh(distance, steps) > this.generateAfter) this.generate();
  }

  private generate(): void {
    this.mayGenerate = false;
    this.generated = generateMatcher(this.pattern, this.backtracker.rules, this.firstRun !== undefined);
  }

  private candidatesOf(request: SearchRequest, at: number, bound: number): Candidates {
    return request.direction === 'backward'
      ? new BackwardCandidates(request, this.chooser.prefilter, at, bound, this.longestChunk)
      : new ForwardCandidates(request, this.chooser.prefilter, at, bound, this.longestChunk);
  }

  /** Adds the steps of the attempts that fail to `search.steps`. */
  private tryCandidates(search: SearchState): Match | null | undefined {
    const { stepsPerSlice } = this;
    const { request, candidates } = search;
    const { text, stop } = request;
    const { startNeedle, prefilter } = this.chooser;
    const { scanned } = candidates;
    const isForward = request.direction !== 'backward';
    const onward = isForward ? 1 : -1;
    while (search.steps < stepsPerSlice && Math.abs(candidates.scanned - scanned) < stepsPerSlice) {
      const start = candidates.next();
      if (start === NO_MORE) return null;
      if (start === NOT_YET) continue;
      if (prefilter.farthest > 0 && !startNeedle.mayBeAt(text, start)) {
        search.steps += SKIP_COST;
        candidates.at = start + onward;
        continue;
      }

      this.attemptSteps = 0;
      const end = start + startNeedle.length;
      if (startNeedle.isWholePattern && end <= stop && startNeedle.fits(text, start)) return [start, end];

      const last = isForward && prefilter.isDense ? Math.min(search.bound, start + GENERATED_STEPS) : start;
      const outcome = this.tryStarts(request, start, last, stepsPerSlice);
      if (typeof outcome !== 'number') return outcome;
      search.steps += this.attemptSteps;
      search.ranOutOfSteps = outcome === start;
      if (search.ranOutOfSteps) break;

      if (outcome > start + 1) candidates.at = outcome;
      else if (isForward && this.firstRun) {
        candidates.at = this.firstRun.endOf(text, start, Math.min(stop, start + 2 * stepsPerSlice)) + 1;
      } else candidates.at = start + onward;
    }
    return undefined;
  }
}
