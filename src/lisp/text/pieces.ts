// A built-in takes a long text in pieces, so that C-g gets through between them.
import { splitsPair } from '../../engine/characters/code-points';
import { scanned } from '../data/limits';
import { type Eval, nil } from '../data/values';

/** A multiple of the 57 bytes on a line of Base64. */
const PIECE = 57 * 400;

/** Where a piece ends, given where it would. */
type Boundary = (text: string, offset: number) => number;

const betweenCharacters: Boundary = (text, offset) => offset + Number(splitsPair(text, offset));

export function* inPieces<T>(text: string, convert: (piece: string) => T, boundary = betweenCharacters): Eval<T[]> {
  const results: T[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PIECE < text.length ? boundary(text, start + PIECE) : text.length;
    scanned(4 * (end - start));
    results.push(convert(text.slice(start, end)));
    if (end < text.length) yield nil;
  }
  return results;
}

export function* convertInPieces(text: string, convert: (piece: string) => string, boundary?: Boundary): Eval<string> {
  return (yield* inPieces(text, convert, boundary)).join('');
}

export function* reversed(text: string): Eval<string> {
  return (yield* inPieces(text, (piece) => [...piece].reverse().join(''))).reverse().join('');
}
