// `search-syntax-filter`: matches in code, or in comments and strings.
import type { Buffer } from '../buffer/buffer';
import { literalAt } from '../buffer/syntax-ppss';
import type { MatchFilter } from './matches';
import type { SYNTAX_FILTERS } from './settings';

export type SyntaxFilter = (typeof SYNTAX_FILTERS)[number];

const PHRASES = { everywhere: '', code: ' in code', 'comments-and-strings': ' in comments and strings' };

/** Such as ` in code`, for a prompt or a heading. */
export function filterPhrase(where: SyntaxFilter = 'everywhere'): string {
  return PHRASES[where];
}

/** A match is where its first character is. The filter stays right while the buffer is edited. */
export function syntaxFilter(buffer: Buffer, where: SyntaxFilter = 'everywhere'): MatchFilter | undefined {
  if (where === 'everywhere') return undefined;
  return function* ([start]) {
    return ((yield* literalAt(buffer, start)) === undefined) === (where === 'code');
  };
}
