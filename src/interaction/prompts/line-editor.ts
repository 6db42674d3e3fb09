// The text and caret of a prompt.
import { editBetween } from '../../engine/buffer/span';
import type { BoxEdit } from '../keys/input';

/** A box drops line ends, so it shows these in their place. Each is one unit, as they are. */
export function withVisibleLineEnds(text: string): string {
  return text.replaceAll('\n', '⏎').replaceAll('\r', '␍');
}

export class LineEditor {
  constructor(
    public text = '',
    public caret = text.length,
  ) {}

  set(text: string): void {
    this.text = text;
    this.caret = text.length;
  }

  /** Puts `text` in place of what lies between the caret and `other`. */
  replaceTo(other: number, text = ''): void {
    const start = Math.min(this.caret, other);
    this.text = this.text.slice(0, start) + text + this.text.slice(Math.max(this.caret, other));
    this.caret = start + text.length;
  }

  insert(text: string): void {
    this.replaceTo(this.caret, text);
  }

  /** Follows an edit in the box, and gives the text that it inserted. */
  follow({ before, after, lagging }: BoxEdit): string {
    // A box that lags behind the text was typed in all the same: the edit then belongs at the caret.
    const inStep = !lagging && before === withVisibleLineEnds(this.text);
    const { start, end, text } = editBetween(before, after, inStep ? this.caret : before.length);
    if (inStep) this.caret = end;
    this.replaceTo(Math.max(0, this.caret - (end - start)), text);
    return text;
  }

  /** The offset one character or word before the caret. */
  back(unit: 'character' | 'word'): number {
    // A look-behind runs backward from the caret. A search for the same text before `$` would try every start.
    const pattern = unit === 'word' ? /(?<=([\p{L}\p{N}]*[^\p{L}\p{N}]*))/uy : /(?<=(.?))/suy;
    pattern.lastIndex = this.caret;
    return this.caret - pattern.exec(this.text)![1].length;
  }

  forward(unit: 'character' | 'word'): number {
    const pattern = unit === 'word' ? /^[^\p{L}\p{N}]*[\p{L}\p{N}]*/u : /^.?/su;
    return this.caret + pattern.exec(this.text.slice(this.caret))![0].length;
  }
}
