// Point and narrowing.
import { spanBetween } from '../../engine/buffer/span';
import { NO_CHARACTER } from '../../engine/regexp/types';
import { outOfRange } from '../data/signals';
import { defmacro, defspecial, defun } from '../eval/define';
import { progn } from '../eval/evaluate';
import { any, fixnum, flag, optional, position, rest } from '../eval/parameters';
import { now } from '../eval/state';
import { code } from '../eval/template';
import { withBuffer } from './buffers';
import { here, offsetNear, positionOf, textBetween } from './current-buffer';
import { remove } from './insertion';

defun('point', [], () => positionOf(here().point));
defun('point-min', [], () => positionOf(here().pointMin));
defun('point-max', [], () => positionOf(here().pointMax));
defun('buffer-end', [fixnum], (sign) => positionOf(sign > 0 ? here().pointMax : here().pointMin));
defun('goto-char', [any], (where) => {
  here().point = offsetNear(position(where));
  return where;
});

defun('bobp', [], () => here().point === here().pointMin);
defun('eobp', [], () => here().point === here().pointMax);
defun('bolp', [], () => [10, NO_CHARACTER].includes(here().charBefore()));
defun('eolp', [], () => [10, NO_CHARACTER].includes(here().charAfter()));

const exactOffset = (where?: number): number => (where === undefined ? here().point : now.buffer.offsetOf(where));
const orNil = (code: number): number | undefined => (code === NO_CHARACTER ? undefined : code);

defun('char-after', [optional(position)], (where) => orNil(here().charAfter(exactOffset(where))));
defun('char-before', [optional(position)], (where) => orNil(here().charBefore(exactOffset(where))));
defun('following-char', [], () => orNil(here().charAfter()) ?? 0);
defun('preceding-char', [], () => orNil(here().charBefore()) ?? 0);
defun('buffer-string', [], () => here().substring(here().pointMin, here().pointMax));
defun('buffer-substring buffer-substring-no-properties', [position, position], textBetween);
defun('filter-buffer-substring', [position, position, flag], (from, to, deletes) =>
  deletes ? remove(now.buffer.span(from, to)) : textBetween(from, to),
);

defspecial('save-excursion', 0, function* (body, scope) {
  const buffer = here();
  const point = buffer.marker();
  try {
    return yield withBuffer(undefined, () => progn(body, scope));
  } finally {
    if (buffer.point !== point.position) buffer.point = point.position;
  }
});

defun('narrow-to-region', [position, position], (from, to) => {
  const { start, end } = spanBetween(now.buffer.offsetOf(from), now.buffer.offsetOf(to));
  if (start < 0 || end > here().size) throw outOfRange(from, to);
  here().narrow(start, end);
});
defun('widen', [], () => here().widen());
defun('buffer-narrowed-p', [], () => here().isNarrowed);
defspecial('save-restriction', 0, function* (body, scope) {
  const buffer = here();
  const limits = buffer.isNarrowed && [buffer.marker(buffer.pointMin), buffer.marker(buffer.pointMax, true)];
  try {
    return yield progn(body, scope);
  } finally {
    if (limits) buffer.narrow(limits[0].position, limits[1].position);
    else buffer.widen();
  }
});
defmacro(
  'with-restriction',
  [any, any, rest(any)],
  (from, to, body) => code`(save-restriction (narrow-to-region ${from} ${to}) ${body})`,
);
defmacro('without-restriction', [rest(any)], (body) => code`(save-restriction (widen) ${body})`);
