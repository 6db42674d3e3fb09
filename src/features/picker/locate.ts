// Finds a candidate in its document, which may have changed since it was searched.
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Term } from '../../engine/search/terms';
import { Section } from '../../lists/rows/section';
import { type Candidate, rowOf } from './candidates';
import { LineMatcher } from './line-matcher';

/** More matches of one term than a screen shows of a line. */
const MOST_MATCHES = 200;

export interface Location {
  buffer: Buffer;
  matches: Span[];
  /** The first match, or else the start of the line. */
  target: Span;
}

export function* locate(candidate: Candidate, terms: readonly Term[], settings: Settings): Task<Location> {
  const { buffer } = yield* candidate.source.origin.open();
  const { start, end } = lineOf(candidate, buffer);
  const line = { start, text: buffer.substring(start, end) };
  const columns = yield* new LineMatcher(terms, buffer, settings).matchesIn(line, MOST_MATCHES);
  const matches = columns.map((match) => ({ start: start + match.start, end: start + match.end }));
  return { buffer, matches, target: matches[0] ?? { start, end: start } };
}

function lineOf(candidate: Candidate, buffer: Buffer): Span {
  const { source, start, text } = candidate;
  const end = start + text.length;
  if (end <= buffer.size && buffer.substring(start, end) === text) return { start, end };
  const moved = new Section(source.origin, { rows: [rowOf(candidate, [])] }).target(buffer, 0).start;
  return { start: buffer.lineStart(moved, 0), end: buffer.lineEnd(moved, buffer.size) };
}
