// How candidates look in the box.
import { splitsPair } from '../../engine/characters/code-points';
import type { BoxItem } from '../../interaction/frontend';
import type { Candidate } from './candidates';

/** About how many characters a row has room for. */
const ROW_WIDTH = 88;
/** What a long path leaves to the line at least. */
const LEAST_TEXT = 44;
/** How much of a line shows before a match that lies far to the right. */
const LEAD = 16;
/** As wide as a digit, so that numbers line up in any font. */
const FIGURE_SPACE = '\u2007';

/** Rows that start with their line numbers. */
export function numberedRows(candidates: readonly Candidate[]): BoxItem[] {
  const digits = Math.max(0, ...candidates.map(({ line }) => String(line).length));
  return candidates.map((candidate) => ({
    label: `${String(candidate.line).padStart(digits, FIGURE_SPACE)}${FIGURE_SPACE.repeat(2)}${excerpt(candidate, ROW_WIDTH)}`,
  }));
}

/** Rows that end with their files and line numbers. */
export function placedRows(candidates: readonly Candidate[]): BoxItem[] {
  return candidates.map((candidate) => {
    const place = `${candidate.source.origin.name}:${candidate.line}`;
    const label = excerpt(candidate, Math.max(LEAST_TEXT, ROW_WIDTH - place.length));
    const hidden = place.length - Math.max(ROW_WIDTH - LEAST_TEXT, ROW_WIDTH - label.length);
    return { label, description: hidden > 0 ? `…${part(place, hidden + 1, place.length)}` : place };
  });
}

/** About `width` characters of the line, without its indentation, and with its first match among them. */
function excerpt({ text, column }: Candidate, width: number): string {
  const indentation = text.search(/\S/);
  const lineEnd = text.trimEnd().length;
  const isFar = column + 2 * LEAD > indentation + width;
  const start = isFar ? Math.max(indentation, Math.min(column - LEAD, lineEnd - width)) : indentation;
  const end = Math.min(start + width, lineEnd);
  return `${start > indentation ? '…' : ''}${part(text, start, end).replaceAll('\t', ' ')}${end < lineEnd ? '…' : ''}`;
}

function part(text: string, start: number, end: number): string {
  const whole = (offset: number): number => (splitsPair(text, offset) ? offset + 1 : offset);
  return text.slice(whole(start), whole(end));
}
