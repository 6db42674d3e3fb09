// The quick way to search: scan for likely starts, and backtrack from each.
import { splitsPair } from '../characters/code-points';
import type { Budget } from './budget';
import type { Backtracker } from './match/backtracker';
import { Runs } from './match/runs';
import { type Sweeper, sweeperFor } from './match/sweeper';
import { spineOf } from './pattern/analyse';
import { asInteger, type Pattern } from './pattern/pattern';
import type { Planner } from './scan/planner';
import { BackwardStarts, ForwardStarts, NO_MORE, NOT_YET, type Starts } from './scan/starts';
import type { Anchor } from './syntax/tokens';
import type { Tuning } from './tuning';
import type { Match, SearchRequest } from './types';

/** A search under way. Several can share one regexp, so all that lasts across a breath is here. */
export interface Search {
  request: SearchRequest;
  starts: Starts;
  /** The last start to try. */
  bound: number;
  /** The attempt at `starts.at` needs more than a ration. */
  isStuck: boolean;
  /** Work done and not yet spent. */
  work: number;
}

/** What it costs to begin an attempt, and to turn a start down without one, in fuel. */
const ATTEMPT_COST = 12;
const SKIP_COST = 4;
const GLANCE_FUEL = 300;
const SWEEP_FUEL = 10_000;
/** Scanning is cheaper than matching, so it is done in longer stretches. */
const SCAN_RATIONS = 4;

export class Prober {
  /** An anchor that every match starts with. */
  private readonly firstAnchor: Anchor | undefined;
  /** An endless loop over a set that every match starts with. If one start in a run of it fails, the later ones do. */
  private readonly firstLoop: Runs | undefined;
  private readonly glances: boolean;
  private readonly ration: number;
  private sweeper: Sweeper | undefined;
  private attemptsUntilSweeper: number;
  private fuelOfMatch = 0;

  constructor(
    private readonly pattern: Pattern,
    hasBackReferences: boolean,
    private readonly backtracker: Backtracker,
    private readonly planner: Planner,
    private readonly budget: Budget,
    { shortcuts, ration, sweepAfter }: Tuning,
  ) {
    const first = shortcuts ? spineOf(pattern)[0] : undefined;
    const isEndless = first?.type === 'repeat' && first.max === Infinity && !hasBackReferences;
    this.firstAnchor = first?.type === 'anchor' ? first.anchor : undefined;
    this.firstLoop = isEndless && first.body.type === 'set' ? Runs.of(first.body.set) : undefined;
    this.glances = shortcuts && this.firstAnchor !== 'buffer-start' && this.firstAnchor !== 'point';
    this.ration = ration;
    this.attemptsUntilSweeper = asInteger(sweepAfter);
  }

  /**
   * Tries the next place of the needle alone, with nothing to set up, since most searches end there.
   * Gives the match, or else the start to `begin` at.
   */
  glance(request: SearchRequest): Match | number {
    const { text, from } = request;
    const { plan } = this.planner;
    const { nearest } = plan;
    if (!this.glances || request.direction !== 'forward') return from;
    if (plan.isDense && this.sweeper) {
      const last = Math.min(request.bound, request.stop, from + GLANCE_FUEL);
      return this.glanced(request, this.sweeper.sweep(request, from, last, GLANCE_FUEL));
    }
    if (plan.farthest > nearest) return from;
    const first = from + nearest;
    const last = Math.min(
      request.stop,
      request.bound + nearest,
      first + Math.min(plan.stretch, SCAN_RATIONS * this.ration),
    );
    if (first > last) return from;
    const place = plan.firstPlace(text, first, last);
    const start = (place < 0 ? last + 1 : place) - nearest;
    if (place < 0 || splitsPair(text, start)) return this.glanced(request, start);
    const swept = this.sweep(request, start, start, GLANCE_FUEL);
    return this.glanced(
      request,
      swept === start ? (this.backtracker.attempt(request, start, GLANCE_FUEL) ?? start) : swept,
    );
  }

  begin(request: SearchRequest, from: number): Search {
    const { direction } = request;
    let lowest = direction === 'backward' ? request.bound : from;
    let highest = Math.min(direction === 'forward' ? request.bound : from, request.stop);
    if (this.firstAnchor === 'buffer-start') highest = Math.min(highest, 0);
    if (this.firstAnchor === 'point') {
      lowest = Math.max(lowest, request.point);
      highest = Math.min(highest, request.point);
    }
    const bound = direction === 'backward' ? lowest : highest;
    const starts = this.startsOf(request, direction === 'backward' ? highest : lowest, bound);
    return { request, starts, bound, isStuck: false, work: 0 };
  }

  /** Does about one ration of a search. Undefined means that it is not over. */
  advance(search: Search): Match | null | undefined {
    const { request, starts } = search;
    const { at, scanned } = starts;
    const outcome = this.tryStarts(search);
    const length = outcome ? outcome[1] - outcome[0] : 0;
    const distance = Math.abs(starts.scanned - scanned) + length;
    this.budget.backtracked(Math.abs(starts.at - at), search.work);
    if (outcome) this.budget.matched(length, this.fuelOfMatch);
    search.work += distance + (outcome ? this.fuelOfMatch : 0);
    if (this.planner.cover(distance, request.text)) search.starts = this.startsOf(request, starts.at, search.bound);
    return outcome;
  }

  private glanced({ text, from }: SearchRequest, outcome: Match | number): Match | number {
    const isMatch = typeof outcome !== 'number';
    this.budget.backtracked((isMatch ? outcome[0] : outcome) - from, 0);
    this.planner.cover((isMatch ? outcome[1] : outcome) - from, text);
    return outcome;
  }

  /** Rules nothing out until the regexp has had enough use to pay for a sweeper. */
  private sweep(request: SearchRequest, first: number, last: number, fuel: number): Match | number {
    if (!this.sweeper && this.attemptsUntilSweeper-- === 0) {
      this.sweeper = sweeperFor(this.pattern, this.backtracker.rules, this.firstLoop !== undefined);
    }
    return this.sweeper ? this.sweeper.sweep(request, first, last, fuel) : first;
  }

  private startsOf(request: SearchRequest, at: number, bound: number): Starts {
    const stretch = SCAN_RATIONS * this.ration;
    return request.direction === 'backward'
      ? new BackwardStarts(request, this.planner.plan, at, bound, stretch)
      : new ForwardStarts(request, this.planner.plan, at, bound, stretch);
  }

  /** Counts in `search.work` the fuel of the attempts that fail. */
  private tryStarts(search: Search): Match | null | undefined {
    const { backtracker, ration } = this;
    const { request, starts } = search;
    const { text, stop } = request;
    const { opening, plan } = this.planner;
    const { scanned } = starts;
    const step = request.direction === 'backward' ? -1 : 1;
    const loop = step > 0 ? this.firstLoop : undefined;
    while (search.work < ration && Math.abs(starts.scanned - scanned) < ration) {
      const start = starts.next();
      if (start === NO_MORE) return null;
      if (start === NOT_YET) continue;
      if ((plan.farthest > 0 && !opening.mayBeAt(text, start)) || splitsPair(text, start)) {
        search.work += SKIP_COST;
        starts.at = start + step;
        continue;
      }
      const last = step > 0 && plan.isDense ? Math.min(search.bound, start + SWEEP_FUEL) : start;
      const swept = this.sweep(request, start, last, SWEEP_FUEL);
      this.fuelOfMatch = 0;
      if (this.sweeper) search.work += SWEEP_FUEL - this.sweeper.fuel;
      if (typeof swept !== 'number') return swept;
      if (swept === start) {
        const match = backtracker.attempt(request, start, ration);
        this.fuelOfMatch = ration - backtracker.fuel;
        if (match) return match;
        search.work += ATTEMPT_COST + this.fuelOfMatch;
        search.isStuck = backtracker.fuel < 0;
        if (search.isStuck) break;
      }
      if (swept > start + 1) starts.at = swept;
      else starts.at = step + (loop ? loop.endOf(text, start, Math.min(stop, start + 2 * ration)) : start);
    }
    return undefined;
  }
}
