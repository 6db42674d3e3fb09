// The quick way to search: a prefilter finds the candidates, the offsets at which a match may start, and each is tried
// in turn. Once there is a generated matcher, it tries a candidate first, and the backtracker gets the hard ones.
import { splitsPair } from '../characters/code-points';
import type { CostModel } from './cost-model';
import type { Backtracker } from './match/backtracker';
import { type GeneratedMatcher, generateMatcher } from './match/generated-matcher';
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
const FAST_PATH_STEPS = 300;
const GENERATED_STEPS = 10_000;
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
  private attemptsUntilGenerated: number;
  /** The steps of the last attempt. */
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
    this.attemptsUntilGenerated = asInteger(generateAfter);
  }

  /**
   * Tries only the first candidate, without making a `SearchState`, since most searches end there.
   * Gives the match, or else the start to `begin` at.
   */
  fastPath(request: SearchRequest): Match | number {
    const { text, from } = request;
    if (!this.hasFastPath || request.direction !== 'forward') return from;
    const outcome = this.tryFirstCandidate(request);
    const isMatch = typeof outcome !== 'number';
    this.costs.backtracked((isMatch ? outcome[0] : outcome) - from, 0);
    this.chooser.noteProgress((isMatch ? outcome[1] : outcome) - from, text);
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
    if (outcome) this.costs.matched(length, this.attemptSteps);
    search.steps += distance + (outcome ? this.attemptSteps : 0);
    const hasBetterPrefilter = this.chooser.noteProgress(distance, request.text);
    if (hasBetterPrefilter) search.candidates = this.candidatesOf(request, candidates.at, search.bound);
    return outcome;
  }

  private tryFirstCandidate(request: SearchRequest): Match | number {
    const { text, from, bound, stop } = request;
    const { prefilter } = this.chooser;
    const { nearest } = prefilter;
    if (prefilter.isDense && this.generated) {
      return this.generated.match(request, from, Math.min(bound, stop, from + FAST_PATH_STEPS), FAST_PATH_STEPS);
    }
    // With a prefix of varying length, one hit gives many candidates.
    if (prefilter.farthest > nearest) return from;
    const first = from + nearest;
    const last = Math.min(stop, bound + nearest, first + Math.min(prefilter.chunk, this.longestChunk));
    if (first > last) return from;
    const hit = prefilter.firstHit(text, first, last);
    if (hit < 0) return last + 1 - nearest;
    const start = hit - nearest;
    if (splitsPair(text, start)) return start;
    const outcome = this.tryGenerated(request, start, start, FAST_PATH_STEPS);
    return outcome === start ? (this.backtracker.attempt(request, start, FAST_PATH_STEPS) ?? start) : outcome;
  }

  /** As `GeneratedMatcher.match`. It rules nothing out until the regexp has had enough use to pay for generating one. */
  private tryGenerated(request: SearchRequest, first: number, last: number, steps: number): Match | number {
    if (!this.generated && this.attemptsUntilGenerated-- === 0) {
      this.generated = generateMatcher(this.pattern, this.backtracker.rules, this.firstRun !== undefined);
    }
    return this.generated ? this.generated.match(request, first, last, steps) : first;
  }

  private candidatesOf(request: SearchRequest, at: number, bound: number): Candidates {
    return request.direction === 'backward'
      ? new BackwardCandidates(request, this.chooser.prefilter, at, bound, this.longestChunk)
      : new ForwardCandidates(request, this.chooser.prefilter, at, bound, this.longestChunk);
  }

  /** Adds the steps of the attempts that fail to `search.steps`. */
  private tryCandidates(search: SearchState): Match | null | undefined {
    const { backtracker, stepsPerSlice } = this;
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
      if ((prefilter.farthest > 0 && !startNeedle.mayBeAt(text, start)) || splitsPair(text, start)) {
        search.steps += SKIP_COST;
        candidates.at = start + onward;
        continue;
      }

      const last = isForward && prefilter.isDense ? Math.min(search.bound, start + GENERATED_STEPS) : start;
      const outcome = this.tryGenerated(request, start, last, GENERATED_STEPS);
      this.attemptSteps = 0;
      if (this.generated) search.steps += GENERATED_STEPS - this.generated.stepsLeft;
      if (typeof outcome !== 'number') return outcome;
      if (outcome === start) {
        const match = backtracker.attempt(request, start, stepsPerSlice);
        this.attemptSteps = stepsPerSlice - backtracker.stepsLeft;
        if (match) return match;
        search.steps += ATTEMPT_COST + this.attemptSteps;
        search.ranOutOfSteps = backtracker.stepsLeft < 0;
        if (search.ranOutOfSteps) break;
      }

      if (outcome > start + 1) candidates.at = outcome;
      else if (isForward && this.firstRun) {
        candidates.at = this.firstRun.endOf(text, start, Math.min(stop, start + 2 * stepsPerSlice)) + 1;
      } else candidates.at = start + onward;
    }
    return undefined;
  }
}
