// Help with a pattern that is invalid or finds nothing.
import { EmacsError } from '../../base/errors';
import type { Buffer } from '../../engine/buffer/buffer';
import { searchForward } from '../../engine/buffer/search';
import type { Regexp } from '../../engine/regexp/types';
import { emacsSpellings, hasLookaround } from '../../engine/search/javascript-spelling';
import type { BoxItem } from '../frontend';

export const TAKE_HINT = 'M-s h';

/** A hint is worked out between two keys, so its search gives up after yielding this often. */
const MOST_YIELDS = 8;

export interface Hint {
  text: string;
  /** What taking the hint changes. */
  fix?: { from?: string; to?: string };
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

export function patternHint(buffer: Buffer, regexp: string, compile: (regexp: string) => Regexp): Hint | undefined {
  const spellings = emacsSpellings(regexp);
  const looksAround = hasLookaround(regexp);
  const outcomeOf = (from: string): Outcome => tryPattern(buffer, () => compile(from));
  if ((spellings.length === 0 && !looksAround) || outcomeOf(regexp) === 'found') return undefined;
  if (looksAround)
    return { text: 'Emacs has no lookahead or lookbehind: match the context in a group, and put it back with \\1' };
  const trials = spellings.map((from) => ({ from, outcome: outcomeOf(from) }));
  const { from } =
    trials.find(({ outcome }) => outcome === 'found') ?? trials.find(({ outcome }) => outcome === 'nothing') ?? {};
  return from === undefined ? undefined : { text: `In Emacs this pattern is ${withKeys(from)}`, fix: { from } };
}

export function withKeys(spelling: string): string {
  const shown = spelling.replaceAll('\n', '⏎').replaceAll('\t', '⇥');
  const keys = [spelling.includes('\n') && '⏎ is C-q C-j', spelling.includes('\t') && '⇥ is TAB'].filter(Boolean);
  return keys.length > 0 ? `${shown}  (${keys.join(', ')})` : shown;
}

export function findsSomething(buffer: Buffer, compile: () => Regexp): boolean {
  return tryPattern(buffer, compile) === 'found';
}

type Outcome = 'invalid' | 'found' | 'nothing';

function tryPattern(buffer: Buffer, compile: () => Regexp): Outcome {
  let found = false;
  const problem = problemWith(() => {
    const regexp = compile();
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
