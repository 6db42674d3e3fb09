// When each anchor matches.
import type { CharSet } from '../../characters/char-set';
import { codePointAt, codePointBefore } from '../../characters/code-points';
import type { Syntax } from '../../characters/syntax-table';
import { isWordBoundaryBetween } from '../../characters/words';
import type { Anchor } from '../syntax/tokens';
import { NO_CHARACTER, type SearchRequest } from '../types';

/** What is special about a position, as a sum of these. */
export const AT_POINT = 1;
export const AT_STOP = 2;

export function placeOf(request: SearchRequest, at: number): number {
  return (at === request.point ? AT_POINT : 0) | (at === request.stop ? AT_STOP : 0);
}

export function characterBefore(request: SearchRequest, at: number): number {
  return at > 0 ? codePointBefore(request.text, at) : request.before;
}

export function characterAfter(request: SearchRequest, at: number): number {
  return at < request.text.length ? codePointAt(request.text, at) : request.after;
}

export class Anchors {
  private words: CharSet | undefined;
  private symbols: CharSet | undefined;

  constructor(private readonly syntax: Syntax) {}

  holdsAt(anchor: Anchor, request: SearchRequest, at: number): boolean {
    return this.holds(anchor, characterBefore(request, at), characterAfter(request, at), placeOf(request, at));
  }

  holds(anchor: Anchor, before: number, after: number, place: number): boolean {
    switch (anchor) {
      case 'line-start':
        return before === 10 || before === NO_CHARACTER;
      case 'line-end':
        return after === 10 || after === NO_CHARACTER;
      case 'word-start':
        return (
          !(place & AT_STOP) && this.isWord(after) && (!this.isWord(before) || isWordBoundaryBetween(before, after))
        );
      case 'word-end':
        return this.isWord(before) && (!this.isWord(after) || isWordBoundaryBetween(before, after));
      case 'word-boundary':
        return this.isBoundary(before, after);
      case 'not-word-boundary':
        return !this.isBoundary(before, after);
      case 'symbol-start':
        return !(place & AT_STOP) && this.isSymbol(after) && !this.isSymbol(before);
      case 'symbol-end':
        return this.isSymbol(before) && !this.isSymbol(after);
      case 'buffer-start':
        return before === NO_CHARACTER;
      case 'buffer-end':
        return after === NO_CHARACTER;
      case 'point':
        return (place & AT_POINT) !== 0;
    }
  }

  isWord(character: number): boolean {
    return character !== NO_CHARACTER && (this.words ??= this.syntax.setOf('w')).has(character);
  }

  /** Word constituents count as parts of symbols too. */
  isSymbol(character: number): boolean {
    this.symbols ??= this.syntax.setOf('w').union(this.syntax.setOf('_'));
    return character !== NO_CHARACTER && this.symbols.has(character);
  }

  private isBoundary(before: number, after: number): boolean {
    if (before === NO_CHARACTER || after === NO_CHARACTER) return true;
    const inWord = this.isWord(before);
    return inWord !== this.isWord(after) || (inWord && isWordBoundaryBetween(before, after));
  }
}
