// Walking the matches of a regexp, past those that a filter turns down.
import type { Task } from '../../base/task';
import type { Buffer } from '../buffer/buffer';
import { searchBackward, type Searcher, searchForward } from '../buffer/search';
import type { Span } from '../buffer/span';
import { widthOf } from '../characters/code-points';
import type { Match } from '../regexp/types';

/** Emacs's `isearch-filter-predicate`: whether a match counts. */
export type MatchFilter = (match: Match) => Task<boolean>;

export function bothFilters(first?: MatchFilter, second?: MatchFilter): MatchFilter | undefined {
  if (!first || !second) return first ?? second;
  return function* (match) {
    return (yield* first(match)) && (yield* second(match));
  };
}

/** A search in one buffer, ready to run. */
export interface MatchSource<R extends Searcher = Searcher> {
  buffer: Buffer;
  regexp: R;
  /** A `MatchIndex` is reused only for the very same filter. */
  filter?: MatchFilter;
  within?: Span;
}

/** The first match from `from` up to `bound`. */
export function nextMatch({ buffer, regexp, filter }: MatchSource, from: number, bound?: number): Task<Match | null> {
  return findMatch(buffer, regexp, { forward: true, from, bound }, filter);
}

/** The nearest match from `from` towards `bound` that passes `filter`. */
export function* findMatch(
  buffer: Buffer,
  regexp: Searcher,
  { forward, from, bound }: { forward: boolean; from: number; bound?: number },
  filter?: MatchFilter,
): Task<Match | null> {
  const limit = bound ?? (forward ? buffer.pointMax : buffer.pointMin);
  for (let at = from; forward ? at <= limit : at >= limit;) {
    const match = yield* (forward ? searchForward : searchBackward)(buffer, regexp, at, limit);
    if (!match || !filter || (yield* filter(match))) return match;
    at = beyond(buffer, match, forward);
  }
  return null;
}

/** Calls `visit` with each match within `span`, in order, until it returns false. */
export function* eachMatch(
  buffer: Buffer,
  regexp: Searcher,
  span: Span,
  visit: (match: Match) => boolean | void,
  filter?: MatchFilter,
): Task {
  const bound = buffer.clamp(span.end);
  for (let at = buffer.clamp(span.start); at <= bound;) {
    const match = yield* searchForward(buffer, regexp, at, bound);
    if (!match) return;
    at = beyond(buffer, match, true);
    if ((!filter || (yield* filter(match))) && visit(match) === false) return;
  }
}

/** Where to look for the next match: one character further after an empty one. It may lie outside the buffer. */
function beyond(buffer: Buffer, [start, end]: Match, forward: boolean): number {
  if (start < end) return forward ? end : start;
  return forward ? end + widthOf(buffer.charAfter(end)) : start - widthOf(buffer.charBefore(start));
}
