// A buffer as Lisp sees it: its positions count characters from 1.
import type { Buffer } from '../../../engine/buffer/buffer';
import type { Revision } from '../../../engine/buffer/marker';
import type { Span } from '../../../engine/buffer/span';
import { CharacterIndex } from '../data/character-index';
import { forbidInPreview } from '../data/journal';
import { allocate, checkLength, scanned, work } from '../data/limits';
import { outOfRange, signal } from '../data/signals';
import { LispObject, type Sym, type Value } from '../data/values';
import { checked } from '../eval/parameters';
import { now } from '../eval/session';
import { isSet } from '../eval/variables';

export class LispBuffer extends LispObject {
  readonly locals = new Map<Sym, Value>();
  live = true;
  /** How many edits the index has followed. */
  edits = 0;
  private known: { index: CharacterIndex; revision: Revision; size: number } | undefined;

  constructor(readonly buffer: Buffer) {
    super();
  }

  get type(): string {
    return 'buffer';
  }

  override describe(): string {
    return this.live ? `buffer ${this.buffer.name}` : 'killed buffer';
  }

  positionOf(offset: number): number {
    return this.index().toCharacters(offset) + 1;
  }

  /** The result may lie outside the buffer. */
  offsetOf(position: number): number {
    return this.index().toOffset(position - 1);
  }

  /** The text between two positions, which must be accessible. */
  span(from: number, to: number): Span {
    const [start, end] = [this.offsetOf(Math.min(from, to)), this.offsetOf(Math.max(from, to))];
    if (start < this.buffer.pointMin || end > this.buffer.pointMax) throw outOfRange(this, from, to);
    return { start, end };
  }

  /** The buffer, for an edit that adds up to `length` units. */
  edit(length = 0): Buffer {
    forbidInPreview(this);
    if (this.locals.size > 0 && isSet('buffer-read-only') && !isSet('inhibit-read-only'))
      throw signal('buffer-read-only', this);
    checkLength(this.buffer.size + length);
    allocate(64 + length);
    work(4);
    return this.buffer;
  }

  /** Catches up with the edits since it was last asked for, as if they were one. */
  private index(): CharacterIndex {
    const { buffer } = this;
    const known = (this.known ??= {
      index: new CharacterIndex(buffer.text()),
      revision: buffer.revision,
      size: buffer.size,
    });
    if (known.revision === buffer.revision) return known.index;
    let [head, tail, size] = [Infinity, Infinity, known.size];
    for (let edit = known.revision.next; edit; edit = edit.next, this.edits++) {
      head = Math.min(head, edit.start);
      tail = Math.min(tail, size - edit.end);
      size += edit.length - (edit.end - edit.start);
    }
    known.index.edit(head, known.size - tail, buffer.substring(head, size - tail));
    known.revision = buffer.revision;
    known.size = size;
    scanned((size - tail - head) >> 4);
    return known.index;
  }
}

export const bufferObject = checked('bufferp', (value) => value instanceof LispBuffer);

export function wrap(buffer: Buffer, { wrappers } = now.session): LispBuffer {
  if (!wrappers.has(buffer)) wrappers.set(buffer, new LispBuffer(buffer));
  return wrappers.get(buffer)!;
}

/** The current buffer. */
export function here(): Buffer {
  return now.buffer.buffer;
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
