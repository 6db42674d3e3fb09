// Paragraphs, sentences and pages.
import { lookingAt, searchBackward, searchForward } from '../../engine/buffer/search';
import type { Regexp } from '../../engine/regexp/types';
import { work } from '../data/limits';
import { error, signal } from '../data/signals';
import { type Eval, nil } from '../data/values';
import { defun, defvar } from '../eval/define';
import { fixnum, optional, string } from '../eval/parameters';
import { isSet, valueNamed } from '../eval/variables';
import { compile } from '../searching/compile';
import { sentenceEnd } from '../searching/regexp-makers';
import { here, positionOf } from './current-buffer';
import { isBlank, isSpace, nextLine, previousLine } from './lines';
import { DIRECTIONS, endOfRun } from './motion';

defvar('fill-prefix', () => nil, { perBuffer: true });

export const fillPrefix = (): string => (isSet('fill-prefix') ? string(valueNamed('fill-prefix')) : '');
const regexpIn = (variable: string): Regexp => compile(string(valueNamed(variable)));

export function hasTextAt(offset: number, text: string): boolean {
  return here().substring(offset, here().clamp(offset + text.length)) === text;
}

/** Whether the line lies between paragraphs. So does one with nothing but the fill prefix. */
export function* isSeparator(line: number): Eval<boolean> {
  if (yield* lookingAt(here(), regexpIn('paragraph-separate'), line)) return true;
  const prefix = fillPrefix();
  if (prefix === '' || !hasTextAt(line, prefix)) return false;
  return (yield* endOfRun(1, isBlank, line + prefix.length)) === here().lineEnd(line);
}

/** Whether the line cannot go on with the paragraph before it. */
function* isBoundary(line: number): Eval<boolean> {
  if (yield* isSeparator(line)) return true;
  if (fillPrefix() !== '') return !hasTextAt(line, fillPrefix());
  return (yield* lookingAt(here(), regexpIn('paragraph-start'), line)) !== null;
}

export function* afterSeparators(line: number): Eval<number> {
  while (line < here().pointMax && (yield* isSeparator(line))) line = nextLine(line);
  return line;
}

/** Where a move by one paragraph ends, and whether it counts as one. */
type Step = [offset: number, counts: boolean];

export function* paragraphEnd(from: number): Eval<Step> {
  let line = yield* afterSeparators(here().lineStart(from));
  if (line === here().pointMax) return [line, false];
  do line = nextLine(line);
  while (line < here().pointMax && !(yield* isBoundary(line)));
  return [line, true];
}

/** An empty line just before a paragraph counts as its start. */
export function* paragraphStart(from: number): Eval<Step> {
  const { pointMin } = here();
  const followsEmptyLine = (line: number): boolean => line > pointMin && previousLine(line) === line - 1;
  const atLineStart = here().lineStart(from) === from;
  if (atLineStart && followsEmptyLine(from) && !(yield* isSeparator(from))) return [from - 1, true];
  let line = previousLine(from);
  while (line > pointMin && (yield* isSeparator(line))) line = previousLine(line);
  if (line === pointMin) return [line, false];
  while (line > pointMin && !(yield* isBoundary(line))) line = previousLine(line);
  line = yield* afterSeparators(line);
  return [followsEmptyLine(line) ? line - 1 : line, true];
}

function* textStart(from: number): Eval<number> {
  for (let at = from; ;) {
    const [start] = yield* paragraphStart(at);
    const text = yield* endOfRun(1, isSpace, start);
    if (text < at) return text;
    if (start === here().pointMin) return start === from ? text : start;
    at = start;
  }
}

function* textEnd(from: number): Eval<number> {
  for (let at = from; ;) {
    const [line] = yield* paragraphEnd(at);
    const end = here().charBefore(line) === 10 ? line - 1 : line;
    if (end > at) return end;
    if (end === here().pointMax) throw signal('end-of-buffer');
    at = end + 1;
    if (at === here().pointMax) return at;
  }
}

function* nextSentenceEnd(from: number): Eval<number> {
  const limit = yield* textEnd(from);
  const match = yield* searchForward(here(), compile(sentenceEnd()), from, limit);
  return match ? yield* endOfRun(-1, isSpace, match[1]) : limit;
}

function* previousSentenceStart(from: number): Eval<number> {
  const start = yield* textStart(from);
  const [regexp, limit] = [compile(sentenceEnd()), here().lineStart(start)];
  if (limit > from) throw error('Invalid search bound (wrong side of point)');
  let match = yield* searchBackward(here(), regexp, from, limit);
  if (match?.[1] === from) match = yield* searchBackward(here(), regexp, match[0], limit);
  return match?.[1] ?? start;
}

function* pageBoundary(sign: number, from: number): Eval<number> {
  const regexp = regexpIn('page-delimiter');
  const match = yield* sign > 0
    ? searchForward(here(), regexp, from)
    : searchBackward(here(), regexp, here().clamp(from - 1));
  return match?.[1] ?? here().clamp(sign * Infinity);
}

const isAtEdge = (sign: number): boolean => here().point === here().clamp(sign * Infinity);

for (const [direction, sign] of DIRECTIONS) {
  // It gives the count that was left over.
  defun(`${direction}-paragraph`, [optional(fixnum)], function* (count = 1) {
    const towards = Math.sign(sign * count);
    let left = Math.abs(count);
    for (; left > 0 && !isAtEdge(towards); work(4)) {
      const [offset, counts] = yield* (towards > 0 ? paragraphEnd : paragraphStart)(here().point);
      here().point = offset;
      left -= Number(counts);
    }
    return towards * left + 0;
  });
  defun(`${direction}-sentence`, [optional(fixnum)], function* (count = 1) {
    const step = sign * count > 0 ? nextSentenceEnd : previousSentenceStart;
    for (let left = Math.abs(count); left > 0; left--, work(4)) here().point = yield* step(here().point);
    return positionOf(here().point);
  });
  defun(`${direction}-page`, [optional(fixnum)], function* (count = 1) {
    const towards = Math.sign(sign * count);
    for (let left = Math.abs(count); left > 0 && !isAtEdge(towards); left--, work(4)) {
      here().point = yield* pageBoundary(towards, here().point);
    }
  });
}

defun('start-of-paragraph-text', [], function* () {
  here().point = yield* textStart(here().point);
});
defun('end-of-paragraph-text', [], function* () {
  here().point = yield* textEnd(here().point);
});
