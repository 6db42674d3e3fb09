// Help with a regexp that was written for JavaScript.
import type { Task } from '../../../base/task';
import { InvalidRegexp } from '../../../engine/regexp/errors';
import { emacsSpellings } from '../../../engine/search/javascript-spelling';
import { findMatch } from '../../../engine/search/matches';
import { describeText } from './echo';
import type { Search } from '../search';

function* finds(search: Search, text: string): Task<boolean> {
  const { buffer } = search.now;
  const regexp = search.compile(search.query(false, text));
  if (regexp instanceof InvalidRegexp) return false;
  return (yield* findMatch(buffer, regexp, { forward: true, from: buffer.pointMin }, search.filter())) !== null;
}

/** The Emacs spelling of a regexp that finds nothing, if that spelling finds something. */
export function* spellingHint(search: Search): Task<string | undefined> {
  const { text, failing, problem } = search.now;
  const spellings = search.mode === 'regexp' && (failing || problem) ? emacsSpellings(text) : [];
  if (spellings.length === 0 || (yield* finds(search, text))) return undefined;
  for (const spelling of spellings) {
    if (yield* finds(search, spelling)) return `In Emacs this pattern is ${describeText(spelling)}`;
  }
  return undefined;
}
