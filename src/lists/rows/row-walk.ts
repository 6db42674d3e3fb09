// Goes down a buffer's lines once, numbering them and keeping those that an occur list shows.
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Decoration } from '../../interaction/ports/decorations';
import { surroundingsOf } from './surroundings';

/** One line of the source, until the user splits it. An `entry` has its number shown; a match across lines goes on in `continuation`s. */
export interface Row {
  kind: 'entry' | 'continuation' | 'context';
  /** From 1. */
  line: number;
  /** Where it began in the source when that was searched, or last closed. */
  start: number;
  text: string;
  /** The start and end of each of an entry's matches, from the start of the row. They may lie in later rows. */
  matches: number[];
  /** See `surroundingsOf`. As of `start`. */
  surroundings?: number;
  /** By their places in `matches`, those that have been replaced or changed since the search, and what they were. */
  replaced?: Map<number, string>;
  /** What is shown beside it, such as a compiler's message. */
  note?: Decoration['note'];
  /** How many lines an entry has around it, if not as many as the others of its section. */
  contextLines?: number;
  /** The part of a very long line that the list shows. */
  clip?: Span;
  /** Lines are left out between it and the context of the entry before. */
  afterGap: boolean;
  /** Its text before the user's edits, if there have been any since `e`. */
  unedited?: string;
  isDeleted?: boolean;
  /** Its line has been deleted at some time since `e`, so a redo may take it out of the list's text. */
  wasDeleted?: boolean;
  /** A replace has joined it to the row above at some time since `e`, so it may leave the list's text and come back. */
  wasJoined?: boolean;
  /** The deleted line was the last, and had no line end. */
  hadNoLineEnd?: boolean;
  /** If its line has been changed from outside, the texts that it has had since. Undo goes back to no other. */
  undoable?: Set<string>;
}

export class RowWalk {
  readonly rows: Row[] = [];
  private readonly whole: string;
  /** Up to the end of the accessible text, which starts at `first`. */
  private readonly text: string;
  private readonly first: number;
  /** The start and the number of the first line not yet passed. */
  private at = 0;
  private line = 1;
  /** The number of the last line that the last entry wants as context. */
  private contextEnd = 0;
  private hadContext = false;

  constructor(
    buffer: Buffer,
    private readonly contextLines: number,
    private readonly current = -1,
  ) {
    this.whole = buffer.text();
    this.text = this.whole.slice(0, buffer.pointMax);
    this.first = buffer.pointMin;
  }

  *addEntry({ start, end }: Span, matches: number[], more: Pick<Row, 'replaced' | 'note' | 'contextLines'> = {}): Task {
    const { contextLines = this.contextLines } = more;
    const before = Math.abs(contextLines);
    // Where the text is narrowed, `start` need not be the start of a line.
    const own = this.lineStart(start);
    let from = own;
    for (let left = before; left > 0 && from > Math.max(this.at, this.first); left--) {
      from = this.lineStart(from - 1);
    }
    yield* this.passTo(from);
    const first = this.rows.length;
    while (this.at < own) if (this.take('context')) yield;
    // Emacs draws a gap between contexts that only touch. Those that have grown get none.
    const isApart = more.contextLines === undefined && before > 0;
    const lastShown = this.rows[first - 1]?.line ?? Infinity;
    const afterGap = isApart
      ? this.contextEnd > 0 && this.line - before > this.contextEnd
      : (before > 0 || this.hadContext) && (this.rows[first]?.line ?? this.line) > lastShown + 1;
    if (this.take('entry', matches)) yield;
    Object.assign(this.rows.at(-1)!, more);
    while (this.at <= end) if (this.take('continuation')) yield;
    this.rows[first].afterGap = afterGap;
    this.contextEnd = Math.max(this.contextEnd, this.line - 1 + Math.max(0, contextLines));
    this.hadContext = before > 0;
  }

  *finish(): Task {
    yield* this.passTo(this.text.length);
    if (this.at === this.current) this.take('context');
  }

  private *passTo(offset: number): Task {
    while (this.at < offset) {
      const end = this.lineEnd();
      if (this.line <= this.contextEnd || (this.at <= this.current && this.current <= end)) this.take('context');
      else {
        this.at = end + 1;
        this.line++;
      }
      if (spend(10)) yield;
    }
  }

  private lineStart(offset: number): number {
    return offset > 0 ? this.text.lastIndexOf('\n', offset - 1) + 1 : 0;
  }

  private lineEnd(): number {
    const newline = this.text.indexOf('\n', this.at);
    return newline < 0 ? this.text.length : newline;
  }

  /** True if it is time to yield. */
  private take(kind: Row['kind'], matches: number[] = []): boolean {
    const start = Math.max(this.at, this.first);
    const end = this.lineEnd();
    const [text, surroundings] = [this.text.slice(start, end), surroundingsOf(this.whole, { start, end })];
    this.rows.push({ kind, line: this.line++, start, text, matches, surroundings, afterGap: false });
    this.at = end + 1;
    return spend(50);
  }
}
