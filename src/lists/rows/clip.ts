// A list shows only a part of a very long line, such as that of a minified file. VS Code draws no more of one either.
import type { Span } from '../../engine/buffer/span';
import { splitsPair } from '../../engine/characters/code-points';
import type { Row } from './row-walk';

export const LONGEST_ROW = 10_000;
const BEFORE_MATCH = 100;
const ELLIPSIS = '…';

/** It starts a little before the first match. */
export function clipFor({ text, matches }: Row): Span | undefined {
  if (text.length <= LONGEST_ROW) return undefined;
  const start = Math.max(0, Math.min((matches[0] ?? 0) - BEFORE_MATCH, text.length - LONGEST_ROW));
  const whole = (offset: number): number => offset - Number(splitsPair(text, offset));
  return { start: whole(start), end: whole(start + LONGEST_ROW) };
}

export function shownText({ text, clip }: Row): string {
  if (!clip) return text;
  return (clip.start > 0 ? ELLIPSIS : '') + text.slice(clip.start, clip.end) + (clip.end < text.length ? ELLIPSIS : '');
}

/** Where a column of the line is in the text that is shown. It may lie outside that. */
export function shownColumn({ clip }: Row, column: number): number {
  return clip && clip.start > 0 ? column - clip.start + ELLIPSIS.length : column;
}
