// The match data.
import type { Match } from '../../engine/regexp/types';
import { LispBuffer } from '../data/lisp-buffer';
import { cellsOf, setCar, setCdr, toArray } from '../data/lists';
import { outOfRange } from '../data/signals';
import { listOf, nil, type Str, type Value } from '../data/values';
import { textBetween } from '../editing/current-buffer';
import { LispMarker } from '../editing/markers';
import { defspecial, defun } from '../eval/define';
import { progn } from '../eval/evaluate';
import { fixnum, flag, maybe, optional, position, str } from '../eval/parameters';
import { now } from '../eval/state';
import { part } from '../library/sequences';

export function recordBufferMatch(match: Match, buffer = now.buffer): void {
  now.match = { positions: match.map((offset) => (offset < 0 ? -1 : buffer.positionOf(offset))), buffer };
}

export function recordStringMatch(match: Match, { index }: Str): void {
  now.match = { positions: match.map((offset) => (offset < 0 ? -1 : index.toCharacters(offset))) };
}

/** The match data as offsets in a string, or else in the current buffer. */
export function matchIn(source?: Str): Match {
  return now.match.positions.map((at) => (at < 0 ? -1 : source ? source.index.toOffset(at) : now.buffer.offsetOf(at)));
}

function limit(group: number, side: number): number | undefined {
  if (group < 0) throw outOfRange(group, 0);
  const at = now.match.positions[2 * group + side];
  return at >= 0 ? at : undefined;
}

defun('match-beginning', [fixnum], (group) => limit(group, 0));
defun('match-end', [fixnum], (group) => limit(group, 1));
defun('match-string match-string-no-properties', [fixnum, optional(str)], (group, source) => {
  const [start, end] = [limit(group, 0), limit(group, 1)];
  return start !== undefined && end !== undefined && (source ? part(source, start, end) : textBetween(start, end));
});

function matchData(asIntegers: boolean): Value[] {
  const { positions, buffer } = now.match;
  const items = positions.slice(0, positions.findLastIndex((at) => at >= 0) + 1).map((at) => {
    return at < 0 ? nil : buffer && !asIntegers ? new LispMarker().set(at, buffer) : at;
  });
  return buffer && asIntegers ? [...items, buffer] : items;
}

function setMatchData(items: readonly Value[], reseats = false): void {
  let buffer = items.find((item) => item instanceof LispBuffer);
  const positions = items.slice(0, items.length - (items.length % 2)).map((item) => {
    if (!(item instanceof LispMarker)) return item === nil || item === buffer ? -1 : position(item);
    buffer = item.owner ?? buffer;
    return item.owner ? item.number : 0;
  });
  now.match = { positions, buffer };
  if (reseats) reseat(items);
}

function reseat(items: readonly Value[]): void {
  for (const item of items) if (item instanceof LispMarker) item.moveTo(undefined);
}

defun('match-data', [flag, maybe, flag], (asIntegers, reuse, reseats) => {
  const cells = cellsOf(reuse);
  if (reseats) reseat(cells.map(({ car }) => car));
  const items = matchData(asIntegers);
  if (cells.length === 0) return items;
  cells.forEach((cell, i) => setCar(cell, items[i] ?? nil));
  setCdr(cells.at(-1)!, listOf(items.slice(cells.length)));
  return reuse;
});
defun('set-match-data store-match-data', [toArray, flag], setMatchData);
defspecial('save-match-data', 0, function* (body, scope) {
  const saved = matchData(false);
  try {
    return yield progn(body, scope);
  } finally {
    setMatchData(saved);
  }
});
