// The candidates of `consult-line`: the lines of open documents.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Within } from '../../engine/search/scope';
import type { Term } from '../../engine/search/terms';
import type { Context } from '../../interaction/frontend';
import { documentOf, originOf } from '../../lists/origin';
import type { Candidate, Candidates } from './candidates';
import { LineMatcher } from './line-matcher';
import { LineWalk } from './line-walk';

const STEPS_AT_A_TIME = 16;

export class BufferLines implements Candidates {
  readonly found: Candidate[] = [];
  readonly omitted = 0;
  private readonly walks: LineWalk[];

  constructor(
    { ports: { documents }, settings }: Context,
    readonly terms: readonly Term[],
    buffers: readonly Buffer[],
    within?: Within,
    /** The first buffer's lines start with the one that holds this offset, and wrap. */
    from = 0,
  ) {
    this.walks = buffers.flatMap((buffer, index) => {
      const name = buffers.length > 1 ? documentOf(documents, buffer).name : buffer.name;
      const source = { origin: originOf(documents, buffer, name), outline: buffer };
      const matcher = new LineMatcher(terms, buffer, settings, within);
      const first = index === 0 ? buffer.lineStart(buffer.clamp(from)) : buffer.pointMin;
      return [
        new LineWalk(buffer, source, matcher, { start: first, end: buffer.pointMax }),
        new LineWalk(buffer, source, matcher, { start: buffer.pointMin, end: first }),
      ];
    });
  }

  get isComplete(): boolean {
    return this.walks.length === 0;
  }

  *findMore(): Task {
    for (let left = STEPS_AT_A_TIME; left > 0 && !this.isComplete; left--) {
      const candidate = yield* this.walks[0].step();
      if (candidate) this.found.push(candidate);
      if (this.walks[0].isDone) this.walks.shift();
    }
  }
}
