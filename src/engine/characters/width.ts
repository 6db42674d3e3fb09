// How many columns a character takes, as Emacs's `char-width` has it.

const NONE = /[\p{Mn}\p{Me}\u200b-\u200f\u2060-\u2064\ufeff\n]/u;
const DOUBLE =
  /[\p{Emoji_Presentation}\p{Cc}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;

export function charWidth(code: number): number {
  if (code >= 32 && code < 127) return 1;
  if (code === 9) return 8;
  const character = String.fromCodePoint(code);
  return NONE.test(character) ? 0 : DOUBLE.test(character) ? 2 : 1;
}
