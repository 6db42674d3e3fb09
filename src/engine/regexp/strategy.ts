// The one place that picks how to search. It tries the candidates that a prefilter finds, and changes to the automata
// when that turns out costly. It also cuts a search into slices, with a yield point after each.
import { LRUCache } from 'lru-cache';
import { runToEnd, spend, type Task } from '../../base/task';
import { splitsPair } from '../characters/code-points';
import { CandidateSearch, type SearchState } from './candidate-search';
import { CostModel } from './cost-model';
import type { MatchRules } from './match/attempt';
import { Automata } from './match/automata';
import { Backtracker } from './match/backtracker';
import { OVERFLOW } from './match/dfa';
import { compileProgram, type Program } from './match/program';
import type { PatternFeatures } from './pattern/analyse';
import type { Pattern } from './pattern/pattern';
import { PrefilterChooser } from './prefilter/chooser';
import type { Tuning } from './tuning';
import type { Match, SearchRequest } from './types';

/** How many steps the backtracker gets to find the groups of a match, for each unit of its length. */
const GROUP_STEPS = 40;
/** Enough to get through a pattern once, for each of its instructions. */
const STEPS_PER_INSTRUCTION = 12;
/** With more choices open than this, the groups are left to the Pike VM, which is slower but needs no stack. */
const MOST_GROUP_CHOICES = 2_000_000;

/** The automata's tables can be large, so only the regexps that used them last keep theirs. */
const recentAutomata = new LRUCache<Strategy, Automata>({ max: 6, memoMethod: (strategy) => strategy.newAutomata() });

export class Strategy {
  private readonly program: Program;
  private readonly candidateSearch: CandidateSearch;
  private readonly costs = new CostModel();
  private readonly matcher: Tuning['matcher'];

  constructor(
    private readonly pattern: Pattern,
    { hasBackReferences }: PatternFeatures,
    private readonly rules: MatchRules,
    private readonly tuning: Tuning,
  ) {
    this.program = compileProgram(pattern, tuning.shortcuts ? 'shortcuts' : 'plain');
    this.matcher = hasBackReferences ? 'backtracker' : tuning.matcher;
    const backtracker = new Backtracker(this.program, rules);
    const chooser = new PrefilterChooser(pattern, rules.anchors, tuning);
    this.candidateSearch = new CandidateSearch(pattern, hasBackReferences, backtracker, chooser, this.costs, tuning);
  }

  *search(request: SearchRequest): Task<Match | null> {
    const early = this.fastPath(request);
    if (spend((typeof early === 'number' ? early : early[1]) - request.from)) yield;
    return typeof early === 'number' ? yield* this.finish(this.candidateSearch.begin(request, early)) : early;
  }

  /** As `search`, but straight through. Most searches are over before they need a task. */
  searchAtOnce(request: SearchRequest): Match | null {
    const early = this.fastPath(request);
    if (typeof early !== 'number') return early;
    const search = this.candidateSearch.begin(request, early);
    const outcome = this.prefersAutomata ? undefined : this.candidateSearch.advance(search);
    return outcome === undefined ? runToEnd(this.finish(search)) : outcome;
  }

  newAutomata(): Automata {
    return new Automata(this.pattern, this.rules, this.tuning);
  }

  private get prefersAutomata(): boolean {
    return this.matcher === 'adaptive' ? this.costs.prefersAutomata : this.matcher === 'automata';
  }

  private fastPath(request: SearchRequest): Match | number {
    return this.prefersAutomata ? request.from : this.candidateSearch.fastPath(request);
  }

  private *finish(search: SearchState): Task<Match | null> {
    let outcome: Match | null | undefined;
    while (outcome === undefined) {
      search.steps = 0;
      if (search.ranOutOfSteps && this.matcher === 'backtracker') outcome = yield* this.finishAttempt(search);
      else if (search.ranOutOfSteps) {
        outcome = (yield* this.retryLongPattern(search)) ?? (yield* this.runAutomata(search));
      } else if (this.prefersAutomata) outcome = yield* this.runAutomata(search);
      else outcome = this.candidateSearch.advance(search);
      if (spend(search.steps)) yield;
    }
    return outcome;
  }

  /** Finishes the attempt that ran out of steps, however long it takes. */
  private *finishAttempt(search: SearchState): Task<Match | undefined> {
    const { request, candidates } = search;
    const match = yield* this.backtrack(request, candidates.at);
    candidates.at += request.direction === 'backward' ? -1 : 1;
    search.ranOutOfSteps = false;
    return match ?? undefined;
  }

  /** A long pattern, such as a yanked text, needs more than one slice to match even without backtracking. */
  private *retryLongPattern({ request, candidates }: SearchState): Task<Match | null> {
    const steps = STEPS_PER_INSTRUCTION * this.pattern.size;
    const match = steps > this.tuning.stepsPerSlice ? yield* this.backtrack(request, candidates.at, steps) : null;
    if (match) this.costs.backtracked(match[1] - match[0], 0);
    return match;
  }

  /** One attempt, in slices. It also gives null once it has taken `steps`, or has `choices` open. */
  private *backtrack(request: SearchRequest, start: number, steps = Infinity, choices = Infinity): Task<Match | null> {
    const { stepsPerSlice } = this.tuning;
    const backtracker = new Backtracker(this.program, this.rules);
    let match = backtracker.attempt(request, start, stepsPerSlice);
    while (backtracker.stepsLeft < 0 && (steps -= stepsPerSlice) > 0 && backtracker.openChoices < choices) {
      if (spend(stepsPerSlice - backtracker.stepsLeft)) yield;
      match = backtracker.resume(request, stepsPerSlice);
    }
    return match;
  }

  /** Undefined means that the DFA's table overflowed, and that backtracking gets another chance. */
  private *runAutomata(search: SearchState): Task<Match | null | undefined> {
    const { request, candidates, bound } = search;
    const { costs, rules } = this;
    const isBackward = request.direction === 'backward';
    let [lowest, highest] = isBackward ? [bound, candidates.at] : [candidates.at, bound];
    if (splitsPair(request.text, lowest)) lowest++;
    if (splitsPair(request.text, highest)) highest--;
    if (lowest > highest) return null;

    const automata = recentAutomata.memo(this);
    const shouldAbort = (): boolean => !search.ranOutOfSteps && !costs.dfaOverflows && this.matcher === 'adaptive';
    const ends = yield* automata[isBackward ? 'backward' : 'forward'](request, lowest, highest, shouldAbort);
    if (ends === OVERFLOW) {
      costs.dfaOverflowed(this.pattern.size);
      return undefined;
    }
    if (typeof ends === 'number') {
      costs.ranAutomata(highest - lowest);
      return null;
    }
    const [start, end] = ends;
    costs.ranAutomata(isBackward ? highest - start : end - lowest);
    if (rules.groupCount === 0) return ends;
    if (this.matcher === 'adaptive') {
      const match = yield* this.backtrack(request, start, GROUP_STEPS * (end - start), MOST_GROUP_CHOICES);
      if (match) return match;
    }
    return yield* automata.groups(request, [start, end, ...Array<number>(2 * rules.groupCount).fill(-1)]);
  }
}
