// Which group each stretch belongs to, in a match and in the regexp itself.
import type { Settings } from '../../base/setting';
import type { Span } from '../../engine/buffer/span';
import { InvalidRegexp } from '../../engine/regexp/errors';
import { parseRegexp, type Tree } from '../../engine/regexp/syntax/parse';
import type { Match } from '../../engine/regexp/types';
import { regexpNames } from '../../engine/search/query';

export interface GroupSpan extends Span {
  group: number;
}

/** The numbered groups in a regexp's source, outer before inner. An invalid regexp has none. */
export function groupsIn(regexp: string, settings: Settings): GroupSpan[] {
  const within = (tree: Tree): GroupSpan[] => {
    if (tree.type !== 'group') return tree.type === 'repeat' ? within(tree.body) : [];
    const own = tree.number ? [{ group: tree.number, start: tree.start, end: tree.end }] : [];
    return [...own, ...tree.branches.flat().flatMap(within)];
  };
  try {
    return within(parseRegexp(regexp, regexpNames(settings)).root);
  } catch (error) {
    if (error instanceof InvalidRegexp) return [];
    throw error;
  }
}

/** The groups that took part in a match, the whole match first. */
export function groupsOf(match: Match): GroupSpan[] {
  const spans: GroupSpan[] = [];
  for (let slot = 0; slot < match.length; slot += 2) {
    if (match[slot] >= 0) spans.push({ group: slot / 2, start: match[slot], end: match[slot + 1] });
  }
  return spans;
}

/** Cuts nested groups into stretches that do not overlap, each of the innermost group there. Colours would mix. */
export function innermost(spans: readonly GroupSpan[]): GroupSpan[] {
  const pieces: GroupSpan[] = [];
  const open: GroupSpan[] = [];
  let at = 0;
  const fillUpTo = (limit: number): void => {
    while (open.length > 0 && at < limit) {
      const { group, end } = open[open.length - 1];
      if (at < end) pieces.push({ group, start: at, end: (at = Math.min(end, limit)) });
      if (at >= end) open.pop();
    }
  };
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    fillUpTo(span.start);
    at = span.start;
    open.push(span);
  }
  fillUpTo(Infinity);
  return pieces;
}
