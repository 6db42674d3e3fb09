// The buffers of `multi-isearch-buffers` and `multi-isearch-files`, and the way from one to the next.
import type { Task } from '../base/task';
import type { Buffer } from '../buffer/buffer';
import type { Match } from '../regexp/types';
import type { Settings } from '../settings';
import type { Step } from './step';

/** Gives a buffer. A file is opened only when the search gets to it. */
export type Visit = () => Task<Buffer>;

export class BufferSequence {
  private readonly indexes = new Map<Buffer, number>();

  constructor(
    readonly kind: 'buffer' | 'file',
    private readonly visits: readonly Visit[],
    private readonly pause: Settings['multi-isearch-pause'],
  ) {}

  *visit(index: number): Task<Buffer> {
    const buffer = yield* this.visits.at(index)!();
    this.indexes.set(buffer, index < 0 ? this.visits.length + index : index);
    return buffer;
  }

  /** Looks in the buffers beyond the step's, if it may, and moves the step to the one that has a match. */
  *goOn(step: Step, look: (buffer: Buffer, from: number) => Task<Match | null>): Task<Match | null> {
    if (!this.mayLeave(step)) return null;
    const by = step.forward ? 1 : -1;
    for (let index = this.indexes.get(step.buffer)! + by; index in this.visits; index += by) {
      const buffer = yield* this.visit(index);
      const edge = step.forward ? buffer.pointMin : buffer.pointMax;
      const match = yield* look(buffer, edge);
      if (!match) continue;
      Object.assign(step, { buffer, barrier: edge, mayLeave: this.pause === 'initial' });
      return match;
    }
    return null;
  }

  /** What repeating a failing search does: it gets leave to go on, or having had that, starts over. */
  *wrap(step: Step): Task {
    step.wrapped = this.mayLeave(step);
    if (step.wrapped) {
      step.buffer = yield* this.visit(step.forward ? 0 : -1);
      step.point = step.forward ? step.buffer.pointMin : step.buffer.pointMax;
    }
    step.mayLeave = true;
  }

  private mayLeave(step: Step): boolean {
    return !this.pause || Boolean(step.mayLeave);
  }
}
