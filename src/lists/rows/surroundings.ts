// The lines above and below a row tell it from another line with the same text.
import { hashOf } from '../../base/hash';
import type { Span } from '../../engine/buffer/span';

/** So much of each counts. */
const REACH = 200;
const HALF = 0xffff;

/** A hash of each of the two lines around `line`, in the halves of one number. Blanks at their ends do not count. */
export function surroundingsOf(text: string, { start, end }: Span): number {
  const above = text.slice(Math.max(0, start - 1 - REACH), Math.max(0, start - 1));
  const [below] = text.slice(end + 1, end + 1 + REACH).split('\n', 1);
  return (hashOf(above.slice(above.lastIndexOf('\n') + 1).trim()) << 16) | (hashOf(below.trim()) & HALF);
}

/** How many of the two lines are the same. With nothing known of them, both count. */
export function sameNeighbours(known: number | undefined, now: number): number {
  const difference = (known ?? now) ^ now;
  return Number((difference & HALF) === 0) + Number(difference >>> 16 === 0);
}

/** The line that starts within `room` and has both of the `known` neighbours, if there is just one. */
export function lineBetween(known: number, text: string, room: Span): Span | undefined {
  const found: Span[] = [];
  for (let start = room.start, end; start < Math.min(room.end, text.length); start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const isWhole = start === 0 || text[start - 1] === '\n';
    if (isWhole && surroundingsOf(text, { start, end }) === known) found.push({ start, end });
  }
  return found.length === 1 ? found[0] : undefined;
}
