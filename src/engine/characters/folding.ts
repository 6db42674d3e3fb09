// Which characters and strings a character-folded search takes for the same.
import { LRUCache } from 'lru-cache';
import defaults from './data/char-fold-options.json';

/** For each character, some strings. */
export type FoldList = Readonly<Record<string, readonly string[]>>;

export interface FoldOptions {
  /** `char-fold-symmetric`: any of a set of equivalents finds the others, not only their base character. */
  symmetric?: boolean;
  /** `char-fold-include`: further strings that a character matches. */
  include?: FoldList;
  /** `char-fold-exclude`: strings that a character does not match after all. */
  exclude?: FoldList;
  /** `char-fold-override`: start from no equivalents, so that only those of `include` hold. */
  override?: boolean;
}

export const DEFAULT_CHAR_FOLD_INCLUDE: FoldList = defaults.include;
export const DEFAULT_CHAR_FOLD_EXCLUDE: FoldList = defaults.exclude;

export interface FoldTable {
  /** What a character matches beside itself. */
  characters: Map<string, Set<string>>;
  /** By their first character, longer strings with one thing that each matches as a whole: `fi` and `ﬁ`. */
  sequences: Map<string, [sequence: string, match: string][]>;
}

const tables = new LRUCache<string, FoldTable>({ max: 3 });

export function foldTable(options: FoldOptions): FoldTable {
  const { symmetric = false, override = false } = options;
  const { include = DEFAULT_CHAR_FOLD_INCLUDE, exclude = DEFAULT_CHAR_FOLD_EXCLUDE } = options;
  const key = JSON.stringify([symmetric, override, include, exclude]);
  if (!tables.has(key)) tables.set(key, buildTable({ symmetric, override, include, exclude }));
  return tables.get(key)!;
}

function rowsOf(table: string): string[][] {
  return table.split('\n').map((row) => row.split('\t'));
}

function buildTable({ symmetric, override, include, exclude }: Required<FoldOptions>): FoldTable {
  const table: FoldTable = { characters: new Map(), sequences: new Map() };
  const data: typeof import('./data/char-fold.json') = require('./data/char-fold.json');
  const rows = override ? [] : [...rowsOf(data.equivalents), ...rowsOf(data.ligatures)];
  for (const [text, ...matches] of rows) addMatches(table, text, matches);
  for (const [text, matches] of Object.entries(include)) addMatches(table, text, matches);
  for (const [text, matches] of Object.entries(exclude)) {
    for (const match of matches) table.characters.get(text)?.delete(match);
  }
  if (symmetric) {
    const families = [...table.characters].map(([base, matches]) => [base, ...matches]);
    for (const family of families) for (const member of family.slice(1)) addMatches(table, member, family);
  }
  return table;
}

function addMatches({ characters, sequences }: FoldTable, text: string, matches: readonly string[]): void {
  const [first] = text;
  const others = matches.filter((match) => match && match !== text);
  if (first === text) {
    const known = characters.get(first) ?? new Set();
    for (const match of others) known.add(match);
    characters.set(first, known);
  } else if (text) {
    const known = sequences.get(first) ?? [];
    for (const match of others) known.push([text, match]);
    sequences.set(first, known);
  }
}
