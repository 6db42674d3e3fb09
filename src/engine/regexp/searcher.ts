// The one place that picks how to search: the prober first, and the automata when that turns out costly.
import { LRUCache } from 'lru-cache';
import { runToEnd, spend, type Task } from '../../base/task';
import { splitsPair } from '../characters/code-points';
import { Budget } from './budget';
import { Automata } from './match/automata';
import { Backtracker, type Rules } from './match/backtracker';
import { OVERFLOW } from './match/dfa';
import { compileProgram, type Program } from './match/program';
import type { Features } from './pattern/analyse';
import type { Pattern } from './pattern/pattern';
import { Prober, type Search } from './prober';
import { Planner } from './scan/planner';
import type { Tuning } from './tuning';
import type { Match, SearchRequest } from './types';

/** How much fuel the backtracker gets to find the groups of a match, for each unit of its length. */
const GROUP_FUEL = 40;
/** Enough to get through one step of a pattern. */
const STEP_FUEL = 12;
/** With more choices open than this, the groups are left to a slower way that takes no memory. */
const MOST_GROUP_CHOICES = 2_000_000;

/** The automata's tables can be large, so only the regexps that used them last keep theirs. */
const recentAutomata = new LRUCache<Searcher, Automata>({ max: 6, memoMethod: (searcher) => searcher.newAutomata() });

export class Searcher {
  private readonly program: Program;
  private readonly prober: Prober;
  private readonly budget = new Budget();
  private readonly matcher: Tuning['matcher'];

  constructor(
    private readonly pattern: Pattern,
    { hasBackReferences }: Features,
    private readonly rules: Rules,
    private readonly tuning: Tuning,
  ) {
    this.program = compileProgram(pattern, tuning.shortcuts ? 'shortcuts' : 'plain');
    this.matcher = hasBackReferences ? 'backtracker' : tuning.matcher;
    const backtracker = new Backtracker(this.program, rules);
    const planner = new Planner(pattern, rules.anchors, tuning);
    this.prober = new Prober(pattern, hasBackReferences, backtracker, planner, this.budget, tuning);
  }

  *search(request: SearchRequest): Task<Match | null> {
    const seen = this.glance(request);
    if (spend((typeof seen === 'number' ? seen : seen[1]) - request.from)) yield;
    return typeof seen === 'number' ? yield* this.finish(this.prober.begin(request, seen)) : seen;
  }

  /** As `search`, but straight through. Most searches are over before they need a task. */
  searchAtOnce(request: SearchRequest): Match | null {
    const seen = this.glance(request);
    if (typeof seen !== 'number') return seen;
    const search = this.prober.begin(request, seen);
    const outcome = this.prefersAutomata ? undefined : this.prober.advance(search);
    return outcome === undefined ? runToEnd(this.finish(search)) : outcome;
  }

  newAutomata(): Automata {
    return new Automata(this.pattern, this.rules, this.tuning);
  }

  private get prefersAutomata(): boolean {
    return this.matcher === 'adaptive' ? this.budget.prefersAutomata : this.matcher === 'automata';
  }

  private glance(request: SearchRequest): Match | number {
    return this.prefersAutomata ? request.from : this.prober.glance(request);
  }

  private *finish(search: Search): Task<Match | null> {
    let outcome: Match | null | undefined;
    while (outcome === undefined) {
      search.work = 0;
      if (search.isStuck && this.matcher === 'backtracker') outcome = yield* this.persist(search);
      else if (search.isStuck) outcome = (yield* this.retry(search)) ?? (yield* this.runAutomata(search));
      else if (this.prefersAutomata) outcome = yield* this.runAutomata(search);
      else outcome = this.prober.advance(search);
      if (spend(search.work)) yield;
    }
    return outcome;
  }

  /** Sees the attempt that is stuck through, however long it takes. */
  private *persist(search: Search): Task<Match | undefined> {
    const { request, starts } = search;
    const match = yield* this.backtrack(request, starts.at);
    starts.at += request.direction === 'backward' ? -1 : 1;
    search.isStuck = false;
    return match ?? undefined;
  }

  /** A long pattern, such as a yanked text, takes more than a ration to match even once. */
  private *retry({ request, starts }: Search): Task<Match | null> {
    const fuel = STEP_FUEL * this.pattern.size;
    const match = fuel > this.tuning.ration ? yield* this.backtrack(request, starts.at, fuel) : null;
    if (match) this.budget.backtracked(match[1] - match[0], 0);
    return match;
  }

  private *backtrack(request: SearchRequest, start: number, fuel = Infinity, choices = Infinity): Task<Match | null> {
    const { ration } = this.tuning;
    const backtracker = new Backtracker(this.program, this.rules);
    let match = backtracker.attempt(request, start, ration);
    while (backtracker.fuel < 0 && (fuel -= ration) > 0 && backtracker.openChoices < choices) {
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
    const fuel = GROUP_FUEL * (end - start);
    const match = this.matcher === 'adaptive' && (yield* this.backtrack(request, start, fuel, MOST_GROUP_CHOICES));
    return match || (yield* automata.groups(request, [start, end, ...Array<number>(2 * rules.groupCount).fill(-1)]));
  }
}
