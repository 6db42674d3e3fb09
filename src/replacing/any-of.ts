// Several regexps searched as one. Joining their sources with `\|` would not do: each has its own group numbers, and
// its own rule for case.
import type { Task } from '../base/task';
import { splitsPair } from '../engine/characters/code-points';
import type { CodeSource, Match, Regexp, Searchable, SearchRequest } from '../engine/regexp/types';

const FIRST_REACH = 256;

/** Finds the nearest match of any of `regexps`. Of several that start there, the first in the list wins. */
export function anyOf(regexps: readonly Regexp[]): Searchable {
  if (regexps.length === 1) return regexps[0];
  return {
    spansLines: regexps.some(({ spansLines }) => spansLines),
    canHold: (codePoint) => regexps.some((regexp) => regexp.canHold(codePoint)),
    readsCode: regexps.some(({ readsCode }) => readsCode),
    search: (request, source) => searchOutward(regexps, request, source),
  };
}

/** Looks ever further, so that a regexp with no match does not scan the whole text for each match of another. */
function* searchOutward(regexps: readonly Regexp[], request: SearchRequest, source?: CodeSource): Task<Match | null> {
  const { text, from } = request;
  for (let reach = FIRST_REACH; ; reach *= 4) {
    let bound = Math.max(from - reach, Math.min(request.bound, from + reach));
    if (splitsPair(text, bound)) bound--;
    const match = yield* nearestMatch(regexps, { ...request, bound }, source);
    if (match || reach >= Math.abs(request.bound - from)) return match;
  }
}

function* nearestMatch(regexps: readonly Regexp[], request: SearchRequest, source?: CodeSource): Task<Match | null> {
  let nearest: Match | null = null;
  for (const regexp of regexps) {
    const match: Match | null = yield* regexp.search(nearest ? { ...request, bound: nearest[0] } : request, source);
    if (match && match[0] !== nearest?.[0]) nearest = match;
  }
  return nearest;
}
