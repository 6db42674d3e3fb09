// Searching in time linear in the text, for a pattern without back references. One pass finds one end of the match,
// a pass the other way finds the other. Each pass is a DFA's; only then does the Pike VM work out the groups.
import { lazy } from '../../../base/lazy';
import type { Task } from '../../../base/task';
import { splitsPair } from '../../characters/code-points';
import { featuresOf } from '../pattern/analyse';
import { asInteger, type Pattern } from '../pattern/pattern';
import type { Tuning } from '../tuning';
import type { Match, SearchRequest } from '../types';
import { Alphabet } from './alphabet';
import type { MatchRules } from './attempt';
import { Dfa, NO_MATCH, type Pass } from './dfa';
import { findGroups } from './groups';
import { PikeVm } from './pike-vm';
import { compileProgram } from './program';

/** A match's ends, or what a pass gave in their place: NO_MATCH or OVERFLOW. */
export type Ends = [start: number, end: number] | number;

export class Automata {
  private readonly vm: PikeVm;
  /** Finds the end of the match that the backtracker would find. */
  private readonly first: Dfa;
  /** Finds the end of the longest match, for the `posix-` searches. */
  private readonly longest: Dfa;
  /** Reads backward, and finds starts. */
  private readonly reversed: () => Dfa;

  constructor(
    private readonly pattern: Pattern,
    private readonly rules: MatchRules,
    { dfaCapacity: capacity, stepsPerSlice }: Tuning,
  ) {
    const alphabet = new Alphabet(featuresOf(pattern), rules.anchors);
    this.vm = new PikeVm(compileProgram(pattern, 'plain'), rules.anchors);
    this.first = new Dfa(this.vm, alphabet, { reversed: false, longest: false, capacity, stepsPerSlice });
    this.longest = new Dfa(this.vm, alphabet, { reversed: false, longest: true, capacity, stepsPerSlice });
    this.reversed = lazy(() => {
      const vm = new PikeVm(compileProgram(pattern, 'reversed'), rules.anchors);
      return new Dfa(vm, alphabet, { reversed: true, longest: true, capacity, stepsPerSlice });
    });
  }

  /** The first match that starts from `lowest` to `highest`. */
  *forward(request: SearchRequest, lowest: number, highest: number, shouldAbort: Pass['shouldAbort']): Task<Ends> {
    if (lowest === highest) return yield* this.matchAt(request, lowest);
    const end = yield* this.first.run(request, { from: lowest, to: request.stop, lastStart: highest, shouldAbort });
    if (end < 0) return end;
    const { shortest, longest } = this.pattern;
    if (shortest === longest) return [end - asInteger(shortest), end];
    const start = yield* this.reversed().run(request, { from: end, to: lowest, lastStart: end });
    return this.rules.posix ? yield* this.matchAt(request, start) : [start, end];
  }

  /** The last match that starts from `lowest` to `highest`. */
  *backward(request: SearchRequest, lowest: number, highest: number, shouldAbort: Pass['shouldAbort']): Task<Ends> {
    const from = Math.min(request.stop, highest + asInteger(this.pattern.longest));
    const pass = { from: splitsPair(request.text, from) ? from - 1 : from, to: lowest, lastStart: lowest };
    const start = yield* this.reversed().run(request, { ...pass, stopAfter: highest, shouldAbort });
    return start < 0 || start > highest ? Math.min(start, NO_MATCH) : yield* this.matchAt(request, start);
  }

  /** Fills in the groups of a match that has only its ends. */
  groups(request: SearchRequest, match: Match): Task<Match> {
    return findGroups(this.vm, request, match);
  }

  private *matchAt(request: SearchRequest, start: number): Task<Ends> {
    const dfa = this.rules.posix ? this.longest : this.first;
    const end = yield* dfa.run(request, { from: start, to: request.stop, lastStart: start });
    return end < 0 ? end : [start, end];
  }
}
