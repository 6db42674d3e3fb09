// keep-lines, flush-lines and their relatives. Each finds all its lines before it changes any, so that a preview
// can show them and a C-g leaves the text whole.
import { spend, type Task } from '../../base/task';
import { Buffer } from '../buffer/buffer';
import type { Span } from '../buffer/span';
import { widthOf } from '../characters/code-points';
import type { Match, Regexp } from '../regexp/types';
import { type MatchFilter, nextMatch } from '../search/matches';

/** Whole lines, in order. Lines that a match runs across are one span. */
export type LineFinder = (buffer: Buffer, regexp: Regexp, range: Span, filter?: MatchFilter) => Task<Span[]>;

export interface Copied {
  count: number;
  text: string;
}

export function fromPoint(buffer: Buffer): Span {
  return { start: buffer.point, end: buffer.pointMax };
}

function nextLine(buffer: Buffer, offset: number): number {
  return Math.min(buffer.lineEnd(offset) + 1, buffer.pointMax);
}

function past(buffer: Buffer, [start, end]: Match): number {
  return start < end ? end : end + widthOf(buffer.charAfter(end));
}

function linesOf(buffer: Buffer, [start, end]: Match): Span {
  return { start: buffer.lineStart(start), end: nextLine(buffer, end) };
}

export function* matchingLines(
  buffer: Buffer,
  regexp: Regexp,
  { start, end }: Span,
  filter?: MatchFilter,
): Task<Span[]> {
  const lines: Span[] = [];
  for (let at = start; at < end; at = lines.at(-1)!.end) {
    const match = yield* nextMatch({ buffer, regexp, filter }, at, end);
    if (!match) break;
    lines.push(linesOf(buffer, match));
  }
  return lines;
}

/** Emacs deletes as it goes: once the first line has gone, anchors take the next one for the start of the buffer. */
export function* flushedLines(
  buffer: Buffer,
  regexp: Regexp,
  { start, end }: Span,
  filter?: MatchFilter,
): Task<Span[]> {
  if (!/\\[`bB]/.test(regexp.source)) return yield* matchingLines(buffer, regexp, { start, end }, filter);
  const rest = new Buffer(buffer.text());
  rest.narrow(buffer.pointMin, buffer.pointMax);
  const lines: Span[] = [];
  for (let at = start; at < end; at = rest.pointMin) {
    const match = yield* nextMatch({ buffer: rest, regexp, filter }, at, end);
    if (!match || rest.lineStart(match[0]) > rest.pointMin) {
      return lines.concat(yield* matchingLines(rest, regexp, { start: at, end }, filter));
    }
    lines.push(linesOf(rest, match));
    rest.narrow(lines.at(-1)!.end, rest.pointMax);
  }
  return lines;
}

/** The lines that lie wholly within `range` and that no match touches. */
export function* unmatchedLines(buffer: Buffer, regexp: Regexp, range: Span, filter?: MatchFilter): Task<Span[]> {
  const end = range.end === buffer.pointMax ? range.end : buffer.lineStart(range.end);
  const lines: Span[] = [];
  let kept = buffer.lineStart(range.start) === range.start ? range.start : nextLine(buffer, range.start);
  for (let at = kept; at < end;) {
    const match = yield* nextMatch({ buffer, regexp, filter }, at, end);
    const next = match ? buffer.lineStart(match[0], Math.min(kept, match[0])) : end;
    if (kept < next) lines.push({ start: kept, end: next });
    if (!match) break;
    if (match[1] >= kept) kept = nextLine(buffer, match[1]);
    at = regexp.spansLines ? past(buffer, match) : kept;
  }
  return lines;
}

export function* howMany(
  buffer: Buffer,
  regexp: Regexp,
  { start, end } = fromPoint(buffer),
  filter?: MatchFilter,
): Task<number> {
  let count = 0;
  for (let at = start; at < end; count++) {
    const match = yield* nextMatch({ buffer, regexp, filter }, at, end);
    if (!match) break;
    at = past(buffer, match);
  }
  return count;
}

export function* deleteLines(buffer: Buffer, lines: Span[]): Task {
  let deleted = 0;
  for (const { start, end } of lines) {
    buffer.replace(start - deleted, end - deleted, '');
    deleted += end - start;
    if (spend(50)) yield;
  }
}

export function copyLines(buffer: Buffer, lines: Span[]): Copied {
  return { count: lines.length, text: lines.map(({ start, end }) => buffer.substring(start, end)).join('') };
}

export function* keepLines(buffer: Buffer, regexp: Regexp, range = fromPoint(buffer)): Task {
  buffer.point = range.start;
  yield* deleteLines(buffer, yield* unmatchedLines(buffer, regexp, range));
}

export function* flushLines(buffer: Buffer, regexp: Regexp, range = fromPoint(buffer)): Task<number> {
  buffer.point = range.start;
  const lines = yield* flushedLines(buffer, regexp, range);
  yield* deleteLines(buffer, lines);
  return lines.length;
}

export function* killMatchingLines(buffer: Buffer, regexp: Regexp, range = fromPoint(buffer)): Task<Copied> {
  buffer.point = range.start;
  const lines = yield* flushedLines(buffer, regexp, range);
  const copied = copyLines(buffer, lines);
  yield* deleteLines(buffer, lines);
  return copied;
}

export function* copyMatchingLines(buffer: Buffer, regexp: Regexp, range = fromPoint(buffer)): Task<Copied> {
  buffer.point = range.start;
  return copyLines(buffer, yield* matchingLines(buffer, regexp, range));
}
