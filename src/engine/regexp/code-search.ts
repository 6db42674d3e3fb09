// How a regexp with steps through code searches. The automata read one character at a time, so they cannot take such
// steps. The backtracker tries each candidate instead, and stays linear by never coming to the same choice twice.
import { lazy } from '../../base/lazy';
import { runToEnd, spend, type Task } from '../../base/task';
import { splitsPair } from '../characters/code-points';
import { type Language, mapOfText } from '../code/code-map';
import type { MatchRules } from './match/attempt';
import { Backtracker } from './match/backtracker';
import { compileProgram, type Program } from './match/program';
import { Visited } from './match/visited';
import { longestLiteral, type PatternFeatures } from './pattern/analyse';
import type { Pattern } from './pattern/pattern';
import { BackwardCandidates, ForwardCandidates, NO_MORE, NOT_YET } from './prefilter/candidates';
import { PrefilterChooser } from './prefilter/chooser';
import type { Tuning } from './tuning';
import type { CodeSource, Match, SearchRequest } from './types';

/** What it costs to look at a candidate, in steps. */
const CANDIDATE_COST = 4;

export class CodeSearch {
  private readonly program: Program;
  private readonly chooser: PrefilterChooser;
  private readonly remembers: boolean;
  /** Trying a start reads all the code before it. That is spared where this text does not follow. */
  private readonly literal: string;

  constructor(
    pattern: Pattern,
    { hasBackReferences }: PatternFeatures,
    private readonly rules: MatchRules,
    private readonly tuning: Tuning,
    private readonly language: Language,
  ) {
    this.remembers = tuning.shortcuts && !hasBackReferences;
    this.program = compileProgram(pattern, this.remembers ? 'visits' : tuning.shortcuts ? 'shortcuts' : 'plain');
    this.literal = tuning.shortcuts ? longestLiteral(pattern) : '';
    this.chooser = new PrefilterChooser(pattern, rules.anchors, tuning);
  }

  *search(request: SearchRequest, source: CodeSource = this.sourceOf(request.text)): Task<Match | null> {
    const { program, chooser } = this;
    const { stepsPerSlice } = this.tuning;
    const { text, direction, from, bound, stop } = request;
    const onward = direction === 'backward' ? -1 : 1;
    const candidates =
      direction === 'backward'
        ? new BackwardCandidates(request, chooser.prefilter, Math.min(from, stop), bound, stepsPerSlice)
        : new ForwardCandidates(request, chooser.prefilter, from, Math.min(bound, stop), stepsPerSlice);
    const visited = this.remembers ? new Visited(program.instructions.length * (program.depth + 1)) : undefined;
    const backtracker = new Backtracker(program, this.rules, { source, visited });
    let literalAt = direction === 'forward' && bound >= stop ? -1 : Infinity;
    for (let { scanned } = candidates, start; (start = candidates.next()) !== NO_MORE;) {
      const distance = Math.abs(candidates.scanned - scanned);
      ({ scanned } = candidates);
      chooser.noteProgress(distance, text);
      if (spend(distance + CANDIDATE_COST)) yield;
      if (start === NOT_YET) continue;
      candidates.at = start + onward;
      if (splitsPair(text, start) || !chooser.startNeedle.mayBeAt(text, start)) continue;
      if (literalAt < start) {
        const found = text.slice(start, stop).indexOf(this.literal);
        if (found < 0) return null;
        literalAt = start + found;
      }
      let match = backtracker.attempt(request, start, stepsPerSlice);
      for (;;) {
        if (spend(stepsPerSlice - backtracker.stepsLeft)) yield;
        if (backtracker.stepsLeft >= 0) break;
        match = backtracker.resume(request, stepsPerSlice);
      }
      if (match) return match;
    }
    return null;
  }

  searchAtOnce(request: SearchRequest): Match | null {
    return runToEnd(this.search(request));
  }

  private sourceOf(text: string): CodeSource {
    return { start: 0, map: lazy(() => mapOfText(text, this.language)) };
  }
}
