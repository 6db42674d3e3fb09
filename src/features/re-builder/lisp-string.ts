// The `read` syntax: a regexp as a string in Lisp code, with its backslashes doubled.
import { EmacsError } from '../../base/errors';
import { readCharacter } from '../../lisp/text/read-escape';
import { Reader } from '../../lisp/text/reader';
import { readingLisp, withoutEditor } from '../../lisp/toplevel';
import { Fault, type Spelling } from './spelling';

const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '"': '\\"', '\\': '\\\\' };

export function lispString(text: string): string {
  return `"${text.replace(/["\\\n\t]/g, (character) => ESCAPES[character])}"`;
}

/** Runs a piece of Lisp's reader. Its error becomes a fault from `start` to wherever `end` then says. */
export function reading<T>(read: () => T, start: number, end: () => number): T {
  try {
    return readingLisp(withoutEditor(), read);
  } catch (error) {
    throw error instanceof EmacsError ? new Fault(error.message, { start, end: end() }) : error;
  }
}

/** The offset of the next form, past blanks and comments. */
export function nextForm(text: string, from: number): number {
  const reader = new Reader(text, from);
  reading(
    () => reader.hasMore(),
    from,
    () => text.length,
  );
  return reader.offset;
}

export function readLispString(text: string): Spelling {
  const open = nextForm(text, 0);
  if (text[open] !== '"') throw new Fault('Write the regexp between double quotes', { start: open, end: text.length });
  let regexp = '';
  // Where each unit of the regexp starts and ends in the text.
  const [starts, ends]: number[][] = [[], []];
  let at = open + 1;
  while (text[at] !== '"') {
    if (at >= text.length) throw new Fault('The string has no closing quote', { start: open, end: text.length });
    const [piece, end] = readPiece(text, at);
    for (regexp += piece; starts.length < regexp.length; ends.push(end)) starts.push(at);
    at = end;
  }
  const rest = nextForm(text, at + 1);
  if (rest < text.length) throw new Fault('Text follows the closing quote', { start: rest, end: text.length });
  return { regexp, locate: ({ start, end }) => ({ start: starts[start] ?? at, end: ends[end - 1] ?? at }) };
}

function readPiece(text: string, at: number): [piece: string, end: number] {
  if (text[at] !== '\\') return [text[at], at + 1];
  if (text[at + 1] === '\\') return ['\\', at + 2];
  if (text[at + 1] === ' ' || text[at + 1] === '\n') return ['', at + 2];
  const [code, end] = reading(
    () => readCharacter(text, at, true),
    at,
    () => Math.min(at + 2, text.length),
  );
  if (code > 0x10ffff) throw new Fault('Invalid modifier in string', { start: at, end });
  return [String.fromCodePoint(code), end];
}
