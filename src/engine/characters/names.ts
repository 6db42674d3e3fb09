// The characters' Unicode names, which scripts/characters/names.el records from Emacs.

/**
 * An entry has three parts: its code point, which is left out if it follows the last entry's; how many characters its
 * name shares with the last entry's; and the rest of its name.
 */
const ENTRY = /(?:([\da-f]+):)?(\d+)\.?([^;]*)/g;

/** Decodes the table anew: it is large, and seldom wanted. */
export function* characterNames(): Generator<{ name: string; character: string }> {
  const encoded: string = require('./data/names.json');
  let name = '';
  let codePoint = -1;
  for (const [, code, kept, rest] of encoded.matchAll(ENTRY)) {
    codePoint = code ? parseInt(code, 16) : codePoint + 1;
    name = name.slice(0, Number(kept)) + rest;
    yield { name, character: String.fromCodePoint(codePoint) };
  }
}
