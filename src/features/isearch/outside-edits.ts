// What a search does about a text that somebody else has changed.
import type { Task } from '../../base/task';
import { lookingAt } from '../../engine/buffer/search';
import { InvalidRegexp } from '../../engine/regexp/errors';
import type { Match } from '../../engine/regexp/types';
import type { Search } from './search';

function* matchInPlace(search: Search): Task<Match | null> {
  const regexp = search.compile(search.query(true));
  return regexp instanceof InvalidRegexp ? null : yield* lookingAt(search.now.buffer, regexp, search.place.start);
}

/** Follows the edits. If they have spoilt the match, it searches again from there. */
export function* recheckMatch(search: Search): Task {
  search.followEdits();
  const { now, last, place } = search;
  if (!now.isOutdated || now.failing || now.problem) return;
  const same = yield* matchInPlace(search);
  if (same) search.land(same);
  else {
    now.point = last.point = now.forward ? place.start : place.end;
    now.match = now.otherEnd = undefined;
    yield* search.find(true);
  }
  now.isOutdated = undefined;
  const { point, match, otherEnd, failing, buffer } = now;
  Object.assign(last, { point, match, otherEnd, failing, buffer, isOutdated: undefined });
}

/** For a search that failed before the text changed: says whether there is a match now, as in a log that has grown. */
export function* findAddedMatch(search: Search): Task<boolean> {
  const { now } = search;
  if (!now.failing || !now.isOutdated) return false;
  // Otherwise the match is one of a shorter string, which the new text may complete.
  if (!(yield* matchInPlace(search))) now.point = now.otherEnd ?? now.point;
  yield* search.find();
  return !now.failing;
}
