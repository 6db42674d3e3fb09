// The matches that the builder shows and steps through.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Match, Regexp } from '../../engine/regexp/types';
import { eachMatch } from '../../engine/search/matches';

/** Matches this far from the window are kept too, so that scrolling and the ruler show them. */
const MARGIN = 20_000;
const MOST_ON_A_SIDE = 1000;

const everything = ({ pointMin, pointMax }: Buffer): Span => ({ start: pointMin, end: pointMax });

/** Goes through all the matches, from the top. `show` gets those near `sight` as soon as they are known. */
export function* countMatches(
  buffer: Buffer,
  regexp: Regexp,
  sight: Span,
  show: (near: Match[]) => void,
): Task<number> {
  let near: Match[] | undefined = [];
  let above = 0;
  let count = 0;
  yield* eachMatch(buffer, regexp, everything(buffer), (match) => {
    count++;
    if (!near || match[1] < sight.start - MARGIN) return;
    if (match[0] > sight.end + MARGIN || near.length - above >= MOST_ON_A_SIDE) {
      show(near.slice(Math.max(0, above - MOST_ON_A_SIDE)));
      near = undefined;
    } else if (near.push(match) && match[1] < sight.start) above++;
  });
  if (near) show(near.slice(Math.max(0, above - MOST_ON_A_SIDE)));
  return count;
}

export interface Step extends Span {
  /** Which match it is, from 1. */
  number: number;
}

/** The match after or before `from`, among those that `countMatches` finds. `from` is point, or the current match. */
export function* step(buffer: Buffer, regexp: Regexp, from: number | Span, forward: boolean): Task<Step | undefined> {
  let found: Step | undefined;
  let number = 0;
  const isBefore = ({ start }: Span): boolean => start < (typeof from === 'number' ? from : from.start);
  const isAfter = (span: Span): boolean => (typeof from === 'number' ? span.start >= from : span.start > from.start);
  yield* eachMatch(buffer, regexp, everything(buffer), (match) => {
    const span = { ...matchSpan(match), number: ++number };
    if (forward ? isAfter(span) : isBefore(span)) found = span;
    return forward ? !found : isBefore(span);
  });
  return found;
}
