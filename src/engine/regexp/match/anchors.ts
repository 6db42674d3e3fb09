// Decides whether an anchor, such as `^` or `\<`, matches at a position.
import type { CharSet } from '../../characters/char-set';
import { codePointAt, codePointBefore } from '../../characters/code-points';
import type { Syntax } from '../../characters/syntax-table';
import { isWordBoundaryBetween } from '../../characters/words';
import type { Anchor } from '../syntax/tokens';
import { NO_CHARACTER, type SearchRequest } from '../types';

/** The flags of a position: it is where `\=` matches, or it is the search's `stop`. */
export const AT_POINT = 1;
export const AT_STOP = 2;

function flagsAt(request: SearchRequest, at: number): number {
  return (at === request.point ? AT_POINT : 0) | (at === request.stop ? AT_STOP : 0);
}

function characterBefore(request: SearchRequest, at: number): number {
  return at > 0 ? codePointBefore(request.text, at) : request.before;
}

function characterAfter(request: SearchRequest, at: number): number {
  return at < request.text.length ? codePointAt(request.text, at) : request.after;
}

/** An offset, as anchors see it. */
export interface Position {
  at: number;
  before: number;
  after: number;
  flags: number;
}

export function positionOf(request: SearchRequest, at: number): Position {
  return { at, before: characterBefore(request, at), after: characterAfter(request, at), flags: flagsAt(request, at) };
}

const bySyntax = new WeakMap<Syntax, Anchors>();

export class Anchors {
  readonly words: CharSet;
  /** Word constituents count as parts of symbols too. */
  readonly symbols: CharSet;

  private constructor(syntax: Syntax) {
    this.words = syntax.setOf('w');
    this.symbols = this.words.union(syntax.setOf('_'));
  }

  static of(syntax: Syntax): Anchors {
    if (!bySyntax.has(syntax)) bySyntax.set(syntax, new Anchors(syntax));
    return bySyntax.get(syntax)!;
  }

  holdsAt(anchor: Anchor, request: SearchRequest, at: number): boolean {
    return this.holds(anchor, characterBefore(request, at), characterAfter(request, at), flagsAt(request, at));
  }

  holds(anchor: Anchor, before: number, after: number, flags: number): boolean {
    switch (anchor) {
      case 'line-start':
        return before === 10 || before === NO_CHARACTER;
      case 'line-end':
        return after === 10 || after === NO_CHARACTER;
      case 'word-start':
        return (
          !(flags & AT_STOP) && this.isWord(after) && (!this.isWord(before) || isWordBoundaryBetween(before, after))
        );
      case 'word-end':
        return this.isWord(before) && (!this.isWord(after) || isWordBoundaryBetween(before, after));
      case 'word-boundary':
        return this.isBoundary(before, after);
      case 'not-word-boundary':
        return !this.isBoundary(before, after);
      case 'symbol-start':
        return !(flags & AT_STOP) && this.isSymbol(after) && !this.isSymbol(before);
      case 'symbol-end':
        return this.isSymbol(before) && !this.isSymbol(after);
      case 'buffer-start':
        return before === NO_CHARACTER;
      case 'buffer-end':
        return after === NO_CHARACTER;
      case 'point':
        return (flags & AT_POINT) !== 0;
    }
  }

  isWord(character: number): boolean {
    return character !== NO_CHARACTER && this.words.has(character);
  }

  isSymbol(character: number): boolean {
    return character !== NO_CHARACTER && this.symbols.has(character);
  }

  private isBoundary(before: number, after: number): boolean {
    if (before === NO_CHARACTER || after === NO_CHARACTER) return true;
    const inWord = this.isWord(before);
    return inWord !== this.isWord(after) || (inWord && isWordBoundaryBetween(before, after));
  }
}
