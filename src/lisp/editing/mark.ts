// The mark and the region.
import type { Buffer } from '../../engine/buffer/buffer';
import { type Span, spanBetween } from '../../engine/buffer/span';
import { forbidInPreview, setEntry } from '../data/journal';
import type { LispBuffer } from '../data/lisp-buffer';
import { error, signal } from '../data/signals';
import { Cons, intern, nil, type Value } from '../data/values';
import { defspecial, defun, defvar } from '../eval/define';
import { evaluate } from '../eval/evaluate';
import { flag, nullable, optional, position } from '../eval/parameters';
import { now } from '../eval/state';
import { isSet } from '../eval/variables';
import { here, offsetNear, positionOf } from './current-buffer';
import { LispMarker } from './markers';

/** The current buffer, for a change to its mark. */
function marking(): Buffer {
  forbidInPreview(now.buffer);
  return here();
}

export function mark(): number {
  const offset = here().mark;
  if (offset === undefined) throw error('The mark is not set now, so there is no region');
  return here().clamp(offset);
}

/** Sets the mark, and activates it. */
export function setMark(offset = here().point): void {
  marking().setMark(offset);
  here().markActive = true;
}

export function pushMark(offset = here().point, activates = false): void {
  marking().pushMark(offset);
  here().markActive ||= activates || !isSet('transient-mark-mode');
}

/** Several selections count as one region, from the first to the last. */
export function region(): Span {
  const regions = here().regions();
  return regions.length > 0 ? { start: regions[0].start, end: regions.at(-1)!.end } : spanBetween(mark(), here().point);
}

export function isRegionActive(): boolean {
  return isSet('transient-mark-mode') && isSet('mark-active');
}

/** The selections that a command should act on. There are none where `use-region-p` is nil. */
export function activeRegions(): Span[] {
  return isRegionActive() ? here().regions() : [];
}

/** What `mark-marker` gives. It follows the mark, and moving it moves the mark. */
class MarkMarker extends LispMarker {
  constructor(private readonly of: LispBuffer) {
    super();
  }

  override get owner(): LispBuffer | undefined {
    return this.of.buffer.mark === undefined ? undefined : this.of;
  }

  override get offset(): number {
    return this.of.buffer.mark ?? super.offset;
  }

  override moveTo(offset: number | undefined): this {
    forbidInPreview(this.of);
    if (offset === undefined) this.of.buffer.deactivateMark();
    else this.of.buffer.setMark(this.of.buffer.clamp(offset));
    return this;
  }
}

function setActive(value: Value): void {
  if (value === nil) marking().deactivateMark();
  else marking().markActive = here().mark !== undefined;
}

defvar('mark-active', () => here().markActive || here().regions().length > 0, { perBuffer: true, store: setActive });
defvar('transient-mark-mode', () => !now.interpreter.isBatch);
defvar('deactivate-mark', () => nil);
defvar('rectangle-mark-mode', () => nil);

defun('mark', [flag], () => here().mark !== undefined && positionOf(here().mark!));
defun('mark-marker', [], () => new MarkMarker(now.buffer));
defun('set-mark', [nullable(position)], (where) => (where === undefined ? setActive(nil) : setMark(offsetNear(where))));
defun('push-mark', [optional(position), flag, flag], (where, _, activates) => pushMark(offsetNear(where), activates));
defun('pop-mark', [], () => marking().popMark());
defun('activate-mark', [flag], (leavesMode) => {
  if (here().mark === undefined) return;
  marking().markActive = true;
  if (leavesMode || isSet('transient-mark-mode')) return;
  setEntry(now.buffer.locals, intern('transient-mark-mode'), intern('lambda'));
});
defun('deactivate-mark', [flag], (forces) => {
  if (forces || isRegionActive()) setActive(nil);
});
defun('exchange-point-and-mark', [flag], (deactivates) => {
  if (here().mark === undefined) throw signal('user-error', 'No mark set in this buffer');
  const offset = mark();
  setMark();
  here().point = offset;
  if (deactivates && isSet('transient-mark-mode')) setActive(nil);
});

defun('region-beginning', [], () => positionOf(region().start));
defun('region-end', [], () => positionOf(region().end));
defun('region-active-p', [], isRegionActive);
defun('use-region-p', [], () => activeRegions().length > 0);
defun('use-region-beginning', [], () => activeRegions().length > 0 && positionOf(region().start));
defun('use-region-end', [], () => activeRegions().length > 0 && positionOf(region().end));

const bounds = (): Span[] => (here().regions().length > 0 ? here().regions() : [region()]);

defun('region-noncontiguous-p', [], () => bounds().length > 1);
defun('region-bounds', [], () => bounds().map(({ start, end }) => new Cons(positionOf(start), positionOf(end))));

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
