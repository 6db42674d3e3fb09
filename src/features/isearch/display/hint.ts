// Advice beside the echo: for who has pressed Ctrl+S to save, and for a regexp that was written for JavaScript.
import type { Task } from '../../../base/task';
import { InvalidRegexp } from '../../../engine/regexp/errors';
import { emacsSpellings } from '../../../engine/search/javascript-spelling';
import { findMatch } from '../../../engine/search/matches';
import { describeText } from './echo';
import type { Search } from '../search';

export const WAYS_ON = 'Esc leaves, C-h helps.';
export const NOT_SAVED = 'Not saved: Ctrl+X Ctrl+S saves.';

const SEARCHES_TO_LEARN = 10;
const SHORT_LINE = 50;
/** More than a screen shows. */
const MOST_LINES = 200;

/** Whether it is the kind of search that Ctrl+S starts. */
export function takesSaveKey({ settings, mode, now, sequence }: Search): boolean {
  return settings.keymap === 'emacs' && now.forward && mode === settings['search-default-mode'] && !sequence;
}

export function isNewToSearching({ context }: Search): boolean {
  return context.history.get('search-ring').length < SEARCHES_TO_LEARN;
}

export function hasUnsavedText({ context, now }: Search): boolean {
  return context.ports.documents.holding(now.buffer)?.isDirty ?? false;
}

/** The end of the line in sight that is nearest to point and leaves room for a remark. */
export function roomForRemark({ now: { buffer, point }, frontend }: Search): number {
  const ends: number[] = [];
  for (const { start, end } of frontend.visibleSpans()) {
    for (let at = start; at <= Math.min(end, buffer.size) && ends.length < MOST_LINES;) {
      const lineEnd = buffer.lineEnd(at, buffer.size);
      if (lineEnd - at <= SHORT_LINE) ends.push(lineEnd);
      at = lineEnd + 1;
    }
  }
  const own = buffer.lineEnd(point, buffer.size);
  const distance = (end: number): number => Math.abs(end - (end < own ? buffer.lineStart(point, 0) : own));
  return ends.sort((a, b) => distance(a) - distance(b))[0] ?? own;
}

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
