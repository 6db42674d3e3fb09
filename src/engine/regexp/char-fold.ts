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
/**
 * A cluster is a part of the string in which sequences overlap, as `ff` and `fi` do in `ffi`. The ways to read one grow
 * exponentially, so it is cut at this length.
 */
const LONGEST_CLUSTER = 8;

/**
 * A sequence is several characters that together match something else, as `fi` matches `ﬁ`. This holds those that start
 * at one index of the string: for the index at which each ends, what it matches.
 */
type Sequences = Map<number, string[]>;

export function charFoldToRegexp(text: string, options: CharFoldOptions = {}): string {
  if (text.length > LONGEST_TEXT) return regexpQuote(text);
  const table = foldTable(options);
  // A run of spaces is one piece, so that `search-spaces-regexp` can stand for it.
  const pieces = text.match(/ +|[^]/gu) ?? [];
  const folded = pieces.map((piece) => foldPiece(piece, table));
  const sequences = pieces.map((_, index) => sequencesAt(pieces, index, table));

  const cluster = (start: number, end: number): string => {
    if (start === end) return '';
    const fitting = [...sequences[start]].filter(([after]) => after <= end);
    const others = fitting.map(([after, matches]) => regexpOpt(matches) + cluster(after, end));
    return anyOf([folded[start] + cluster(start + 1, end), ...others]);
  };

  let regexp = '';
  for (let start = 0, end = 0; start < pieces.length; start = end) {
    end = clusterEnd(sequences, start);
    const isPartial = options.lax && start === pieces.length - 1 && pieces[start] !== ' ';
    const begun = isPartial ? (table.sequences.get(pieces[start]) ?? []) : [];
    const forms = [cluster(start, end)];
    if (begun.length > 0) forms.push(regexpOpt(begun.map(([, match]) => match)));
    regexp += anyOf(forms);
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

function sequencesAt(pieces: string[], start: number, table: FoldTable): Sequences {
  const sequences: Sequences = new Map();
  if (pieces[start] === ' ') return sequences;
  for (const [sequence, match] of table.sequences.get(pieces[start]) ?? []) {
    const end = start + [...sequence].length;
    if (end > pieces.length || pieces.slice(start, end).join('') !== sequence) continue;
    sequences.set(end, [...(sequences.get(end) ?? []), match]);
  }
  return sequences;
}

/** The first index after `start` that no sequence reaches across. */
function clusterEnd(sequences: Sequences[], start: number): number {
  let end = Math.max(start + 1, ...sequences[start].keys());
  for (let index = start + 1; index < end; index++) {
    const reach = Math.max(end, ...sequences[index].keys());
    if (reach - start <= LONGEST_CLUSTER) end = reach;
  }
  return end;
}
