// The search primitives. They give a match in buffer offsets and leave point alone.
import { EmacsError } from '../../base/errors';
import { spend, type Task } from '../../base/task';
import type { Match, Searchable, SearchRequest } from '../regexp/types';
import type { Buffer } from './buffer';
import { codeSource } from './code-maps';
import type { Span } from './span';

/** After an edit the text is in pieces. So much is searched first, since a match there spares joining the rest. */
const NEARBY = 1024;
/** What one search costs at least, in the units of `spend`. */
const SEARCH_COST = 100;

export type BufferSearch = Pick<SearchRequest, 'direction' | 'from' | 'bound' | 'stop' | 'point'>;

/** A regexp, or something that has its own way to search the one buffer that it was made for. */
export type Searcher = Searchable | { searchBuffer(wanted: BufferSearch): Task<Match | null> };

export function searchForward(
  buffer: Buffer,
  regexp: Searcher,
  from = buffer.point,
  bound = buffer.pointMax,
): Task<Match | null> {
  return search(buffer, regexp, { direction: 'forward', from, bound, stop: bound, point: from });
}

export function searchBackward(
  buffer: Buffer,
  regexp: Searcher,
  from = buffer.point,
  bound = buffer.pointMin,
): Task<Match | null> {
  return search(buffer, regexp, { direction: 'backward', from, bound, stop: from, point: from });
}

export function lookingAt(
  buffer: Buffer,
  regexp: Searcher,
  at = buffer.point,
  stop = buffer.pointMax,
): Task<Match | null> {
  return search(buffer, regexp, { direction: 'at', from: at, bound: at, stop, point: at });
}

export function* search(buffer: Buffer, regexp: Searcher, wanted: BufferSearch): Task<Match | null> {
  if (spend(SEARCH_COST)) yield;
  if ('searchBuffer' in regexp) return yield* regexp.searchBuffer(wanted);
  for (const { direction, from, bound, stop, point } of splitAtBarrier(buffer, regexp, wanted)) {
    const { text, start } = buffer.pieceCovering(Math.min(from, bound), stop);
    const request = {
      text,
      before: buffer.charBefore(start),
      after: buffer.charAfter(start + text.length),
      direction,
      from: from - start,
      bound: bound - start,
      stop: stop - start,
      point: point - start,
    };
    const match = yield* regexp.search(request, codeSource(buffer, regexp, start));
    if (!match) continue;
    if (start > 0) for (let index = 0; index < match.length; index++) if (match[index] >= 0) match[index] += start;
    return match;
  }
  return null;
}

/**
 * A barrier is a character that no match can hold, so that the text on each side can be searched alone. This finds
 * one from `from` towards `limit`: any that is nearby, or else a newline.
 */
function barrier(buffer: Buffer, regexp: Searchable, from: number, limit: number): number | undefined {
  const forward = limit > from;
  const nearby = buffer.substring(forward ? from : from - NEARBY, forward ? from + NEARBY : from);
  for (let i = 0; i < nearby.length; i++) {
    const unit = nearby.charCodeAt(i);
    if (unit < 0xd800 && !regexp.canHold(unit)) return (forward ? from : from - NEARBY) + i;
  }
  if (regexp.spansLines) return undefined;
  const offset = forward ? buffer.lineEnd(from, limit) : buffer.lineStart(from, limit);
  if (offset === limit) return undefined;
  return forward ? offset : offset - 1;
}

/** Splits a search of edited text into a near part and the rest, which together give the same answer. */
function splitAtBarrier(buffer: Buffer, regexp: Searchable, wanted: BufferSearch): BufferSearch[] {
  const { direction, from, bound, stop } = wanted;
  const low = Math.min(from, bound);
  if (stop - low < 4 * NEARBY || buffer.isContiguous(low, stop)) return [wanted];
  if (direction === 'backward') {
    const split = from - low > 2 * NEARBY ? barrier(buffer, regexp, from, low) : undefined;
    if (split === undefined) return [wanted];
    return [
      { ...wanted, bound: split + 1 },
      { ...wanted, from: split, stop: split + 1 },
    ];
  }
  const split = barrier(buffer, regexp, from + NEARBY, stop);
  if (split === undefined) return [wanted];
  const near = { ...wanted, bound: Math.min(bound, split), stop: split + 1 };
  return bound > split ? [near, { ...wanted, from: split + 1 }] : [near];
}

export function matchSpan(match: Match, group = 0): Span {
  return { start: match[2 * group], end: match[2 * group + 1] };
}

/** The text of a group, or undefined if it did not match. */
export function matchString(source: Buffer | string, match: Match, group = 0): string | undefined {
  return match[2 * group] >= 0 ? source.substring(match[2 * group], match[2 * group + 1]) : undefined;
}

export function searchFailed(text: string): EmacsError {
  return new EmacsError('search-failed', `Search failed: "${text.replace(/["\\]/g, '\\$&')}"`, [text]);
}
