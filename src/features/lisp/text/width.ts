// How many columns text takes.
import { scanned } from '../data/limits';

const NONE = /[\p{Mn}\p{Me}\u200b-\u200f\u2060-\u2064\ufeff\n]/u;
const DOUBLE =
  /[\p{Emoji_Presentation}\p{Cc}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

export function charWidth(code: number): number {
  if (code >= 32 && code < 127) return 1;
  if (code === 9) return 8;
  const character = String.fromCodePoint(code);
  return NONE.test(character) ? 0 : DOUBLE.test(character) ? 2 : 1;
}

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
