// `search-syntax-filter`: matches in code, or in comments and strings.
import type { Settings } from '../../base/setting';
import type { Buffer } from '../buffer/buffer';
import { literalAt } from '../buffer/syntax-ppss';
import type { MatchFilter } from './matches';

/** A match is where its first character is. The filter stays right while the buffer is edited. */
export function syntaxFilter(buffer: Buffer, where: Settings['search-syntax-filter']): MatchFilter | undefined {
  if (where === 'everywhere') return undefined;
  return function* ([start]) {
    return ((yield* literalAt(buffer, start)) === undefined) === (where === 'code');
  };
}
