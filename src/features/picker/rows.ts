// How candidates look in the box. VS Code cuts a row at its right end, so the first match has to start early enough.
import type { Span } from '../../engine/buffer/span';
import { splitsPair } from '../../engine/characters/code-points';
import type { BoxItem } from '../../interaction/frontend';
import type { Candidate } from './candidates';

/** A candidate with the columns of its matches. */
export interface Matched extends Candidate {
  matches: readonly Span[];
}

/** How wide a row is at least, in the units of `widthOf`. */
const ROW_WIDTH = 64;
const WIDEST_PLACE = 34;
/** How much of a long match has to be in sight. */
const MATCH_WIDTH = 20;
/** How much of a line shows before a match that lies far to the right. */
const LEAD_WIDTH = 14;
/** More characters than any row has room for. */
const LONGEST_EXCERPT = 160;
/** As wide as a digit, so that numbers line up in any font. */
const FIGURE_SPACE = '\u2007';

/** Rows that start with their line numbers. */
export function numberedRows(candidates: readonly Matched[]): BoxItem[] {
  const digits = Math.max(0, ...candidates.map(({ line }) => String(line).length));
  return candidates.map((candidate) =>
    excerpt(candidate, ROW_WIDTH, String(candidate.line).padStart(digits, FIGURE_SPACE) + FIGURE_SPACE.repeat(2)),
  );
}

/** Rows that end with their files and line numbers. */
export function placedRows(candidates: readonly Matched[]): BoxItem[] {
  return candidates.map((candidate) => {
    const heading = placeOf(candidate);
    return { ...excerpt(candidate, ROW_WIDTH - widthOf(heading)), heading };
  });
}

/** A long path loses its outer folders, and then the middle of the file's name. */
function placeOf({ source, line }: Candidate): string {
  const parts = `${source.origin.name}:${line}`.split('/');
  const paths = parts.map((_, index) => (index > 0 ? '…/' : '') + parts.slice(index).join('/'));
  const name = parts.at(-1)!;
  const fitting = [...paths, name].find((path) => widthOf(path) <= WIDEST_PLACE);
  if (fitting) return fitting;
  const end = name.slice(startWithin(name, name.length, WIDEST_PLACE / 2));
  return `${[...name].slice(0, Math.floor(((WIDEST_PLACE / 2) * name.length) / widthOf(name))).join('')}…${end}`;
}

/** The line without its indentation, from such a column that its first match lies within `width`. */
function excerpt({ text, column, matches }: Matched, width: number, prefix = ''): BoxItem {
  const indentation = Math.min(text.search(/\S/), column);
  const match = text.slice(column, Math.min(matches[0]?.end ?? column, column + MATCH_WIDTH));
  const room = width - widthOf(prefix) - Math.min(widthOf(match), MATCH_WIDTH);
  const isFar = startWithin(text, column, room) > indentation;
  const start = isFar ? startWithin(text, column, Math.min(room, LEAD_WIDTH)) : indentation;
  const lineEnd = Math.max(text.trimEnd().length, start);
  const end = whole(text, Math.min(start + LONGEST_EXCERPT, lineEnd));
  const before = prefix + (isFar ? '…' : '');
  const inLabel = (offset: number): number => before.length + Math.min(offset, end) - start;
  return {
    label: before + text.slice(start, end).replaceAll('\t', ' ') + (end < lineEnd ? '…' : ''),
    matches: matches
      .map((span) => ({ start: inLabel(span.start), end: inLabel(span.end) }))
      .filter((span) => span.start < span.end),
  };
}

/** The least offset from which the text up to `end` is no wider than `width`. */
function startWithin(text: string, end: number, width: number): number {
  let start = end;
  for (let left = width; start > 0 && (left -= widthOf(text[start - 1])) >= 0;) start--;
  return whole(text, start);
}

/** A guess for a proportional font, in which a usual letter has the width 1. */
function widthOf(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return text.length + 0.4 * count(/[\p{Lu}mw@%]/gu) + count(/[\u2e80-\ud7ff\uff00-\uffef]/g);
}

function whole(text: string, offset: number): number {
  return splitsPair(text, offset) ? offset + 1 : offset;
}
