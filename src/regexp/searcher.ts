// The one place that picks how to search: scan for likely starts and backtrack from each, and hand over to the
// automata when that turns out costly.
import { LRUCache } from 'lru-cache';
import { spend, type Task } from '../base/task';
import { splitsPair } from '../characters/code-points';
import type { CharSet } from '../characters/char-set';
import { Budget } from './budget';
import { Automata } from './match/automata';
import { Backtracker, type Rules } from './match/backtracker';
import { OVERFLOW } from './match/dfa';
import { compileProgram, type Program } from './match/program';
import { type Features, spineOf } from './pattern/analyse';
import type { Pattern } from './pattern/pattern';
import { Planner } from './scan/planner';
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
/** Scanning is cheaper than matching, so it is done in longer stretches. */
const SCAN_RATIONS = 4;
/** How much fuel the backtracker gets to find the groups of a match, for each unit of its length. */
const GROUP_FUEL = 40;
const MOST_GROUP_FUEL = 4_000_000;

/** The automata's tables can be large, so only the regexps that used them last keep theirs. */
const recentAutomata = new LRUCache<Searcher, Automata>({ max: 6, memoMethod: (searcher) => searcher.newAutomata() });

export class Searcher {
  private readonly program: Program;
  private readonly backtracker: Backtracker;
  private readonly planner: Planner;
  private readonly budget = new Budget();
  private readonly matcher: Tuning['matcher'];
  /** An anchor that every match starts with. */
  private readonly firstAnchor: Anchor | undefined;
  /** The set of an endless loop that every match starts with. If one start in a run of it fails, the later ones do. */
  private readonly firstLoop: CharSet | undefined;

  constructor(
    private readonly pattern: Pattern,
    { hasBackReferences }: Features,
    private readonly rules: Rules,
    private readonly tuning: Tuning,
  ) {
    this.program = compileProgram(pattern, tuning.shortcuts ? 'shortcuts' : 'plain');
    this.backtracker = new Backtracker(this.program, rules);
    this.planner = new Planner(pattern, rules.anchors, tuning);
    this.matcher = hasBackReferences ? 'backtracker' : tuning.matcher;
    const first = tuning.shortcuts ? spineOf(pattern)[0] : undefined;
    this.firstAnchor = first?.type === 'anchor' ? first.anchor : undefined;
    const isEndless = first?.type === 'repeat' && first.max === Infinity && !hasBackReferences;
    this.firstLoop = isEndless && first.body.type === 'set' ? first.body.set : undefined;
  }

  begin(request: SearchRequest): Search {
    const { direction, from, stop } = request;
    let lowest = direction === 'backward' ? request.bound : from;
    let highest = Math.min(direction === 'forward' ? request.bound : from, stop);
    if (this.firstAnchor === 'buffer-start') highest = Math.min(highest, 0);
    if (this.firstAnchor === 'point') {
      lowest = Math.max(lowest, request.point);
      highest = Math.min(highest, request.point);
    }
    const [at, bound] = direction === 'backward' ? [highest, lowest] : [lowest, highest];
    return { request, starts: this.startsOf(request, at, bound), bound, isStuck: false, work: 0 };
  }

  /** Does about one ration of a search. Undefined means that `finish` has to go on with it. */
  advance(search: Search): Match | null | undefined {
    if (this.prefersAutomata) return undefined;
    const { request, starts } = search;
    const { at, scanned } = starts;
    const outcome = this.tryStarts(search);
    const distance = Math.abs(starts.scanned - scanned);
    const length = outcome ? outcome[1] - outcome[0] : 0;
    this.budget.backtracked(Math.abs(starts.at - at), search.work);
    if (outcome) this.budget.matched(length, this.tuning.ration - this.backtracker.fuel);
    search.work += distance + length;
    if (this.planner.cover(distance + length, request.text))
      search.starts = this.startsOf(request, starts.at, search.bound);
    return outcome;
  }

  *finish(search: Search): Task<Match | null> {
    for (;;) {
      if (spend(search.work)) yield;
      search.work = 0;
      let outcome: Match | null | undefined;
      if (search.isStuck && this.matcher === 'backtracker') outcome = yield* this.persist(search);
      else if (search.isStuck || this.prefersAutomata) outcome = yield* this.runAutomata(search);
      else outcome = this.advance(search);
      if (outcome !== undefined) return outcome;
    }
  }

  newAutomata(): Automata {
    return new Automata(this.pattern, this.rules, this.tuning);
  }

  private get prefersAutomata(): boolean {
    return this.matcher === 'adaptive' ? this.budget.prefersAutomata : this.matcher === 'automata';
  }

  private startsOf(request: SearchRequest, at: number, bound: number): Starts {
    const stretch = SCAN_RATIONS * this.tuning.ration;
    return request.direction === 'backward'
      ? new BackwardStarts(request, this.planner.plan, at, bound, stretch)
      : new ForwardStarts(request, this.planner.plan, at, bound, stretch);
  }

  /** Counts in `search.work` the fuel of the attempts that fail. */
  private tryStarts(search: Search): Match | null | undefined {
    const { backtracker, firstLoop } = this;
    const { ration } = this.tuning;
    const { request, starts } = search;
    const { text, stop } = request;
    const step = request.direction === 'backward' ? -1 : 1;
    const { opening, plan } = this.planner;
    const { scanned } = starts;
    while (search.work < ration && Math.abs(starts.scanned - scanned) < ration) {
      const start = starts.next();
      if (start === NO_MORE) return null;
      if (start === NOT_YET) continue;
      if ((plan.farthest > 0 && !opening.mayBeAt(text, start)) || splitsPair(text, start)) {
        search.work += SKIP_COST;
        starts.at = start + step;
        continue;
      }
      const match = backtracker.attempt(request, start, ration);
      if (match) return match;
      search.work += ATTEMPT_COST + ration - backtracker.fuel;
      search.isStuck = backtracker.fuel < 0;
      if (search.isStuck) break;
      starts.at =
        step + (firstLoop && step > 0 ? firstLoop.endOfRun(text, start, Math.min(stop, start + 2 * ration)) : start);
    }
    return undefined;
  }

  /** Sees the attempt that is stuck through, however long it takes. */
  private *persist(search: Search): Task<Match | undefined> {
    const { request, starts } = search;
    const match = yield* this.backtrack(request, starts.at, Infinity);
    starts.at += request.direction === 'backward' ? -1 : 1;
    search.isStuck = false;
    return match ?? undefined;
  }

  private *backtrack(request: SearchRequest, start: number, fuel: number): Task<Match | null> {
    const { ration } = this.tuning;
    const backtracker = new Backtracker(this.program, this.rules);
    let match = backtracker.attempt(request, start, ration);
    while (backtracker.fuel < 0 && (fuel -= ration) > 0) {
      if (spend(ration - backtracker.fuel)) yield;
      match = backtracker.resume(request, ration);
    }
    return match;
  }

  private *runAutomata(search: Search): Task<Match | null | undefined> {
    const { request, starts, bound } = search;
    const { budget, rules } = this;
    const isBackward = request.direction === 'backward';
    let [lowest, highest] = isBackward ? [bound, starts.at] : [starts.at, bound];
    if (splitsPair(request.text, lowest)) lowest++;
    if (splitsPair(request.text, highest)) highest--;
    if (lowest > highest) return null;

    const automata = recentAutomata.memo(this);
    const givesUp = (): boolean => !search.isStuck && !budget.dfaOverflows && this.matcher === 'adaptive';
    const ends = yield* automata[isBackward ? 'backward' : 'forward'](request, lowest, highest, givesUp);
    if (ends === OVERFLOW) return void budget.dfaOverflowed(this.pattern.size);
    if (typeof ends === 'number') {
      budget.ranAutomata(highest - lowest);
      return null;
    }
    const [start, end] = ends;
    budget.ranAutomata(isBackward ? highest - start : end - lowest);
    if (rules.groupCount === 0) return ends;
    const fuel = Math.min(GROUP_FUEL * (end - start), MOST_GROUP_FUEL);
    const match = this.matcher === 'adaptive' && (yield* this.backtrack(request, start, fuel));
    return match || (yield* automata.groups(request, [start, end, ...Array<number>(2 * rules.groupCount).fill(-1)]));
  }
}
