// Moving over balanced expressions and comments.
import { spend } from '../../../base/task';
import { initialState, Scanner } from '../../../engine/code/parse-sexp';
import { syntaxPpss } from '../../../engine/buffer/syntax-ppss';
import { hasSyntax } from '../../../engine/buffer/things';
import { work } from '../../data/limits';
import { car } from '../../data/lists';
import { Signal, signal } from '../../data/signals';
import type { Eval } from '../../data/values';
import { defun } from '../../eval/define';
import { fixnum, flag, optional } from '../../eval/parameters';
import { here, positionOf } from '../current-buffer';
import { DIRECTIONS, endOfRun } from '../motion';
import { commentBefore, isQuoted, scan } from './scan-lists';

const isScanError = (thrown: unknown): thrown is Signal =>
  thrown instanceof Signal && thrown.symbol.name === 'scan-error';

function* move(count: number, depth: number, atoms = false): Eval<void> {
  here().point = (yield* scan(here().point, count, depth, atoms)) ?? count * Infinity;
}

function* skipPrefixes(): Eval<void> {
  const isPrefix = (code: number): boolean =>
    hasSyntax(here(), code, "'") || here().syntaxTable.entry(code).flags.includes('p');
  const start = yield* endOfRun(-1, isPrefix);
  here().point = start < here().point && (yield* isQuoted(start)) ? start + 1 : start;
}

/** A command reports a failed scan as the user's error, and a program gets the `scan-error`. */
function* reporting<T>(isCommand: boolean, steps: Eval<T>): Eval<T> {
  try {
    return yield* steps;
  } catch (thrown) {
    throw isCommand && isScanError(thrown) ? signal('user-error', car(thrown.data)) : thrown;
  }
}

/** Moves out of one list. In a string it may leave the string instead, or not look beyond the string or comment. */
function* leaveList(sign: number, leavesStrings: boolean, staysInLiteral: boolean): Eval<void> {
  const buffer = here();
  const { literal } = yield* syntaxPpss(buffer, buffer.point);
  const { point, pointMin, pointMax } = buffer;
  const isString = literal?.kind === 'string';
  function* literalEnd(): Eval<number> {
    buffer.point = literal!.start;
    yield* isString ? move(1, 0, true) : passComment(1);
    return buffer.point;
  }
  if (literal && staysInLiteral) buffer.narrow(literal.start, yield* literalEnd());
  buffer.point = point;
  try {
    return yield* move(sign, 1);
  } catch (thrown) {
    if (!literal || !isScanError(thrown) || !(isString ? leavesStrings : staysInLiteral)) throw thrown;
  } finally {
    buffer.narrow(pointMin, pointMax);
  }
  buffer.point = sign > 0 ? yield* literalEnd() : literal.start;
  if (!isString) yield* move(sign, 1);
}

function* overSexps(count: number): Eval<void> {
  yield* move(count, 0, true);
  if (count < 0) yield* skipPrefixes();
}

defun('backward-prefix-chars', [], skipPrefixes);
defun('down-list', [optional(fixnum), flag], function* (count = 1, isCommand) {
  const { literal } = yield* syntaxPpss(here(), here().point);
  if (literal) throw signal('user-error', 'This command doesn’t work in strings or comments');
  for (let left = Math.abs(count); left > 0; left--) yield* reporting(isCommand, move(Math.sign(count), -1));
});
for (const [direction, sign] of DIRECTIONS) {
  defun(`${direction}-sexp`, [optional(fixnum), flag], (count = 1, isCommand) =>
    reporting(isCommand, overSexps(sign * count)),
  );
  defun(`${direction}-list`, [optional(fixnum), flag], function* (count = 1, isCommand) {
    yield* reporting(isCommand, move(sign * count, 0));
    return positionOf(here().point);
  });
  defun(
    sign > 0 ? 'up-list' : 'backward-up-list',
    [optional(fixnum), flag, flag],
    function* (count = 1, leavesStrings, staysInLiteral) {
      for (let left = Math.abs(count); left > 0; left--) {
        yield* reporting(staysInLiteral, leaveList(Math.sign(sign * count), leavesStrings, staysInLiteral));
      }
    },
  );
}

/** Moves over whitespace and then one comment, if there is one. */
function* passComment(sign: number): Eval<boolean> {
  const buffer = here();
  if (sign < 0) {
    for (; buffer.point > buffer.pointMin; buffer.point--, work(1)) {
      const comment = yield* commentBefore(buffer.point);
      if (comment) {
        buffer.point = comment.start;
        return true;
      }
      const isSpace = hasSyntax(buffer, buffer.charBefore(), ' ') || buffer.charBefore() === 10;
      if (!isSpace || (yield* isQuoted(buffer.point - 1))) break;
    }
    return false;
  }
  buffer.point = yield* endOfRun(1, (code) => hasSyntax(buffer, code, code === 10 ? ' >' : ' '));
  const scanner = new Scanner(buffer, initialState(buffer.point));
  while (buffer.point < buffer.pointMax) {
    const token = scanner.look();
    if (scanner.literal?.kind !== 'comment') break;
    scanner.take();
    buffer.point = scanner.tokenEnd;
    if (token === 'leave') return true;
    if (spend(2)) yield;
  }
  return false;
}

defun('forward-comment', [fixnum], function* (count) {
  for (let left = Math.abs(count); left > 0; left--) if (!(yield* passComment(Math.sign(count)))) return false;
  return true;
});
