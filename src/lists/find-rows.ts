// Which lines of one buffer an occur list shows.
import { spend, type Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import { searchForward } from '../engine/buffer/search';
import type { Span } from '../engine/buffer/span';
import { codePointAt, widthOf } from '../engine/characters/code-points';
import { searchText } from '../engine/regexp/search-text';
import type { Regexp } from '../engine/regexp/types';
import type { Context } from '../interaction/frontend';
import { argument } from '../interaction/prompts/arguments';
import { type Row, RowWalk } from './rows/row-walk';

export interface Findings {
  rows: Row[];
  matchCount: number;
  entryCount: number;
  contextLines?: number;
}

export interface Scope {
  /** In order. Without them, all the accessible text. */
  regions?: readonly Span[];
  /** So many lines around each entry, or if negative, before it. */
  contextLines?: number;
  /** The line at this offset is shown even if it does not match. */
  current?: number;
}

export function* findRows(buffer: Buffer, regexp: Regexp, scope: Scope = {}): Task<Findings> {
  const { regions = [{ start: buffer.pointMin, end: buffer.pointMax }], contextLines = 0, current } = scope;
  const walk = new RowWalk(buffer, contextLines, current);
  let matchCount = 0;
  let entryCount = 0;
  let at = buffer.pointMin;
  for (const region of regions) {
    for (at = Math.max(at, buffer.lineStart(region.start)); at < region.end;) {
      const match = yield* searchForward(buffer, regexp, at, region.end);
      if (!match) break;
      const lines = { start: buffer.lineStart(match[0], at), end: buffer.lineEnd(match[1]) };
      const matches = yield* matchesIn(buffer.substring(lines.start, lines.end), regexp);
      yield* walk.addEntry(lines, matches);
      entryCount++;
      matchCount += matches.length / 2;
      at = lines.end + 1;
    }
  }
  if (entryCount > 0) yield* walk.finish();
  return { rows: walk.rows, matchCount, entryCount, contextLines };
}

/** Emacs counts an entry's matches anew, in its lines alone, and an empty one that it has to look for twice. */
function* matchesIn(text: string, regexp: Regexp): Task<number[]> {
  if (!text) return [0, 0];
  const matches: number[] = [];
  for (let from = 0; from < text.length;) {
    const match = yield* searchText(regexp, text, from);
    if (!match) break;
    const [start, end] = match;
    matches.push(start, end);
    from = end > from ? end : from + widthOf(codePointAt(text, from));
    if (spend(50)) yield;
  }
  return matches;
}

export function contextLinesOf(context: Context): number {
  const { prefix, settings } = context;
  const given = argument(context, 'contextLines', 'number') ?? prefix;
  return Math.trunc(given ?? settings['list-matching-lines-default-context-lines']);
}
