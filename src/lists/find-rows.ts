// Which lines of one buffer an occur list shows.
import { spend, type Task } from '../base/task';
import type { Span } from '../engine/buffer/span';
import { codePointAt, widthOf } from '../engine/characters/code-points';
import { searchText } from '../engine/regexp/search-text';
import type { Regexp } from '../engine/regexp/types';
import { type MatchSource, nextMatch } from '../engine/search/matches';
import type { Context } from '../interaction/frontend';
import { argument } from '../interaction/prompts/arguments';
import { type Row, RowWalk } from './rows/row-walk';

export interface Findings {
  rows: Row[];
  matchCount: number;
  entryCount: number;
  contextLines?: number;
}

export interface RowOptions {
  /** In order. Without them, all the accessible text. */
  regions?: readonly Span[];
  /** So many lines around each entry, or if negative, before it. */
  contextLines?: number;
  /** The line at this offset is shown even if it does not match. */
  current?: number;
}

export function* findRows(source: MatchSource<Regexp>, options: RowOptions = {}): Task<Findings> {
  const { buffer } = source;
  const { regions = [{ start: buffer.pointMin, end: buffer.pointMax }], contextLines = 0, current } = options;
  const walk = new RowWalk(buffer, contextLines, current);
  let matchCount = 0;
  let entryCount = 0;
  let at = buffer.pointMin;
  for (const region of regions) {
    for (at = Math.max(at, buffer.lineStart(region.start)); at < region.end;) {
      const match = yield* nextMatch(source, at, region.end);
      if (!match) break;
      const lines = { start: buffer.lineStart(match[0], at), end: buffer.lineEnd(match[1]) };
      const matches = yield* matchesIn(source, lines);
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
function* matchesIn({ buffer, regexp, filter }: MatchSource<Regexp>, lines: Span): Task<number[]> {
  const text = buffer.substring(lines.start, lines.end);
  if (!text) return [0, 0];
  const matches: number[] = [];
  for (let from = 0; from < text.length;) {
    const match = yield* searchText(regexp, text, from);
    if (!match) break;
    const [start, end] = match;
    if (!filter || (yield* filter([lines.start + start, lines.start + end]))) matches.push(start, end);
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
