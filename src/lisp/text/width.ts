// How many columns text takes.
import { charWidth } from '../../engine/characters/width';
import { scanned } from '../data/limits';

export function stringWidth(text: string): number {
  scanned(4 * text.length);
  let width = 0;
  for (const character of text) width += charWidth(character.codePointAt(0)!);
  return width;
}

/** The longest start of `text` that fits in `columns`. */
export function fitting(text: string, columns: number): string {
  let end = 0;
  for (const character of text) {
    if ((columns -= charWidth(character.codePointAt(0)!)) < 0) break;
    end += character.length;
  }
  return text.slice(0, end);
}
