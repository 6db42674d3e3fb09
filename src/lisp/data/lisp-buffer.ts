// A buffer as Lisp sees it: its positions count characters from 1.
import type { Buffer } from '../../engine/buffer/buffer';
import type { Revision } from '../../engine/buffer/marker';
import type { Span } from '../../engine/buffer/span';
import { CharacterIndex } from './character-index';
import { scanned } from './limits';
import { outOfRange } from './signals';
import { LispObject, type Sym, type Value } from './values';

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
