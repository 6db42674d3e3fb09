// Which lines of one buffer an occur list shows.
import { spend, type Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import { matchSpan } from '../engine/buffer/search';
import type { Span } from '../engine/buffer/span';
import { codePointAt, widthOf } from '../engine/characters/code-points';
import { searchText } from '../engine/regexp/search-text';
import type { Match, Regexp } from '../engine/regexp/types';
import { eachMatch, type MatchSource, nextMatch } from '../engine/search/matches';
import type { Context } from '../interaction/frontend';
import { argument } from '../interaction/prompts/arguments';
import { type Row, RowWalk } from './rows/row-walk';

const NEWLINE = 10;
export const LONGEST_NOTE = 300;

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
      const matches = yield* source.regexp.readsCode ? codeMatchesFrom(source, match, lines) : matchesIn(source, lines);
      yield* walk.addEntry(lines, matches);
      entryCount++;
      matchCount += matches.length / 2;
      at = lines.end + 1;
    }
  }
  if (entryCount > 0) yield* walk.finish();
  return { rows: walk.rows, matchCount, entryCount, contextLines };
}

export interface RowMatch extends Span, Pick<Row, 'note' | 'contextLines'> {
  /** What the search found there, if that has been replaced. */
  was?: string;
}

/** The very matches that a replace would meet. Occur's differ: it passes over the line after one that ends in a newline. */
export function* findEveryMatch({ buffer, regexp, filter }: MatchSource, contextLines: number): Task<Findings> {
  const matches: Span[] = [];
  const lastEnd = buffer.charBefore(buffer.size) === NEWLINE ? buffer.size - 1 : buffer.size;
  const add = ([start, end]: Match): void => {
    const isSpare = start === end && (start === matches.at(-1)?.end || start > lastEnd || buffer.size === 0);
    if (!isSpare) matches.push({ start, end });
  };
  yield* eachMatch(buffer, regexp, { start: 0, end: buffer.size }, add, filter);
  return yield* rowsOf(buffer, matches, contextLines);
}

/** `matches` are in order. */
export function* rowsOf(buffer: Buffer, matches: readonly RowMatch[], contextLines: number): Task<Findings> {
  const walk = new RowWalk(buffer, contextLines);
  let entryCount = 0;
  for (let next = 0; next < matches.length; entryCount++) {
    const lines = { start: buffer.lineStart(matches[next].start), end: buffer.lineEnd(matches[next].start) };
    const columns: number[] = [];
    const more: Pick<Row, 'replaced' | 'note' | 'contextLines'> = {};
    for (; matches[next]?.start <= lines.end; next++) {
      const { start, end, was, note, contextLines: own } = matches[next];
      if (was !== undefined) (more.replaced ??= new Map()).set(columns.length / 2, was);
      if (note) more.note = joinedNotes(more.note, note);
      if (own !== undefined) more.contextLines = Math.max(own, more.contextLines ?? own);
      columns.push(start - lines.start, end - lines.start);
      // The line end of its last line does not bring in the next.
      if (end - 1 > lines.end) lines.end = buffer.lineEnd(end - 1);
      if (spend(10)) yield;
    }
    yield* walk.addEntry(lines, columns, more);
  }
  if (entryCount > 0) yield* walk.finish();
  return { rows: walk.rows, matchCount: matches.length, entryCount, contextLines };
}

function joinedNotes(first: Row['note'], second: NonNullable<Row['note']>): Row['note'] {
  if (!first) return second;
  const isNew = first.text.length < LONGEST_NOTE && !first.text.includes(second.text);
  return { text: isNew ? `${first.text} • ${second.text}` : first.text, isError: first.isError || second.isError };
}

/** A slice of a string keeps all of it alive, and a list must not hold on to every file that it quotes. */
export function detached(findings: Findings): Findings {
  const texts = JSON.parse(JSON.stringify(findings.rows.map(({ text }) => text))) as string[];
  findings.rows.forEach((row, index) => {
    row.text = texts[index];
    row.replaced &&= new Map(JSON.parse(JSON.stringify([...row.replaced])));
  });
  return findings;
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

/** Code cannot be read in some lines alone. A further match that starts in them adds its own lines to `lines`. */
function* codeMatchesFrom(source: MatchSource<Regexp>, first: Match, lines: Span): Task<number[]> {
  const { buffer } = source;
  const matches: number[] = [];
  for (let match: Match | null = first; match && match[0] <= lines.end;) {
    const { start, end }: Span = matchSpan(match);
    matches.push(start - lines.start, end - lines.start);
    if (end > lines.end) lines.end = buffer.lineEnd(end);
    const from = end > start ? end : end + widthOf(buffer.charAfter(end));
    match = from < lines.end ? yield* nextMatch(source, from) : null;
  }
  return matches;
}

export function contextLinesOf(context: Context): number {
  const { prefix, settings } = context;
  const given = argument(context, 'contextLines', 'number') ?? prefix;
  return Math.trunc(given ?? settings['list-matching-lines-default-context-lines']);
}
