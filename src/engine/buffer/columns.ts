// Columns within a line, and the blanks that lead from one to another.
import { charWidth } from '../characters/width';

export interface Tabs {
  /** The distance between tab stops. */
  width: number;
  /** Whether new whitespace has tabs where they fit: Emacs's `indent-tabs-mode`. */
  inserted: boolean;
}

export const EMACS_TABS: Tabs = { width: 8, inserted: true };

/** The column at which `text` ends if it starts at `column`. */
export function columnAfter(text: string, column: number, { width }: Tabs): number {
  for (const character of text) {
    if (character === '\n') column = 0;
    else column += character === '\t' ? width - (column % width) : charWidth(character.codePointAt(0)!);
  }
  return column;
}

export function blanksBetween(from: number, to: number, { width, inserted }: Tabs): string {
  const tabs = inserted ? Math.floor(to / width) - Math.floor(from / width) : 0;
  return tabs > 0 ? '\t'.repeat(tabs) + ' '.repeat(to % width) : ' '.repeat(Math.max(0, to - from));
}
