// A long text that is cheap to edit near the last edit, and that can still hand the engine a plain string.
// It is a row of strings, the pieces, kept like a gap buffer: as two stacks that meet at a cursor.
// Slicing a string copies nothing.

/** One string of the row, and its offset in the whole text. */
export interface Piece {
  text: string;
  start: number;
}

const EDITS_PER_JOIN = 256;
/** Recent pieces up to this long are joined. */
const SHORT = 500;

export class PieceText {
  private behind: string[] = [];
  /** The pieces from the cursor on, the nearest last. */
  private ahead: string[] = [];
  private cursor = 0;
  /** The work that having pieces has cost so far. When it nears the cost of joining them all, they are joined. */
  private overhead = 0;
  private editsSinceJoin = 0;
  length = 0;

  constructor(text: string) {
    this.reset(text);
  }

  toString(): string {
    if (this.behind.length + this.ahead.length > 1) this.reset(this.behind.concat(this.ahead.reverse()).join(''));
    return this.behind[0] ?? this.ahead[0] ?? '';
  }

  charCodeAt(offset: number): number {
    return this.seek(offset).charCodeAt(offset - this.cursor);
  }

  slice(start: number, end: number): string {
    if (start >= end) return '';
    const first = this.seek(start).slice(start - this.cursor, end - this.cursor);
    if (start + first.length >= end) return first;
    const parts = [first];
    for (let at = start + first.length, index = this.ahead.length - 2; at < end && index >= 0; index--) {
      parts.push(this.ahead[index].slice(0, end - at));
      at += this.ahead[index].length;
    }
    this.overhead += parts.length;
    return parts.join('');
  }

  replace(start: number, end: number, text: string): void {
    this.cut(start, end);
    if (text) this.behind.push(text);
    this.cursor += text.length;
    this.length += text.length - (end - start);
    this.overhead++;
    this.joinRecent();
  }

  /** The piece that holds the unit at `offset`. */
  pieceAt(offset: number): Piece {
    return { text: this.seek(offset), start: this.cursor };
  }

  /** Makes `start` to `end` a piece of its own. */
  isolate(start: number, end: number): Piece {
    const parts = this.cut(start, end);
    const text = parts.length === 1 ? parts[0] : parts.join('');
    // A slice keeps the whole of its string in memory, so each long copy brings the next full join nearer.
    if (parts.length > 1 && text.length > this.length / 16) this.overhead += text.length / 16;
    if (text) this.ahead.push(text);
    return { text, start };
  }

  /** The first offset of a one-unit `character` in `start` to `end`, or -1. */
  indexOf(character: string, start: number, end: number): number {
    for (let at = start; at < end;) {
      const piece = this.seek(at);
      const found = piece.slice(at - this.cursor, end - this.cursor).indexOf(character);
      if (found >= 0) return at + found;
      at = this.cursor + piece.length;
    }
    return -1;
  }

  lastIndexOf(character: string, start: number, end: number): number {
    for (let at = end; at > start; at = this.cursor) {
      const piece = this.seek(at - 1);
      const from = Math.max(start, this.cursor);
      const found = piece.slice(from - this.cursor, at - this.cursor).lastIndexOf(character);
      if (found >= 0) return from + found;
    }
    return -1;
  }

  /** A run of edits leaves many short pieces behind it. Joining them early spares the garbage collector. */
  private joinRecent(): void {
    if (++this.editsSinceJoin < EDITS_PER_JOIN) return;
    this.editsSinceJoin = 0;
    const first = this.behind.findLastIndex(({ length }) => length > SHORT) + 1;
    if (this.behind.length - first > 1) this.behind.push(this.behind.splice(first).join(''));
  }

  private reset(text: string): void {
    this.behind = [];
    this.ahead = text ? [text] : [];
    this.cursor = this.overhead = 0;
    this.length = text.length;
  }

  /** Takes out the pieces from `start` to `end`, and leaves the cursor at `start`. */
  private cut(start: number, end: number): string[] {
    const first = this.seek(start);
    if (start > this.cursor) {
      this.behind.push(first.slice(0, start - this.cursor));
      this.ahead[this.ahead.length - 1] = first.slice(start - this.cursor);
      this.cursor = start;
    }
    const parts: string[] = [];
    for (let left = end - start; left > 0;) {
      const piece = this.ahead.pop()!;
      if (piece.length > left) this.ahead.push(piece.slice(left));
      parts.push(piece.length > left ? piece.slice(0, left) : piece);
      left -= piece.length;
    }
    return parts;
  }

  /** Moves the cursor to the start of the piece that holds `offset`, and gives that piece. */
  private seek(offset: number): string {
    if (this.overhead > 1000 + this.length / 8) this.reset(this.toString());
    const { behind, ahead } = this;
    while (offset < this.cursor && behind.length > 0) {
      const piece = behind.pop()!;
      ahead.push(piece);
      this.cursor -= piece.length;
      this.overhead++;
    }
    while (ahead.length > 0 && offset >= this.cursor + ahead[ahead.length - 1].length) {
      const piece = ahead.pop()!;
      behind.push(piece);
      this.cursor += piece.length;
      this.overhead++;
    }
    return ahead.length > 0 ? ahead[ahead.length - 1] : '';
  }
}
