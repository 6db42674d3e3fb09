// Deleting and tidying blanks and blank lines.
import type { Span } from '../../engine/buffer/span';
import { hasSyntax } from '../../engine/buffer/things';
import { work } from '../data/limits';
import { type Eval, nil } from '../data/values';
import { defun, defvar } from '../eval/define';
import { fixnum, flag, optional, position } from '../eval/parameters';
import { isSet } from '../eval/variables';
import { repeated } from '../library/strings';
import { here, offsetNear } from './current-buffer';
import { insert, remove } from './insertion';
import { isBlank, isSpace, nextLine } from './lines';
import { endOfRun } from './motion';
import { fillPrefix, hasTextAt } from './paragraphs';

function* around(test: (code: number) => boolean): Eval<Span> {
  return { start: yield* endOfRun(-1, test), end: yield* endOfRun(1, test) };
}

defun('delete-horizontal-space', [flag], function* (onlyBefore) {
  const { start, end } = yield* around(isBlank);
  remove({ start, end: onlyBefore ? here().point : end });
});

// A negative count takes newlines too.
defun('just-one-space', [optional(fixnum)], function* (count = 1) {
  const { start, end } = yield* around(count < 0 ? (code) => isSpace(code) || code === 13 : isBlank);
  const kept = yield* endOfRun(1, (code) => code === 32, start, Math.min(end, start + Math.abs(count)));
  remove({ start: kept, end });
  here().point = kept;
  insert(repeated(32, Math.abs(count) - (kept - start)));
});

/** Leaves one space at point, or none at either end of a line or inside a parenthesis. */
function* fixUpWhitespace(): Eval<void> {
  const buffer = here();
  remove(yield* around(isBlank));
  const { point } = buffer;
  const isTight = (code: number, classes: string): boolean =>
    code < 0 || code === 10 || hasSyntax(buffer, code, classes);
  if (!isTight(buffer.charBefore(), "('") && !isTight(buffer.charAfter(), ')')) insert(' ');
  buffer.point = point;
}

/** Joins the line that starts at point to the one before. */
function* joinToPrevious(): Eval<void> {
  const { point } = here();
  remove({ start: point - 1, end: point + (hasTextAt(point, fillPrefix()) ? fillPrefix().length : 0) });
  yield* fixUpWhitespace();
}

defun('fixup-whitespace', [], fixUpWhitespace);
defun('delete-indentation join-line', [flag, optional(position), optional(position)], function* (joinsNext, from, to) {
  const buffer = here();
  // Each newline from here to point goes.
  const start = joinsNext
    ? buffer.lineEnd()
    : from === undefined
      ? buffer.clamp(buffer.lineStart() - 1)
      : offsetNear(from);
  if (joinsNext) buffer.point = nextLine(start);
  else if (from === undefined) buffer.point = buffer.lineStart();
  else buffer.point = offsetNear(to) > buffer.lineEnd(start) ? offsetNear(to) : start;
  for (; buffer.lineStart() > start; yield nil) {
    buffer.point = buffer.lineStart();
    yield* joinToPrevious();
  }
});

defvar('delete-trailing-lines', () => true);
defun('delete-trailing-whitespace', [optional(position), optional(position)], function* (from = 1, to) {
  const buffer = here();
  const isTrailing = (code: number): boolean => code !== 10 && code !== 12 && hasSyntax(buffer, code, ' ');
  const limit = buffer.marker(offsetNear(to ?? Number.MAX_SAFE_INTEGER));
  for (let at = offsetNear(from); at < limit.position; work(2)) {
    const end = buffer.lineEnd(at);
    if (end > limit.position) break;
    const start = end > at ? yield* endOfRun(-1, isTrailing, end) : end;
    if (start < end) remove({ start, end });
    at = start + 1;
    yield nil;
  }
  if (to !== undefined || buffer.pointMax < buffer.size || !isSet('delete-trailing-lines')) return;
  const blankLines = yield* endOfRun(-1, (code) => code === 10, buffer.size);
  if (blankLines < buffer.size) remove({ start: blankLines + 1, end: buffer.size });
});

// On a blank line among others it leaves one. On a lone one, or after a line of text, it leaves none.
defun('delete-blank-lines', [], function* () {
  const buffer = here();
  const [start, end] = [buffer.lineStart(), buffer.lineEnd()];
  const textAfter = yield* endOfRun(1, isSpace, end);
  const below = { start: nextLine(end), end: textAfter < buffer.pointMax ? buffer.lineStart(textAfter) : textAfter };
  if ((yield* endOfRun(1, isBlank, start)) < end) return void remove(below);
  const textBefore = yield* endOfRun(-1, isSpace, start);
  const above = { start: textBefore > buffer.pointMin ? nextLine(textBefore) : textBefore, end: start };
  const isLone = above.start === above.end && below.start === below.end;
  const isLast = below.end === buffer.pointMax;
  remove(below);
  remove({ start: above.start, end: isLone || (isLast && end === start) ? below.start : start });
});
