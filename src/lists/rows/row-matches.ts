// Where a row's matches are after its text has changed. As in a `Row`, they are a list of starts and ends in turn.
import { changesBetween } from '../../engine/buffer/diff';
import type { Span } from '../../engine/buffer/span';

/** What is typed at either end of a match is no part of it. */
export function movedMatches(matches: number[], before: string, after: string): number[] {
  if (before === after || matches.length === 0) return matches;
  const changes = changesBetween(before, after);
  return spansOf(matches).flatMap((match) => {
    const { start, end } = changes.mapSpan(match);
    return [start, end];
  });
}

/** Those that still have the text that they had. */
export function intactMatches(matches: number[], before: string, after: string): Span[] {
  const texts = spansOf(matches).map(({ start, end }) => before.slice(start, end));
  const moved = spansOf(movedMatches(matches, before, after));
  return moved.filter(({ start, end }, order) => after.slice(start, end) === texts[order]);
}

function spansOf(matches: readonly number[]): Span[] {
  const spanAt = (order: number): Span => ({ start: matches[2 * order], end: matches[2 * order + 1] });
  return Array.from({ length: matches.length / 2 }, (_, order) => spanAt(order));
}
