// A syntax table with the changes that the user's `syntax-table` setting asks for.
import { LRUCache } from 'lru-cache';
import { EmacsError, userError } from '../../base/errors';
import { type Syntax, SyntaxTable } from './syntax-table';

/** Descriptors as `modify-syntax-entry` takes them, each under a character or a range such as `a-z`. */
export type SyntaxChanges = Readonly<Record<string, string>>;

const known = new WeakMap<Syntax, LRUCache<string, Syntax>>();

/** Gives `table` itself if there are no changes, and never alters it. Cheap enough to call for every command. */
export function modifiedSyntaxTable(table: SyntaxTable, changes: SyntaxChanges): SyntaxTable {
  if (Object.keys(changes).length === 0) return table;
  const variants = known.get(table.syntax) ?? new LRUCache<string, Syntax>({ max: 4 });
  known.set(table.syntax, variants);
  const key = JSON.stringify(changes);
  if (!variants.has(key)) variants.set(key, applyChanges(table.copy(), changes));
  return new SyntaxTable(variants.get(key));
}

function applyChanges(table: SyntaxTable, changes: SyntaxChanges): Syntax {
  const entries = Object.entries(changes).map(([key, descriptor]) => ({ key, descriptor, range: readKey(key) }));
  // JSON objects do not keep their order, so the narrower entry wins wherever it stands.
  entries.sort((a, b) => b.range[1] - b.range[0] - (a.range[1] - a.range[0]));
  for (const { key, descriptor, range } of entries) {
    try {
      table.modify(range, descriptor);
    } catch (error) {
      if (!(error instanceof EmacsError)) throw error;
      throw invalidEntry(key, `"${descriptor}" does not start with a syntax class, such as "w", "_", "." or " "`);
    }
  }
  return table.syntax;
}

function readKey(key: string): [from: number, to: number] {
  const [from, dash, to, ...rest] = [...key].map((character) => character.codePointAt(0)!);
  if (from !== undefined && dash === undefined) return [from, from];
  if (dash === 0x2d && to >= from && rest.length === 0) return [from, to];
  throw invalidEntry(key, 'a key is one character, or a rising range such as "a-z"');
}

function invalidEntry(key: string, cause: string): EmacsError {
  return userError(`Invalid entry "${key}" in the setting syntax-table: ${cause}`);
}
