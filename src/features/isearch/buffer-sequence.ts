// The buffers of `multi-isearch-buffers` and `multi-isearch-files`, and the way from one to the next.
import { EmacsError, Quit, userError } from '../../base/errors';
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Match } from '../../engine/regexp/types';
import type { Step } from './step';

/** Gives a buffer, or throws an `EmacsError`. A file is opened, by its URI, each time that the search gets to it. */
export type Visit = () => Task<Buffer>;

export class BufferSequence {
  private readonly indexes = new Map<Buffer, number>();
  private readonly skipped: string[] = [];

  constructor(
    readonly kind: 'buffer' | 'file',
    private readonly visits: readonly Visit[],
    private readonly pause: Settings['multi-isearch-pause'],
  ) {}

  /** The first buffer that can be read, or the last. */
  *first(forward = true): Task<Buffer> {
    const buffer = yield* this.beyond(forward ? -1 : this.visits.length, forward);
    if (!buffer) throw userError(this.takeSkipped() ?? 'There is nothing to search');
    return buffer;
  }

  /** Why files were passed over since the last call, if any were. */
  takeSkipped(): string | undefined {
    const [cause, ...others] = this.skipped.splice(0);
    return others.length > 0 ? `${cause}, and ${others.length} more skipped` : cause;
  }

  /** Looks in the buffers beyond the step's, if it may, and moves the step to the one that has a match. */
  *goOn(step: Step, look: (buffer: Buffer, from: number) => Task<Match | null>): Task<Match | null> {
    if (!this.mayLeave(step)) return null;
    for (
      let buffer: Buffer | undefined = step.buffer;
      (buffer = yield* this.beyond(this.indexes.get(buffer)!, step.forward));
    ) {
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
      step.buffer = yield* this.first(step.forward);
      step.point = step.forward ? step.buffer.pointMin : step.buffer.pointMax;
    }
    step.mayLeave = true;
  }

  /** What the echo says of a step that fails. */
  outlook(step: Step): string {
    return this.mayLeave(step) ? 'end of multi' : 'repeat for next buffer';
  }

  private *beyond(from: number, forward: boolean): Task<Buffer | undefined> {
    const by = forward ? 1 : -1;
    for (let index = from + by; index in this.visits; index += by) {
      try {
        const buffer = yield* this.visits[index]();
        this.indexes.set(buffer, index);
        return buffer;
      } catch (error) {
        if (error instanceof Quit || !(error instanceof EmacsError)) throw error;
        this.skipped.push(error.message);
      }
    }
    return undefined;
  }

  private mayLeave(step: Step): boolean {
    return !this.pause || Boolean(step.mayLeave);
  }
}
