// Help with a pattern that is invalid or finds nothing, and with a replacement written for JavaScript.
import { EmacsError } from '../../base/errors';
import { searchForward } from '../../engine/buffer/search';
import { emacsReplacement, emacsSpellings, hasLookaround } from '../../engine/search/javascript-spelling';
import type { BoxItem, Context } from '../../interaction/frontend';
import { compileRule } from './compiled-job';
import { jobFor, type ReplaceSpec } from './spec';

export const TAKE_HINT = 'M-s h';

/** A hint is worked out between two keys, so its search gives up after yielding this often. */
const MOST_YIELDS = 8;

export interface Hint {
  text: string;
  /** What taking the hint changes. */
  fix?: Partial<Pick<ReplaceSpec, 'from' | 'to'>>;
}

export function hintRow({ text, fix }: Hint): BoxItem {
  const taking = fix && { key: TAKE_HINT, description: `(${TAKE_HINT} or a click takes it)` };
  return { label: text, icon: 'lightbulb', ...taking };
}

/** The message of the error that `action` throws, if any. */
export function problemWith(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof EmacsError) return error.message;
    throw error;
  }
}

export function patternHint(context: Context, spec: ReplaceSpec): Hint | undefined {
  if ((spec.mode ?? (spec.regexp && 'regexp')) !== 'regexp') return undefined;
  const spellings = emacsSpellings(spec.from);
  const looksAround = hasLookaround(spec.from);
  if ((spellings.length === 0 && !looksAround) || tryPattern(context, spec) === 'found') return undefined;
  if (looksAround)
    return { text: 'Emacs has no lookahead or lookbehind: match the context in a group, and put it back with \\1' };
  const trials = spellings.map((from) => ({ from, outcome: tryPattern(context, { ...spec, from }) }));
  const { from } =
    trials.find(({ outcome }) => outcome === 'found') ?? trials.find(({ outcome }) => outcome === 'nothing') ?? {};
  return from === undefined ? undefined : { text: `In Emacs this pattern is ${withKeys(from)}`, fix: { from } };
}

export function replacementHint({ to, regexp }: ReplaceSpec): Hint | undefined {
  const spelling = regexp ? emacsReplacement(to) : to;
  return spelling === to
    ? undefined
    : { text: `In Emacs this replacement is ${withKeys(spelling)}`, fix: { to: spelling } };
}

function withKeys(spelling: string): string {
  const shown = spelling.replaceAll('\n', '⏎').replaceAll('\t', '⇥');
  const keys = [spelling.includes('\n') && '⏎ is C-q C-j', spelling.includes('\t') && '⇥ is TAB'].filter(Boolean);
  return keys.length > 0 ? `${shown}  (${keys.join(', ')})` : shown;
}

function tryPattern({ buffer, settings }: Context, spec: ReplaceSpec): 'invalid' | 'found' | 'nothing' {
  let found = false;
  const problem = problemWith(() => {
    const regexp = compileRule(jobFor(spec, '', settings), buffer, settings);
    found = [buffer.point, buffer.pointMin].some((from) => {
      const search = searchForward(buffer, regexp, from);
      let step = search.next();
      for (let left = MOST_YIELDS; left > 0 && !step.done; left--) step = search.next();
      search.return(null);
      return step.done && step.value !== null;
    });
  });
  return problem !== undefined ? 'invalid' : found ? 'found' : 'nothing';
}
