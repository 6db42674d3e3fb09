// Making the search string longer and shorter.
import type { Task } from '../base/task';
import { lookingAt } from '../buffer/search';
import { widthOf } from '../characters/code-points';
import { InvalidRegexp } from '../regexp/errors';
import { retreatFor } from './regexp-retreat';
import { repeatUncommitted } from './repeat';
import type { Search } from './search';

export function* typeCharacter(search: Search, character: string, count = 1): Task {
  const retreat = search.isRegexp ? retreatFor(search, character) : undefined;
  search.now.text += character.repeat(Math.max(0, count));
  if (retreat === undefined) return yield* searchLonger(search, 'typed');
  search.now.point = retreat;
  yield* findOrWrap(search, true);
  search.commit();
}

/** Searches for a string that has grown, staying on the current match if that still fits. */
export function* searchLonger(search: Search, how: 'typed' | 'yanked' | 'quoted'): Task {
  const { now } = search;
  // Plain text that is not there cannot turn up by getting longer.
  const hopeless = now.failing && search.mode === 'literal';
  if (!hopeless && (now.forward || !(yield* growInPlace(search, how === 'yanked')))) {
    const { otherEnd, buffer } = now;
    if (otherEnd !== undefined) {
      now.point = now.forward
        ? otherEnd
        : Math.min(backwardLimit(search), otherEnd + widthOf(buffer.charAfter(otherEnd)));
    }
    yield* findOrWrap(search, how !== 'quoted');
  }
  search.commit();
}

function* findOrWrap(search: Search, unfinished: boolean): Task {
  yield* search.find(unfinished);
  if (search.now.failing && typeof search.settings['isearch-wrap-pause'] === 'string') {
    yield* repeatUncommitted(search, search.now.forward, 1, unfinished);
  }
}

/** Going backward, a match that grows by typing may not reach past where the search, or its last repeat, began. */
function backwardLimit({ now, origin }: Search): number {
  return now.buffer === origin.buffer ? Math.min(origin.point, now.barrier) : now.barrier;
}

function* growInPlace(search: Search, unlimited: boolean): Task<boolean> {
  const { buffer, point } = search.now;
  const regexp = search.compile({ ...search.query(true), laxWhitespace: false });
  const match = regexp instanceof InvalidRegexp ? null : yield* lookingAt(buffer, regexp, point);
  if (!match || (!unlimited && match[1] > backwardLimit(search))) return false;
  const filter = search.filter();
  if (filter && !(yield* filter(match))) return false;
  search.land(match);
  return true;
}

/** C-M-d. Unlike DEL it takes characters off the string, however they got there. */
export function* deleteCharacters(search: Search, count = 1): Task {
  const { now } = search;
  const characters = [...now.text];
  now.text = characters.slice(0, Math.max(0, characters.length - count)).join('');
  now.point = now.otherEnd ?? now.point;
  yield* search.find(true);
  search.commit();
}
