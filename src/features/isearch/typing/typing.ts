// Making the search string longer and shorter.
import { userError } from '../../../base/errors';
import type { Task } from '../../../base/task';
import { lookingAt } from '../../../engine/buffer/search';
import { widthOf } from '../../../engine/characters/code-points';
import { InvalidRegexp, LIMITS } from '../../../engine/regexp/errors';
import { unlessOvertaken } from './overtaking';
import { retreatFor } from './regexp-retreat';
import { repeatUncommitted } from '../repeat';
import type { Search } from '../search';

export function* typeCharacter(search: Search, character: string, count = 1): Task {
  const retreat = search.isRegexp ? retreatFor(search, character) : undefined;
  append(search, character, count);
  if (retreat === undefined) return yield* searchLonger(search, 'typed');
  search.now.point = retreat;
  yield* findOrWrap(search, true);
  search.commit();
}

export function addText(search: Search, text: string, count = 1): Task {
  append(search, text, count);
  return searchLonger(search, 'quoted');
}

/** C-q. A quoted space in a regexp is never lax. */
export function addQuoted(search: Search, character: string, count?: number): Task {
  const isLax = character === ' ' && search.isRegexp && search.query().laxWhitespace;
  const regexp = search.compile();
  const isInSet = regexp instanceof InvalidRegexp && regexp.message.startsWith('Unmatched [');
  return addText(search, isLax && !isInSet ? '[ ]' : character, count);
}

/** Refuses what would make the string too long, before any work on it. */
export function checkRoom({ now }: Search, length: number): void {
  const most = LIMITS.characters;
  if (now.text.length + length > most) throw userError(`Too long to search for: over ${most} characters`);
}

function append(search: Search, text: string, count: number): void {
  checkRoom(search, text.length * count);
  search.now.text += text.repeat(Math.max(0, count));
}

/** Searches for a string that has grown, staying on the current match if that still fits. */
export function* searchLonger(search: Search, how: 'typed' | 'yanked' | 'quoted'): Task {
  const { now } = search;
  if (search.mode === 'code') {
    // Any key can make an earlier place match: `f($A,` finds no `f(a)`, and `f($A, $$$B)` does.
    now.point = now.barrier;
    yield* findOrWrap(search, how !== 'quoted');
    return search.commit();
  }
  // In a text that stays the same, only a regexp can turn up by getting longer.
  const hopeless = now.failing && !search.isRegexp && !now.isOutdated;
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
  const { now, last } = search;
  if (!(yield* unlessOvertaken(search.frontend, search.find(unfinished)))) {
    Object.assign(now, { point: last.point, problem: 'not searched for' });
  } else if (now.failing && typeof search.settings['isearch-wrap-pause'] === 'string') {
    yield* repeatUncommitted(search, now.forward, 1, unfinished);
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
