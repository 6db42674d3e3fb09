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

/** Where each match is in `after`, and whether it is still the same. */
export function followMatches(matches: number[], before: string, after: string): (Span & { isIntact: boolean })[] {
  const changes = changesBetween(before, after);
  // A match that has grown at one end, such as `kiwi` to `kiwi_tools`, is another. Blanks may come and go.
  const isSameEdge = (old: string | undefined, now: string | undefined): boolean => old === now || !now?.trim();
  return spansOf(matches).map((match) => {
    const { start, end } = changes.mapSpan(match);
    const hasEdges = isSameEdge(before[match.start - 1], after[start - 1]) && isSameEdge(before[match.end], after[end]);
    return { start, end, isIntact: !changes.alters(match) && hasEdges };
  });
}

function spansOf(matches: readonly number[]): Span[] {
  const spanAt = (order: number): Span => ({ start: matches[2 * order], end: matches[2 * order + 1] });
  return Array.from({ length: matches.length / 2 }, (_, order) => spanAt(order));
}
