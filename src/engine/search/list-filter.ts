// In an occur list only the sources' text can be edited, so a replace there passes over headings and line numbers.
import type { Buffer } from '../buffer/buffer';
import type { MatchFilter } from './matches';

export const OCCUR_LANGUAGE = 'emacs-occur';

/** A match further than this into its line is taken to be in a source's text. */
const REACH = 2000;

export function listFilter(buffer: Buffer): MatchFilter | undefined {
  if (buffer.language !== OCCUR_LANGUAGE) return undefined;
  // A source's line follows its number, which is padded to seven columns, and a colon.
  return function* ([start, end]) {
    const before = buffer.substring(buffer.lineStart(start, Math.max(0, start - REACH)), start);
    return (before.length === REACH || /^[ \d]{7,}:/.test(before)) && buffer.lineEnd(start, end) === end;
  };
}
