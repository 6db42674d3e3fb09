// A generated matcher is a JavaScript function that is written for one pattern, and tries a range of starts. It is
// several times as quick as the backtracker, to which it leaves any start that is hard: see matcher-code.ts.
import type { Pattern } from '../../pattern/pattern';
import type { Match, SearchRequest } from '../../types';
import type { MatchRules } from '../attempt';
import { MatcherCode } from './matcher-code';

export interface GeneratedMatcher {
  /** What is left of the last call's budget. */
  stepsLeft: number;
  /** The first match that starts from `first` to `last`, or else the first start that is not ruled out. */
  match(request: SearchRequest, first: number, last: number, steps: number): Match | number;
}

/** The code passes the ends of every group along in each call. */
const MOST_GROUPS = 30;

/** With `skipsRuns`, a start that fails rules out the rest of the run that the pattern begins with. */
export function generateMatcher(pattern: Pattern, rules: MatchRules, skipsRuns: boolean): GeneratedMatcher | undefined {
  // The code stops at the first match, not the longest. It could also find an empty match inside a surrogate pair.
  if (rules.posix || pattern.shortest === 0 || rules.groupCount > MOST_GROUPS) return undefined;
  const { source, scope } = new MatcherCode(pattern, rules, skipsRuns);
  try {
    return new Function(...scope.values.keys(), source)(...scope.values.values());
  } catch (error) {
    // A host may forbid code that is made at run time.
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}
