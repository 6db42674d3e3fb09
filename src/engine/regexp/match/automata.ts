// Searching in time linear in the text, for a pattern without back references. One pass finds one end of the match,
// a pass the other way finds the other, and only then are the groups worked out.
import { lazy } from '../../../base/lazy';
import type { Task } from '../../../base/task';
import { splitsPair } from '../../characters/code-points';
import { featuresOf } from '../pattern/analyse';
import { asInteger, type Pattern } from '../pattern/pattern';
import type { Tuning } from '../tuning';
import type { Match, SearchRequest } from '../types';
import { Alphabet } from './alphabet';
import type { Rules } from './backtracker';
import { Dfa, NO_MATCH, type Pass } from './dfa';
import { findGroups } from './groups';
import { compileProgram } from './program';
import { Stepper } from './stepper';

/** A match's ends, or what a pass gave in their place: NO_MATCH or OVERFLOW. */
export type Ends = [start: number, end: number] | number;

export class Automata {
  private readonly stepper: Stepper;
  private readonly first: Dfa;
  private readonly longest: Dfa;
  private readonly reversed: () => Dfa;

  constructor(
    private readonly pattern: Pattern,
    private readonly rules: Rules,
    { dfaCapacity: capacity, ration }: Tuning,
  ) {
    const alphabet = new Alphabet(featuresOf(pattern), rules.anchors);
    this.stepper = new Stepper(compileProgram(pattern, 'plain'), rules.anchors);
    this.first = new Dfa(this.stepper, alphabet, { reversed: false, longest: false, capacity, ration });
    this.longest = new Dfa(this.stepper, alphabet, { reversed: false, longest: true, capacity, ration });
    this.reversed = lazy(() => {
      const stepper = new Stepper(compileProgram(pattern, 'reversed'), rules.anchors);
      return new Dfa(stepper, alphabet, { reversed: true, longest: true, capacity, ration });
    });
  }

  /** The first match that starts from `lowest` to `highest`. */
  *forward(request: SearchRequest, lowest: number, highest: number, givesUp: Pass['givesUp']): Task<Ends> {
    if (lowest === highest) return yield* this.from(request, lowest);
    const end = yield* this.first.run(request, { from: lowest, to: request.stop, lastStart: highest, givesUp });
    if (end < 0) return end;
    const { shortest, longest } = this.pattern;
    if (shortest === longest) return [end - asInteger(shortest), end];
    const start = yield* this.reversed().run(request, { from: end, to: lowest, lastStart: end });
    return this.rules.posix ? yield* this.from(request, start) : [start, end];
  }

  /** The last match that starts from `lowest` to `highest`. */
  *backward(request: SearchRequest, lowest: number, highest: number, givesUp: Pass['givesUp']): Task<Ends> {
    const from = Math.min(request.stop, highest + asInteger(this.pattern.longest));
    const pass = { from: splitsPair(request.text, from) ? from - 1 : from, to: lowest, lastStart: lowest };
    const start = yield* this.reversed().run(request, { ...pass, enough: highest, givesUp });
    return start < 0 || start > highest ? Math.min(start, NO_MATCH) : yield* this.from(request, start);
  }

  /** Fills in the groups of a match that has only its ends. */
  groups(request: SearchRequest, match: Match): Task<Match> {
    return findGroups(this.stepper, request, match);
  }

  private *from(request: SearchRequest, start: number): Task<Ends> {
    const dfa = this.rules.posix ? this.longest : this.first;
    const end = yield* dfa.run(request, { from: start, to: request.stop, lastStart: start });
    return end < 0 ? end : [start, end];
  }
}
