// The commands that delete text, and those that put it on the kill ring.
import { searchBackward, searchForward } from '../../../engine/buffer/search';
import { spanBetween } from '../../../engine/buffer/span';
import { isUppercase } from '../../../engine/characters/case';
import { widthOf } from '../../../engine/characters/code-points';
import { signal } from '../../data/signals';
import { type Eval, intern, nil, t } from '../../data/values';
import { defun, defvar } from '../../eval/define';
import { call } from '../../eval/evaluate';
import { character, fixnum, flag, maybe, optional, position, prefixNumber } from '../../eval/parameters';
import { now } from '../../eval/state';
import { code } from '../../eval/template';
import { isSet, setNamed } from '../../eval/variables';
import { compile } from '../../searching/compile';
import { columnAt } from '../columns';
import { here, positionOf, textBetween } from '../current-buffer';
import { fromPointTo, remove, replaceSpan } from '../insertion';
import { addKill } from './kill-ring';
import { isBlank, lineAhead, nextLine } from '../lines';
import { activeRegions, region } from '../mark';
import { DIRECTIONS, endOfRun, offsetAhead } from '../motion';

/** Kills between two offsets. A backward kill goes before the one that it joins. */
function* kill(from: number, to: number): Eval<void> {
  yield* addKill(remove(spanBetween(from, to)), to < from);
  setNamed('this-command', intern('kill-region'));
}

function killRegion(from: number, to: number, takesRegion = false): Eval<void> {
  const { start, end } = takesRegion ? region() : now.buffer.span(from, to);
  return to < from ? kill(end, start) : kill(start, end);
}

defun('kill-region clipboard-kill-region', [position, position, flag], killRegion);
defun(
  'kill-ring-save copy-region-as-kill clipboard-kill-ring-save',
  [position, position, flag],
  function* (from, to, takesRegion) {
    yield* addKill(takesRegion ? here().substring(region().start, region().end) : textBetween(from, to), to < from);
    setNamed('deactivate-mark', true);
  },
);

function* deleteChars(count: number, kills: boolean): Eval<void> {
  const from = positionOf(here().point);
  if (kills) yield* killRegion(from, from + count);
  else remove(fromPointTo(offsetAhead(count)));
}

defvar('delete-active-region', () => true);
defun('delete-char', [fixnum, flag], deleteChars);
for (const sign of [1, -1]) {
  defun(
    sign > 0 ? 'delete-forward-char' : 'delete-backward-char backward-delete-char',
    [fixnum, flag],
    function* (count, kills) {
      const selected = count === 1 && isSet('delete-active-region') ? activeRegions() : [];
      if (selected.length === 0) yield* deleteChars(sign * count, kills);
      for (const span of selected.toReversed()) remove(span);
    },
  );
}

// A tab counts as the spaces that it stands for.
defun('backward-delete-char-untabify', [fixnum, flag], function* (count, kills) {
  for (
    let at = here().point, left = count;
    left > 0 && at > here().pointMin;
    at -= widthOf(here().charBefore(at)), left--
  ) {
    if (here().charBefore(at) !== 9) continue;
    const spaces = ' '.repeat((yield* columnAt(at)) - (yield* columnAt(at - 1)));
    replaceSpan({ start: at - 1, end: at }, spaces);
    at += spaces.length - 1;
  }
  return call(intern('delete-backward-char'), count, kills ? t : nil);
});

defvar(
  'region-extract-function',
  () => code`(lambda (deletes) (filter-buffer-substring (region-beginning) (region-end) deletes))`,
);

defvar('kill-whole-line', () => nil);
defun('kill-line', [optional(prefixNumber)], function* (count) {
  const { point, pointMax } = here();
  if (count !== undefined) return yield* kill(point, (yield* lineAhead(count))[0]);
  if (point === pointMax) throw signal('end-of-buffer');
  const end = here().lineEnd();
  const takesNewline =
    (yield* endOfRun(1, isBlank)) === end || (isSet('kill-whole-line') && here().lineStart() === point);
  yield* kill(point, takesNewline ? nextLine(point) : end);
});

defun('kill-whole-line', [optional(fixnum)], function* (count = 1) {
  const buffer = here();
  const [start, end] = [buffer.lineStart(), buffer.lineEnd()];
  if (count > 0 && start === buffer.pointMax) throw signal('end-of-buffer');
  if (count < 0 && end === buffer.pointMin) throw signal('beginning-of-buffer');
  if (count >= 0) yield* kill(start, count === 0 ? end : (yield* lineAhead(count))[0]);
  else yield* kill(end, buffer.clamp((yield* lineAhead(count + 1))[0] - 1));
});

/** Kills what the command `forward-UNIT` moves over. */
function* killUnits(unit: string, count: number): Eval<void> {
  const start = here().point;
  yield call(intern(`forward-${unit}`), count);
  yield* kill(start, here().point);
}

for (const [direction, sign] of DIRECTIONS) {
  const name = direction === 'forward' ? 'kill' : 'backward-kill';
  defun(`${name}-word`, [fixnum], (count) => killUnits('word', sign * count));
  defun(`${name}-paragraph`, [fixnum], (count) => killUnits('paragraph', sign * count));
  defun(`${name}-sentence`, [optional(fixnum)], (count = 1) => killUnits('sentence', sign * count));
  defun(`${name}-sexp`, [optional(fixnum), maybe], (count = 1) => killUnits('sexp', sign * count));
}

for (const [name, includesIt] of Object.entries({ 'zap-to-char': true, 'zap-up-to-char': false })) {
  defun(name, [fixnum, character, flag], function* (count, target, isInteractive) {
    const buffer = here();
    const wanted = String.fromCodePoint(target);
    const caseFold = isSet('case-fold-search') && !(isInteractive && isUppercase(target));
    const regexp = compile(wanted, { literal: true, caseFold });
    const sign = count < 0 ? -1 : 1;
    let at = includesIt ? buffer.point : offsetAhead(sign);
    for (let left = Math.abs(count); left > 0; left--) {
      const match = yield* (sign > 0 ? searchForward : searchBackward)(buffer, regexp, at);
      if (!match) throw signal('search-failed', wanted);
      at = match[Number(sign > 0)];
    }
    yield* kill(buffer.point, includesIt ? at : count === 0 ? buffer.point : at - sign * wanted.length);
  });
}
