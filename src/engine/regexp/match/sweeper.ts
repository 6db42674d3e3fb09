// A matcher in JavaScript that is written for one pattern, and tries a row of starts. It is several times as quick as
// the backtracker, to which it leaves any start that is hard: see sweeper-code.ts.
import type { Pattern } from '../pattern/pattern';
import type { Match, SearchRequest } from '../types';
import type { Rules } from './backtracker';
import { SweeperCode } from './sweeper-code';

export interface Sweeper {
  /** What is left of the last ration. */
  fuel: number;
  /** The first match that starts from `first` to `last`, or else the first start that is not ruled out. */
  sweep(request: SearchRequest, first: number, last: number, fuel: number): Match | number;
}

/** With `skipsRuns`, a start that fails rules out the rest of the run that the pattern begins with. */
export function sweeperFor(pattern: Pattern, rules: Rules, skipsRuns: boolean): Sweeper | undefined {
  // An empty match could lie inside a surrogate pair.
  if (rules.posix || pattern.shortest === 0) return undefined;
  const { source, values } = new SweeperCode(pattern, rules, skipsRuns);
  try {
    return { fuel: 0, sweep: new Function(...values.keys(), source)(...values.values()) };
  } catch (error) {
    // A host may forbid code that is made at run time.
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}
