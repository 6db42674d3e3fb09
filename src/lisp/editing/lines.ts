// Lines.
import { countNewlines } from '../../base/line-ends';
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { firstChangeSince, type Revision } from '../../engine/buffer/marker';
import { scanned } from '../data/limits';
import { outOfRange } from '../data/signals';
import { defun } from '../eval/define';
import { fixnum, flag, maybe, nullable, optional, position } from '../eval/parameters';
import { now } from '../eval/state';
import { here, positionOf } from './current-buffer';

const BLOCK = 512;

/** How many newlines come before each block, so that numbering every line of a buffer takes linear time. */
const tallies = new WeakMap<Buffer, { counts: number[]; revision: Revision }>();

function* newlinesBefore(offset: number): Task<number> {
  const buffer = here();
  const { counts, revision } = tallies.get(buffer) ?? { counts: [0], revision: buffer.revision };
  counts.length = Math.min(counts.length, Math.floor(firstChangeSince(revision) / BLOCK) + 1);
  tallies.set(buffer, { counts, revision: buffer.revision });
  const block = Math.floor(offset / BLOCK);
  while (counts.length <= block) {
    counts.push(counts.at(-1)! + countNewlines(buffer.substring((counts.length - 1) * BLOCK, counts.length * BLOCK)));
    if (spend(BLOCK >> 3)) yield;
  }
  return counts[block] + countNewlines(buffer.substring(block * BLOCK, offset));
}

export const isBlank = (code: number): boolean => code === 32 || code === 9;
/** A blank or a newline. */
export const isSpace = (code: number): boolean => isBlank(code) || code === 10;

/** The start of the next line, or the end of the buffer. */
export const nextLine = (offset: number): number => here().clamp(here().lineEnd(offset) + 1);
/** The start of the line that holds the character before `offset`. */
export const previousLine = (offset: number): number => here().lineStart(here().clamp(offset - 1));

/** The start of the line `count` lines on, or that end of the buffer, and how many newlines were missing. */
export function* lineAhead(count: number, from = here().point): Task<[number, number]> {
  const buffer = here();
  let at = count > 0 ? from : buffer.lineStart(from);
  let left = Math.abs(count);
  for (; left > 0 && (count > 0 || at > buffer.pointMin); left--) {
    const next = count > 0 ? buffer.lineEnd(at) + 1 : buffer.lineStart(at - 1);
    if (next > buffer.pointMax) break;
    at = next;
    if (spend(20)) yield;
  }
  if (count > 0 && left > 0) at = buffer.pointMax;
  if (spend(Math.abs(at - from) >> 4)) yield;
  return [at, left];
}

function* lineStart(line = 1): Task<number> {
  return (yield* lineAhead(line - 1))[0];
}

function* lineEnd(line = 1): Task<number> {
  const [start, missing] = line === 1 ? [here().point, 0] : yield* lineAhead(line - 1);
  const end = missing > 0 ? start : here().lineEnd(start);
  scanned((end - start) >> 4);
  return end;
}

defun('forward-line', [optional(fixnum)], function* (count = 1) {
  const buffer = here();
  const [offset, missing] = yield* lineAhead(count);
  // A last line without a newline counts, if point moved over some of it.
  const passedPart = count > 0 && missing > 0 && offset > buffer.point && buffer.charBefore(offset) !== 10;
  buffer.point = offset;
  return Math.sign(count) * (missing - Number(passedPart)) + 0;
});
for (const [names, mover, find] of [
  ['line-beginning-position pos-bol point-at-bol', 'beginning-of-line', lineStart],
  ['line-end-position pos-eol point-at-eol', 'end-of-line', lineEnd],
] as const) {
  defun(names, [optional(fixnum)], function* (line) {
    return positionOf(yield* find(line));
  });
  defun(mover, [optional(fixnum)], function* (line) {
    here().point = yield* find(line);
  });
}
defun('move-beginning-of-line', [nullable(fixnum)], function* (line) {
  here().point = here().lineStart(yield* lineStart(line));
});
defun('move-end-of-line', [nullable(fixnum)], function* (line) {
  here().point = yield* lineEnd(line);
});

defun('line-number-at-pos', [optional(position), flag], function* (where, absolute) {
  const { size, point, pointMin } = here();
  const offset = where === undefined ? point : now.buffer.offsetOf(where);
  if (offset < 0 || offset > size) throw outOfRange(where, 1, positionOf(size));
  return (
    1 +
    (yield* newlinesBefore(absolute ? offset : here().clamp(offset))) -
    (absolute ? 0 : yield* newlinesBefore(pointMin))
  );
});
defun('count-lines', [position, position, maybe], function* (from, to) {
  const { start, end } = now.buffer.span(from, to);
  return (
    (yield* newlinesBefore(end)) - (yield* newlinesBefore(start)) + Number(start < end && here().charBefore(end) !== 10)
  );
});

// Lisp sees no folds, so every line is visible.
defun('forward-visible-line', [fixnum], function* (count) {
  [here().point] = yield* lineAhead(count);
});
defun('end-of-visible-line', [], () => void (here().point = here().lineEnd()));
