// C-s and C-r within a search: repeating, turning round and wrapping.
import type { Task } from '../base/task';
import { widthOf } from '../characters/code-points';
import { recall } from './ring';
import type { Search } from './search';

/** With a count, it goes that many matches on, or back if the count is negative. */
export function* repeat(search: Search, forward: boolean, count?: number): Task {
  if (count !== undefined && count < 0) {
    yield* repeat(search, !forward, -count);
    return yield* repeat(search, forward);
  }
  // Turning round finds the current match again, which does not count.
  const extra = count !== undefined && forward !== search.now.forward ? 1 : 0;
  yield* repeatUncommitted(search, forward, (count ?? 1) + extra);
  search.commit();
}

export function* repeatUncommitted(search: Search, forward: boolean, count: number, unfinished = false): Task {
  const { now, settings, steps } = search;
  if (forward !== now.forward) {
    if (settings['isearch-repeat-on-direction-change']) now.point = now.otherEnd ?? now.point;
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

/** M-s M-< and M-s M->: the `count`th match from the start or the end. The search keeps its direction. */
export function* goToNth(search: Search, fromStart: boolean, count = 1): Task {
  if (count < 0) return yield* goToNth(search, !fromStart, -count);
  const { buffer } = search.now;
  yield* searchFrom(search, fromStart ? buffer.pointMin : buffer.pointMax, fromStart, count);
}

/** Takes the `count`th match from `offset`, and then turns back to the search's direction unless `turn` is set. */
export function* searchFrom(search: Search, offset: number, forward: boolean, count = 1, turn = false): Task {
  const { now } = search;
  const direction = now.forward;
  search.hasSearched = false;
  Object.assign(now, { point: offset, forward, failing: false });
  yield* repeatUncommitted(search, forward, count);
  if (!turn && direction !== forward) {
    now.forward = direction;
    if (now.match && !now.failing && !now.problem) search.land(now.match);
  }
  search.commit();
}
