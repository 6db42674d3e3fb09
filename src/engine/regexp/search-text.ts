// Searches a plain string, for callers that have no buffer.
import type { Task } from '../../base/task';
import { type Match, NO_CHARACTER, type Regexp } from './types';

/** Searches forward in a string that stands alone: nothing lies beyond its ends, and it has no point. */
export function searchText(regexp: Regexp, text: string, from: number): Task<Match | null> {
  const { length } = text;
  return regexp.search({
    text,
    before: NO_CHARACTER,
    after: NO_CHARACTER,
    direction: 'forward',
    from,
    bound: length,
    stop: length,
    point: -1,
  });
}
