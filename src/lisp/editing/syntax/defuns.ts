// Moving over defuns. In Lisp and in plain text, a defun is a list that opens in column 0. Any other language has its
// functions, as the scope `defun` finds them without the language's symbols.
import { defunAround, defunAt } from '../../../engine/buffer/defun';
import { syntaxPpss } from '../../../engine/buffer/syntax-ppss';
import { hasSyntax } from '../../../engine/buffer/things';
import { work } from '../../data/limits';
import type { Eval } from '../../data/values';
import { defun } from '../../eval/define';
import { fixnum, flag, optional } from '../../eval/parameters';
import { here } from '../current-buffer';
import { isBlank, nextLine, previousLine } from '../lines';
import { isProgramming } from '../modes';
import { endOfRun } from '../motion';
import { scan } from './scan-lists';

const hasFunctions = (): boolean => isProgramming() && !/lisp|clojure|scheme/.test(here().language ?? 'lisp');

function* startsDefun(line: number): Eval<boolean> {
  work(20);
  if (hasFunctions()) return (yield* defunAt(here(), line)) !== undefined;
  return hasSyntax(here(), here().charAfter(line), '(') && !(yield* syntaxPpss(here(), line)).literal;
}

function* startBefore(offset: number): Eval<number | undefined> {
  const around = hasFunctions() ? yield* defunAround(here(), offset) : undefined;
  if (around && around.start < offset) return around.start;
  for (let line = offset; line > here().pointMin;) if (yield* startsDefun((line = previousLine(line)))) return line;
  return undefined;
}

function* startAfter(offset: number): Eval<number | undefined> {
  for (let line = nextLine(offset); line < here().pointMax; line = nextLine(line))
    if (yield* startsDefun(line)) return line;
  return undefined;
}

/** With the rest of its last line, if that holds no more code. */
function* endOf(start: number): Eval<number> {
  const buffer = here();
  if (hasFunctions()) return (yield* defunAround(buffer, start))?.end ?? nextLine(start);
  // A list that is not closed leaves point at its start.
  buffer.point = start;
  const end = yield* endOfRun(1, isBlank, (yield* scan(start, 1, 0, true)) ?? buffer.pointMax);
  return end === buffer.lineEnd(end) || hasSyntax(buffer, buffer.charAfter(end), '<') ? nextLine(end) : end;
}

/** For Emacs, the first expression ends a defun wherever it starts. */
const startOfText = (): number | undefined => (hasFunctions() ? undefined : here().pointMin);

function* endAfter(offset: number): Eval<number | undefined> {
  const line = here().lineStart(offset);
  const own = (yield* startsDefun(line)) ? line : ((yield* startBefore(line)) ?? startOfText());
  const end = own === undefined ? undefined : yield* endOf(own);
  if (end !== undefined && end > offset) return end;
  const next = yield* startAfter(offset);
  return next === undefined ? undefined : yield* endOf(next);
}

function* endBefore(offset: number): Eval<number | undefined> {
  for (let start = yield* startBefore(offset); start !== undefined; start = yield* startBefore(start)) {
    const end = yield* endOf(start);
    if (end < offset) return end;
  }
  const first = (yield* startBefore(offset)) === undefined ? startOfText() : undefined;
  const end = first === undefined ? offset : yield* endOf(first);
  return end < offset ? end : undefined;
}

type Step = (offset: number) => Eval<number | undefined>;

/** False if it has run into an end of the text. */
function* move(count: number, forward: Step, backward: Step): Eval<boolean> {
  const buffer = here();
  if (count === 0) buffer.point = previousLine(buffer.point);
  for (let left = Math.abs(count); left > 0; left--) {
    const to = yield* (count > 0 ? forward : backward)(buffer.point);
    buffer.point = to ?? count * Infinity;
    if (to === undefined) return false;
  }
  return true;
}

defun('beginning-of-defun', [optional(fixnum)], (count = 1) => move(-count, startAfter, startBefore));
defun('end-of-defun', [optional(fixnum), flag], function* (count = 1) {
  yield* move(count || 1, endAfter, endBefore);
});
