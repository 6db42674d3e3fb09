// The commands that select text, and the jumps that leave the mark behind.
import { error, signal } from '../data/signals';
import { Cons, type Eval, intern, nil, t } from '../data/values';
import { defun } from '../eval/define';
import { call } from '../eval/evaluate';
import { boolean, fixnum, flag, maybe, optional, prefixNumber, unsupported } from '../eval/parameters';
import { isSet, valueNamed } from '../eval/variables';
import { here, offsetNear, positionOf } from './current-buffer';
import { lineAhead, nextLine } from './lines';
import { isRegionActive, mark, pushMark, setMark } from './mark';

/** Where the command `forward-UNIT` goes from an offset. Point stays where it is. */
function* afterUnits(unit: string, count: number, from: number): Eval<number> {
  const { point } = here();
  try {
    here().point = from;
    // A second argument makes `forward-sexp` report failure as the user's error.
    yield call(intern(`forward-${unit}`), count, ...(unit === 'sexp' ? [t] : []));
    return here().point;
  } finally {
    here().point = point;
  }
}

/** Whether a marking command should add to the region, and not start a new one. */
function extendsRegion(): boolean {
  const isRepeated = isSet('last-command') && valueNamed('last-command') === valueNamed('this-command');
  return here().mark !== undefined && (isRepeated || isRegionActive());
}

const towardsMark = (): number => (mark() < here().point ? -1 : 1);

for (const unit of ['word', 'sexp']) {
  defun(`mark-${unit}`, [optional(prefixNumber), flag], function* (count, mayExtend) {
    if (mayExtend && extendsRegion()) setMark(yield* afterUnits(unit, count ?? towardsMark(), mark()));
    else pushMark(yield* afterUnits(unit, count ?? 1, here().point), true);
  });
}
defun('mark-end-of-sentence', [fixnum], function* (count) {
  pushMark(yield* afterUnits('sentence', count, here().point), true);
});
defun('mark-paragraph', [optional(fixnum), flag], function* (count = 1, mayExtend) {
  if (count === 0) throw error('Cannot mark zero paragraphs');
  if (mayExtend && extendsRegion()) return setMark(yield* afterUnits('paragraph', count, mark()));
  pushMark(yield* afterUnits('paragraph', count, here().point), true);
  here().point = yield* afterUnits('paragraph', -count, mark());
});
defun('mark-whole-buffer', [], () => {
  pushMark();
  pushMark(here().pointMax, true);
  here().point = here().pointMin;
});
defun('set-mark-command', [boolean], (jumps) => {
  if (!jumps) return pushMark(here().point, true);
  if (here().mark === undefined) throw signal('user-error', 'No mark set in this buffer');
  here().point = mark();
  return call(intern('pop-mark'));
});

function leaveMark(): void {
  if (!isRegionActive()) pushMark();
}

// With a number, these go that many tenths of the way from their end of the buffer.
for (const [name, sign] of Object.entries({ 'beginning-of-buffer': 1, 'end-of-buffer': -1 })) {
  defun(name, [maybe], (prefix) => {
    const buffer = here();
    const [first, last] = [positionOf(buffer.pointMin), positionOf(buffer.pointMax)];
    if (!(prefix instanceof Cons)) leaveMark();
    if (prefix === nil || prefix instanceof Cons)
      return void (buffer.point = sign > 0 ? buffer.pointMin : buffer.pointMax);
    const distance = Math.trunc(((last - first) * prefixNumber(prefix)) / 10);
    buffer.point = nextLine(offsetNear(sign > 0 ? first + 1 + distance : last - distance));
  });
}

defun('goto-line', [fixnum, unsupported('the BUFFER of goto-line'), flag], function* (line, _, isRelative) {
  const buffer = here();
  const { pointMin, pointMax } = buffer;
  leaveMark();
  if (!isRelative) buffer.widen();
  const [offset] = yield* lineAhead(line - 1, buffer.pointMin);
  if (offset >= pointMin && offset <= pointMax) buffer.narrow(pointMin, pointMax);
  buffer.point = offset;
});
