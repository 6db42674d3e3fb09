// Counts the matches of a replace across files, so that each question can say where it is in the whole.
import { interruptibly } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { noteFor } from '../../files/notes';
import { copyOf, countMatches } from '../in-buffer/text-edits';
import type { Elsewhere, ReplaceJob } from '../job';
import type { FileLoop } from './file-loop';
import { inFile } from './plan';
import { jobIn, type Target } from './targets';

export class Tally {
  private before = 0;
  /** By the files' places in the loop. Those that the loop came to before they were counted have none. */
  private readonly counts: number[] = [];
  private hasAll = false;

  /** For the questions in the loop's current file. */
  around(context: Context, job: ReplaceJob, loop: FileLoop<Target>): Elsewhere {
    const { counts } = this;
    const next = loop.done + 1;
    const elsewhere = {
      before: this.before,
      after: counts.slice(next).reduce((sum, count) => sum + count, 0),
      isCounted: this.hasAll,
      pass: (count: number): void => void (this.before += count),
      countMore: (): Task => countNext(),
    };
    const finish = (): boolean => (elsewhere.isCounted = this.hasAll = true);
    function* countNext(): Task {
      const index = Math.max(counts.length, next);
      const file = yield* loop.fileAt(index);
      if (!file) return void finish();
      counts[index] = yield* interruptibly(countIn(context, job, file));
      elsewhere.after += counts[index];
      yield;
    }
    return elsewhere;
  }
}

function* countIn(context: Context, job: ReplaceJob, file: Target): Task<number> {
  try {
    const [there] = yield* inFile(context, file);
    const own = jobIn(job, file, there.buffer, 0);
    const buffer = copyOf(there.buffer);
    buffer.point = buffer.pointMin;
    return own ? yield* countMatches({ ...there, buffer }, own) : 0;
  } catch (error) {
    // The user hears of a file that is left alone when the replace comes to it. Any other error is thrown on.
    noteFor(file, error);
    return 0;
  }
}
