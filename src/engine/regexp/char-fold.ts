// `char-fold-to-regexp`: a regexp for a string that also finds its accented and other variant forms.
import { type FoldOptions, foldTable, type FoldTable } from '../characters/folding';
import { regexpQuote } from './quote';
import { regexpOpt } from './regexp-opt';

export interface CharFoldOptions extends FoldOptions {
  /** The last character also matches a ligature that starts with it, as `f` does `ﬁ` while one is still typing. */
  lax?: boolean;
}

/** A longer string is only quoted: its regexp would be over the limit. */
const LONGEST_TEXT = 1000;
/** The ways to read overlapping sequences, as in `......`, grow exponentially. So they are cut at this length. */
const LONGEST_CLUSTER = 8;

/** A sequence found in the string: the index at which it ends, and all that it matches as a whole. */
type Shortcuts = Map<number, string[]>;

export function charFoldToRegexp(text: string, options: CharFoldOptions = {}): string {
  if (text.length > LONGEST_TEXT) return regexpQuote(text);
  const table = foldTable(options);
  // A run of spaces is one piece, so that `search-spaces-regexp` can stand for it.
  const pieces = text.match(/ +|[^]/gu) ?? [];
  const folded = pieces.map((piece) => foldPiece(piece, table));
  const shortcuts = pieces.map((_, index) => shortcutsAt(pieces, index, table));

  const cluster = (start: number, end: number): string => {
    if (start === end) return '';
    const fitting = [...shortcuts[start]].filter(([after]) => after <= end);
    const others = fitting.map(([after, matches]) => regexpOpt(matches) + cluster(after, end));
    return anyOf([folded[start] + cluster(start + 1, end), ...others]);
  };

  let regexp = '';
  for (let start = 0, end = 0; start < pieces.length; start = end) {
    end = clusterEnd(shortcuts, start);
    const isPartial = options.lax && start === pieces.length - 1 && pieces[start] !== ' ';
    const partial = (isPartial && table.sequences.get(pieces[start])?.map(([, match]) => match)) || [];
    regexp += anyOf([cluster(start, end), ...(partial.length ? [regexpOpt(partial)] : [])]);
  }
  return regexp;
}

function anyOf(regexps: string[]): string {
  return regexps.length === 1 ? regexps[0] : `\\(?:${regexps.join('\\|')}\\)`;
}

function foldPiece(piece: string, table: FoldTable): string {
  const [character] = piece;
  const one = regexpOpt([character, ...(table.characters.get(character) ?? [])]);
  return character === ' ' ? anyOf([piece, one.repeat(piece.length)]) : one;
}

function shortcutsAt(pieces: string[], start: number, table: FoldTable): Shortcuts {
  const shortcuts: Shortcuts = new Map();
  if (pieces[start] === ' ') return shortcuts;
  for (const [sequence, match] of table.sequences.get(pieces[start]) ?? []) {
    const end = start + [...sequence].length;
    if (end > pieces.length || pieces.slice(start, end).join('') !== sequence) continue;
    shortcuts.set(end, [...(shortcuts.get(end) ?? []), match]);
  }
  return shortcuts;
}

/** The first index after `start` that no sequence reaches across. */
function clusterEnd(shortcuts: Shortcuts[], start: number): number {
  let end = Math.max(start + 1, ...shortcuts[start].keys());
  for (let index = start + 1; index < end; index++) {
    const reach = Math.max(end, ...shortcuts[index].keys());
    if (reach - start <= LONGEST_CLUSTER) end = reach;
  }
  return end;
}
