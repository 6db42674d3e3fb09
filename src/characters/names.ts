// The characters' Unicode names, which scripts/characters/names.el records from Emacs.
import encoded from './data/names.json';

/** A code point unless it is the next one; how much of the name before is kept; and the rest of the name. */
const ENTRY = /(?:([\da-f]+):)?(\d+)\.?([^;]*)/g;

/** Decodes the table anew: it is large, and seldom wanted. */
export function characterNames(): { name: string; character: string }[] {
  let name = '';
  let codePoint = -1;
  return Array.from(encoded.matchAll(ENTRY), ([, code, kept, rest]) => {
    codePoint = code ? parseInt(code, 16) : codePoint + 1;
    name = name.slice(0, Number(kept)) + rest;
    return { name, character: String.fromCodePoint(codePoint) };
  });
}
