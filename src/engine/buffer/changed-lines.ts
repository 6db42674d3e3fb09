// The lines of a text that an older text does not have, as a diff would add them.
import { diffArrays } from 'diff';
import { spend, type Task } from '../../base/task';
import type { Span } from './span';

/** A diff takes the square of this in time. Past it, a line that has only moved does not count. */
const MOST_DIFFERENCES = 2000;

/** Whole lines with their line ends. Neighbours share a span. */
export function* changedLines(before: string, after: string): Task<Span[]> {
  if (before === after) return [];
  const [old, now] = [before, after].map((text) => (text ? text.replace(/\n$/, '').split('\n') : []));
  yield;
  const kept = yield* keptLines(old, now);
  const spans: Span[] = [];
  for (let [index, start] = [0, 0]; index < now.length; start += now[index++].length + 1) {
    if (spend(5)) yield;
    if (kept[index]) continue;
    if (spans.at(-1)?.end !== start) spans.push({ start, end: start });
    spans.at(-1)!.end = Math.min(start + now[index].length + 1, after.length);
  }
  return spans;
}

/** For each line of `now`, 1 if it comes from `old`. */
function* keptLines(old: string[], now: string[]): Task<Uint8Array> {
  const shorter = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === now[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const [oldRest, nowRest] = [old, now].map((lines) => lines.slice(head, lines.length - tail));
  // A line that one side lacks has surely changed. Without those, even a rewrite leaves few differences to find.
  const [inOld, inNow] = [yield* setOf(oldRest), yield* setOf(nowRest)];
  const shared = [...nowRest.keys()].filter((index) => inOld.has(nowRest[index]));
  const parts = diffArrays(
    oldRest.filter((line) => inNow.has(line)),
    shared.map((index) => nowRest[index]),
    { maxEditLength: MOST_DIFFERENCES },
  );
  const kept = new Uint8Array(now.length).fill(1).fill(0, head, now.length - tail);
  let next = 0;
  for (const { added, removed, count } of parts ?? [{ added: false, removed: false, count: shared.length }]) {
    for (let left = removed ? 0 : count; left > 0; left--) kept[head + shared[next++]] = Number(!added);
  }
  return kept;
}

function* setOf(lines: readonly string[]): Task<Set<string>> {
  const set = new Set<string>();
  for (const line of lines) {
    set.add(line);
    if (spend(line.length + 20)) yield;
  }
  return set;
}
