// The text of a replacement as it is put together, and the indenting of code that has moved.
import { userError } from '../../base/errors';
import type { Span } from '../buffer/span';
import type { CodeMap } from '../code/code-map';
import { Kind } from '../code/lexer';

/** Nested matches whose replacement uses a hole twice double at each level. */
const LONGEST = 100_000_000;

/** Finding an indentation reads back to the start of the line, so it is done only for code with several lines. */
export type Indentation = () => string;

/** Code has moved from a line with one indentation to a line with another. */
export interface Move {
  from: Indentation;
  to: Indentation;
}

export class Output {
  text = '';
  /** That of the line being written. */
  indentation: Indentation;

  constructor(indentation: Indentation) {
    this.indentation = indentation;
  }

  write(text: string): void {
    if (this.text.length + text.length > LONGEST)
      throw userError(`The replacement is too long: over ${LONGEST} characters`);
    this.text += text;
    const lineStart = text.lastIndexOf('\n') + 1;
    if (lineStart > 0) this.indentation = () => blanksAt(text, lineStart);
  }

  /** Writes a part of the text. The lines of a string, and blank lines, stay as they are. */
  copy(map: CodeMap, { start, end }: Span, move?: Move): void {
    const code = map.text(start, end);
    if (!move || !code.includes('\n') || move.from() === move.to()) return this.write(code);
    const [from, to] = [move.from(), move.to()];
    const moved = code.replace(/\n([ \t]*)(?![ \t\n])/g, (line, blanks: string, at: number) =>
      map.kindAt(start + at) > Kind.Comment ? line : `\n${shifted(blanks, from, to)}`,
    );
    this.write(moved);
  }
}

function blanksAt(text: string, at: number): string {
  return /^[ \t]*/.exec(text.slice(at))![0];
}

/** A line that was indented less than `from` stays as far to the left of `to`. */
function shifted(blanks: string, from: string, to: string): string {
  if (blanks.length >= from.length) return to + blanks.slice(from.length);
  return to.slice(0, Math.max(0, to.length - (from.length - blanks.length)));
}
