// Help with either half of a replace that was written for JavaScript.
import { emacsReplacement } from '../../engine/search/javascript-spelling';
import type { Context } from '../../interaction/frontend';
import { type Hint, patternHint, withKeys } from '../../interaction/prompts/hints';
import { compileRule } from '../compiled-job';
import { jobFor, type ReplaceSpec } from '../spec';

export function specHint(context: Context, spec: ReplaceSpec): Hint | undefined {
  const { buffer, settings } = context;
  if ((spec.mode ?? (spec.regexp && 'regexp')) !== 'regexp') return undefined;
  return patternHint(buffer, spec.from, (from) =>
    compileRule(jobFor({ ...spec, from }, '', settings), buffer, settings),
  );
}

export function replacementHint({ to, regexp, mode }: ReplaceSpec): Hint | undefined {
  const spelling = regexp && mode !== 'code' ? emacsReplacement(to) : to;
  return spelling === to
    ? undefined
    : { text: `In Emacs this replacement is ${withKeys(spelling)}`, fix: { to: spelling } };
}
