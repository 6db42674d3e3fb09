// The current buffer, and the way between its offsets and Lisp's positions.
import type { Buffer } from '../../engine/buffer/buffer';
import type { Document } from '../../interaction/ports/documents';
import { forbidInPreview } from '../data/journal';
import { allocate, checkLength, work } from '../data/limits';
import { LispBuffer } from '../data/lisp-buffer';
import { signal } from '../data/signals';
import { checked } from '../eval/parameters';
import { now } from '../eval/state';
import { isSet, setNamed } from '../eval/variables';

export const bufferObject = checked('bufferp', (value) => value instanceof LispBuffer);

export function wrap(buffer: Buffer, { wrappers } = now.interpreter): LispBuffer {
  if (!wrappers.has(buffer)) wrappers.set(buffer, new LispBuffer(buffer));
  return wrappers.get(buffer)!;
}

/** The current buffer. */
export function here(): Buffer {
  return now.buffer.buffer;
}

export function currentDocument({ buffer } = now.buffer): Document | undefined {
  return now.context.ports.documents.holding(buffer);
}

/** Call it before an edit that adds up to `length` units. It gives the buffer, or signals if Lisp may not edit it. */
export function writable(length = 0, target = now.buffer): Buffer {
  forbidInPreview(target);
  if (target.locals.size > 0 && isSet('buffer-read-only') && !isSet('inhibit-read-only'))
    throw signal('buffer-read-only', target);
  checkLength(target.buffer.size + length);
  allocate(64 + length);
  work(4);
  if (target.buffer === now.context.buffer) setNamed('deactivate-mark', true);
  return target.buffer;
}

export function positionOf(offset: number): number {
  return now.buffer.positionOf(offset);
}

/** The nearest accessible offset in the current buffer, or that of point for no position. */
export function offsetNear(position: number | undefined): number {
  return position === undefined ? here().point : here().clamp(now.buffer.offsetOf(position));
}

export function textBetween(from: number, to: number, source = now.buffer): string {
  const { start, end } = source.span(from, to);
  return source.buffer.substring(start, end);
}
