// Exchanging two pieces of text.
import { type Span, spanBetween } from '../../engine/buffer/span';
import { hasSyntax } from '../../engine/buffer/things';
import { error } from '../data/signals';
import { type Eval, intern, nil } from '../data/values';
import { defun } from '../eval/define';
import { call } from '../eval/evaluate';
import { fixnum, flag, maybe, nullable, position, prefixNumber } from '../eval/parameters';
import { now } from '../eval/state';
import { repeated } from '../library/strings';
import { here, writable } from './current-buffer';
import { insert, insertAt, remove, replaceSpan, transform } from './insertion';
import { lineAhead } from './lines';
import { mark, setMark } from './mark';
import { endOfRun, offsetAhead } from './motion';

const inOrder = (a: Span, b: Span): Span[] => (a.start <= b.start ? [a, b] : [b, a]);
const lengthOf = ({ start, end }: Span): number => end - start;

defun('transpose-regions', [position, position, position, position, flag], (a, b, c, d, leavesMarkers) => {
  const buffer = here();
  const [first, second] = [now.buffer.span(a, b), now.buffer.span(c, d)].sort(
    (x, y) => x.end - y.end || x.start - y.start,
  );
  if (first.end > second.start) throw error('Transposed regions overlap');
  const moved = (offset: number): number => {
    if (leavesMarkers || offset < first.start || offset >= second.end) return offset;
    if (offset < first.end) return offset + second.end - first.end;
    return offset + (offset < second.start ? lengthOf(second) - lengthOf(first) : first.start - second.start);
  };
  const { point, mark: oldMark } = buffer;
  const [gapStart, gapEnd] = [lengthOf(first), second.start - first.start];
  transform(
    { start: first.start, end: second.end },
    (text) => text.slice(gapEnd) + text.slice(gapStart, gapEnd) + text.slice(0, gapStart),
  );
  buffer.point = moved(point);
  if (oldMark !== undefined) buffer.setMark(moved(oldMark));
});

/** Finds that many of some unit of text, after point or if the count is negative before it. It may move point. */
type Units = (count: number) => Eval<Span>;

function byMoving(move: (count: number) => Eval<unknown>): Units {
  return function* (count) {
    yield* move(count);
    const far = here().point;
    yield* move(-count);
    return spanBetween(far, here().point);
  };
}

const unitsNamed = (unit: string): Units =>
  byMoving(function* (count) {
    yield call(intern(`forward-${unit}`), count);
  });

/** The lines that are missing at the end of the buffer are added. */
const lines = byMoving(function* (count) {
  const [offset, missing] = yield* lineAhead(count);
  here().point = offset;
  if (count > 0) insert(repeated(10, missing));
});

/** A symbol around point counts whole. The comments and punctuation between two expressions stay where they are. */
function* expressions(count: number): Eval<Span> {
  const buffer = here();
  const sign = Math.sign(count);
  const having = (classes: string) => (code: number) => hasSyntax(buffer, code, classes);
  const isInSymbol = (yield* endOfRun(sign, having('w_'))) !== buffer.point;
  buffer.point = yield* endOfRun(-sign, having(isInSymbol ? 'w_' : ' .'));
  const from = buffer.point;
  yield call(intern('forward-sexp'), count);
  const far = buffer.point;
  buffer.point = from;
  do buffer.point = yield* endOfRun(sign, having(' .'));
  while (
    (yield call(intern('forward-comment'), sign)) !== nil ||
    (yield* endOfRun(sign, having('.'))) !== buffer.point
  );
  return spanBetween(far, buffer.point);
}

function exchange(a: Span, b: Span): void {
  const [first, second] = inOrder(a, b);
  if (first.end > second.start) throw error('Don’t have two things to transpose');
  const [firstText, secondText] = [first, second].map(({ start, end }) => writable().substring(start, end));
  insertAt(second.start, firstText);
  remove({ start: second.start + firstText.length, end: second.end + firstText.length });
  replaceSpan(first, secondText);
}

/** Drags the unit before point past `count` others. With 0, it exchanges those after point and after the mark. */
function* transpose(units: Units, count: number): Eval<void> {
  const buffer = here();
  const { point } = buffer;
  const dragged = yield* units(count === 0 ? 1 : -1);
  if (count === 0) buffer.point = point;
  if (count <= 0) buffer.point = count === 0 ? mark() : dragged.start;
  const passed = yield* units(count || 1);
  if (count === 0) buffer.point = point;
  exchange(dragged, passed);
  if (count !== 0) return void (buffer.point = count > 0 ? passed.end : passed.start + lengthOf(dragged));
  const shift = lengthOf(dragged) - lengthOf(passed);
  setMark(dragged.start + (passed.start < dragged.start ? shift : 0));
  buffer.point = passed.start - (passed.start > dragged.start ? shift : 0);
}

defun('transpose-chars', [nullable(prefixNumber)], (count) => {
  if (here().point === here().lineEnd() && here().point > here().pointMin) offsetAhead(-1, true);
  return transpose(unitsNamed('char'), count ?? 1);
});
defun('transpose-lines', [fixnum], (count) => transpose(lines, count));
for (const unit of ['word', 'sentence', 'paragraph']) {
  defun(`transpose-${unit}s`, [fixnum], (count) => transpose(unitsNamed(unit), count));
}
defun('transpose-sexps', [fixnum, maybe], (count) => transpose(expressions, count));
