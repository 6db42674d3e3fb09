// Where a row's matches are after its text has changed. As in a `Row`, they are a list of starts and ends in turn.
import { changesBetween } from '../../engine/buffer/diff';
import type { Span } from '../../engine/buffer/span';

const LONGEST_WORD = 40;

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
  const spans = spansOf(matches);
  const followed = spans.map((match) => changes.mapSpan(match));
  return followed.map((moved, order) => {
    if (changes.isEmpty) return { ...moved, isIntact: true };
    // A match in a word that has changed, as from `kiwi` to `kiwi_tools`, is another. Blanks may come and go.
    const [old, now] = [adjoining(before, spans[order]), adjoining(after, moved)];
    const isIntact =
      !changes.alters(spans[order]) &&
      now.every((text, side) => !text || text === old[side]) &&
      !mayHaveGrown(gapsAround(before, spans, order), gapsAround(after, followed, order));
    return { ...moved, isIntact };
  });
}

/** From `kiwi.ripe` to `kiwi.fruit.ripe`, the new text may be at the match's edge, wherever the differences put it. */
function mayHaveGrown([oldLeft, oldRight]: string[], [left, right]: string[]): boolean {
  return (
    (left !== oldLeft && left.startsWith(oldLeft) && /\S/.test(left.at(-1)!)) ||
    (right !== oldRight && right.endsWith(oldRight) && /\S/.test(right[0]))
  );
}

/** The texts between a span and its neighbours. */
function gapsAround(text: string, spans: readonly Span[], order: number): string[] {
  const { start, end } = spans[order];
  return [text.slice(spans[order - 1]?.end ?? 0, start), text.slice(end, spans[order + 1]?.start)];
}

/** On each side of a span: the rest of its word, or else the next character unless that is blank. */
function adjoining(text: string, { start, end }: Span): [string, string] {
  const [left, right] = [text.slice(Math.max(0, start - LONGEST_WORD), start), text.slice(end, end + LONGEST_WORD)];
  return [/(?:[\p{L}\p{N}_]+|\S)?$/u.exec(left)![0], /^(?:[\p{L}\p{N}_]+|\S)?/u.exec(right)![0]];
}

function spansOf(matches: readonly number[]): Span[] {
  const spanAt = (order: number): Span => ({ start: matches[2 * order], end: matches[2 * order + 1] });
  return Array.from({ length: matches.length / 2 }, (_, order) => spanAt(order));
}
