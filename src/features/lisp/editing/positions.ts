// Point, the mark and narrowing.
import type { Buffer } from '../../../engine/buffer/buffer';
import { type Span, spanBetween } from '../../../engine/buffer/span';
import { NO_CHARACTER } from '../../../engine/regexp/types';
import { forbidInPreview } from '../data/journal';
import { error, outOfRange } from '../data/signals';
import { Cons, intern, nil, t } from '../data/values';
import { defmacro, defspecial, defun, defvar } from '../eval/define';
import { evaluate, progn } from '../eval/evaluate';
import { any, fixnum, flag, maybe, optional, position, rest } from '../eval/parameters';
import { now } from '../eval/state';
import { code } from '../eval/template';
import { withBuffer } from './buffers';
import { here, offsetNear, positionOf, textBetween } from './current-buffer';
import { LispMarker } from './markers';

defun('point', [], () => positionOf(here().point));
defun('point-min', [], () => positionOf(here().pointMin));
defun('point-max', [], () => positionOf(here().pointMax));
defun('buffer-end', [fixnum], (sign) => positionOf(sign > 0 ? here().pointMax : here().pointMin));
defun('goto-char', [any], (where) => {
  here().point = offsetNear(position(where));
  return where;
});
defun('beginning-of-buffer', [], () => void (here().point = here().pointMin));
defun('end-of-buffer', [], () => void (here().point = here().pointMax));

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
defun('buffer-substring buffer-substring-no-properties filter-buffer-substring', [position, position], textBetween);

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

/** The current buffer, for a change to its mark. */
function marking(): Buffer {
  forbidInPreview(now.buffer);
  return here();
}

function mark(): number {
  const offset = here().mark;
  if (offset === undefined) throw error('The mark is not set now, so there is no region');
  return here().clamp(offset);
}

/** Several selections count as one region, from the first to the last. */
function region(): Span {
  const regions = here().regions();
  return regions.length > 0 ? { start: regions[0].start, end: regions.at(-1)!.end } : spanBetween(mark(), here().point);
}

defvar('mark-active', () => here().markActive, { perBuffer: true });
defvar('transient-mark-mode', () => t);
defvar('deactivate-mark', () => nil);
defun('mark', [flag], () => here().mark !== undefined && positionOf(here().mark!));
defun('mark-marker', [], () => new LispMarker().moveTo(here().mark));
defun('set-mark', [optional(position)], (where) => {
  if (where !== undefined) marking().setMark(offsetNear(where));
  marking().markActive = where !== undefined;
});
defun('push-mark', [optional(position), flag, flag], (where, _, activates) => {
  marking().pushMark(offsetNear(where));
  here().markActive ||= activates;
});
defun('pop-mark', [], () => marking().popMark());
defun('activate-mark', [maybe], () => void (marking().markActive = here().mark !== undefined));
defun('deactivate-mark', [maybe], () => marking().deactivateMark());
defun('exchange-point-and-mark', [], () => {
  const offset = mark();
  marking().setMark();
  here().point = offset;
});
defun('region-beginning', [], () => positionOf(region().start));
defun('region-end', [], () => positionOf(region().end));
defun('region-active-p', [], () => here().markActive);
defun('use-region-p', [], () => here().regions().length > 0);
defun('use-region-beginning', [], () => here().regions().length > 0 && positionOf(region().start));
defun('use-region-end', [], () => here().regions().length > 0 && positionOf(region().end));
defun('region-noncontiguous-p', [], () => here().regions().length > 1);
defun('region-bounds', [], () =>
  (here().regions().length > 0 ? here().regions() : [region()]).map(
    ({ start, end }) => new Cons(positionOf(start), positionOf(end)),
  ),
);
defspecial('save-mark-and-excursion', 0, function* (body, scope) {
  const buffer = here();
  const [saved, wasActive] = [buffer.mark === undefined ? undefined : buffer.marker(buffer.mark), buffer.markActive];
  try {
    return yield evaluate(new Cons(intern('save-excursion'), body), scope);
  } finally {
    if (saved) buffer.setMark(saved.position);
    buffer.markActive = wasActive;
  }
});
