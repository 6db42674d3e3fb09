// C-s and C-r within a search: repeating, turning round and wrapping.
import type { Task } from '../../base/task';
import { widthOf } from '../../engine/characters/code-points';
import { findAddedMatch } from './outside-edits';
import { recall } from './ring';
import type { Search } from './search';

/** With a count, it goes that many matches on, or back if the count is negative. */
export function* repeat(search: Search, forward: boolean, count?: number): Task {
  const { now, settings } = search;
  if (count !== undefined && count < 0) {
    yield* repeat(search, !forward, -count);
    return yield* turnBack(search, forward);
  }
  if (count === undefined && forward === now.forward && (yield* findAddedMatch(search))) return search.commit();
  let rounds = count ?? 1;
  if (forward !== now.forward) {
    // Turning round finds the current match again, which a count leaves out.
    if (settings['isearch-repeat-on-direction-change']) now.point = now.otherEnd ?? now.point;
    else if (count !== undefined) rounds++;
  }
  yield* repeatUncommitted(search, forward, rounds);
  search.commit();
}

function* turnBack(search: Search, forward: boolean): Task {
  yield* repeatUncommitted(search, forward, 1);
  search.commit();
}

export function* repeatUncommitted(search: Search, forward: boolean, count: number, unfinished = false): Task {
  const { now, settings, steps } = search;
  if (forward !== now.forward) {
    Object.assign(now, { forward, failing: false });
  } else if (!now.text) {
    if (!recall(search, 'older')) now.problem = 'No previous search string';
  } else if (now.failing && settings['isearch-wrap-pause']) {
    yield* wrap(search);
  }
  now.barrier = now.point;
  if (!now.text) return void (now.failing = false);

  const wrapsAtOnce = typeof settings['isearch-wrap-pause'] === 'string';
  const depth = steps.length;
  for (let left = count; left > 0; left--) {
    const wasFailing = now.failing;
    yield* findNext(search, unfinished);
    if (now.failing && !wasFailing && wrapsAtOnce) {
      yield* wrap(search);
      yield* findNext(search, unfinished);
    }
    if (now.failing || now.problem) break;
    // A later round that fails must stay here, yet DEL takes back all rounds at once.
    steps[depth] = { ...now };
  }
  steps.length = depth;
}

function* wrap({ now, sequence }: Search): Task {
  if (sequence) return yield* sequence.wrap(now);
  now.wrapped = true;
  now.point = now.forward ? now.buffer.pointMin : now.buffer.pointMax;
}

function* findNext(search: Search, unfinished: boolean): Task {
  const { now } = search;
  const { buffer, point, forward } = now;
  if (!now.failing && point === now.otherEnd && search.hasSearched) {
    // The match is empty, and would be found again.
    if (point === (forward ? buffer.pointMax : buffer.pointMin)) return void (now.failing = true);
    now.point += forward ? widthOf(buffer.charAfter(point)) : -widthOf(buffer.charBefore(point));
  }
  yield* search.find(unfinished);
}

/** M-s M-< and M-s M->: the `count`th match from the start or the end. */
export function goToNth(search: Search, fromStart: boolean, count = 1, turns = false): Task {
  const { buffer } = search.now;
  const forward = fromStart === count >= 0;
  return searchFrom(search, forward ? buffer.pointMin : buffer.pointMax, forward, Math.abs(count), turns);
}

/** Takes the `count`th match from `offset`. Unless `turns`, the search then goes back to its own direction. */
export function* searchFrom(search: Search, offset: number, forward: boolean, count: number, turns: boolean): Task {
  const { now } = search;
  const direction = now.forward;
  search.hasSearched = false;
  now.point = offset;
  yield* repeatUncommitted(search, forward, count);
  search.commit();
  if (!turns && direction !== forward) yield* turnBack(search, direction);
}
