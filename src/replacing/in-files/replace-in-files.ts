// A query-replace in one file after another, and after `Y`, the rest without asking.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Query } from '../../engine/search/query';
import type { Context } from '../../interaction/frontend';
import { progressReporter } from '../../interaction/progress';
import { type Note, noteFor } from '../../files/notes';
import type { Outcome } from '../../files/writing/outcome';
import { type FilePlan, Writer } from '../../files/writing/writer';
import type { ReplaceJob } from '../job';
import { describePairs } from '../prompts/pair-history';
import { rememberReplace } from '../prompts/past-commands';
import type { TypedJob } from '../prompts/read-job';
import { findEscape } from '../template';
import { askToWrite } from './ask-to-write';
import { CONTINUE_HINT, type Ending, FileLoop, type FileSupply, type FileWork } from './file-loop';
import { FileQuery } from './file-query';
import { type FindReplacements, planFor } from './plan';
import { closeReviewOf } from './review';
import { reviewInFiles } from './review-files';
import { Tally } from './tally';
import { editsIn, type ReplaceTarget, type Shown, supplyOf, type Target } from './targets';

function verbFor(ending: Ending): string {
  if (ending instanceof Error) return `${ending.message}; stopped after replacing`;
  return ending === 'quit' ? 'Quit after replacing' : 'Replaced';
}

function remainingFiles({ frontend }: Context, loop: FileLoop<Target>): Task<Target[]> {
  return loop.remaining(progressReporter(frontend, () => `Searching: ${counted(loop.length, 'file')} so far…`));
}

class ProjectReplace implements FileWork<Target> {
  private job: ReplaceJob;
  private readonly title: string;
  /** The replacement as it was typed. */
  private readonly to: string;
  private readonly writer: Writer;
  private readonly query: FileQuery;
  private readonly tally = new Tally();
  private showProgress?: () => void;
  /** What the answer `d` has worked out, to be shown once the loop has paused. */
  private toReview?: FilePlan[];
  /** By URI, the files that a diff has done, and the outcome that counts them. */
  private readonly reviewed = new Map<string, Outcome>();

  constructor(
    { ports, settings }: Context,
    { spec, ...job }: TypedJob,
    private readonly notes: Note[],
  ) {
    const onReplaceAllFiles = (): void => void (this.job = { ...this.job, ask: false });
    const query: Query = { ...job.query, scope: 'rest' };
    this.job = {
      ...job,
      query,
      regions: undefined,
      backward: false,
      multiFile: true,
      offersDiff: true,
      onReplaceAllFiles,
    };
    this.title = describePairs([[spec.from, spec.to]]);
    this.to = spec.to;
    this.writer = new Writer(ports, settings['project-replace-write'], this.title);
    this.query = new FileQuery(this.writer, spec.to);
  }

  *begin(context: Context): Task {
    yield* closeReviewOf(context, this.writer);
    yield* this.writer.resume();
  }

  *inFile(context: Context, file: Target, loop: FileLoop<Target>): Task<boolean> {
    const { writer, job } = this;
    if (this.reviewed.get(file.uri) === writer.outcome) return true;
    if (writer.recorder.isFull) return false;
    const target = this.counting(file);
    if (job.ask || (!job.literal && findEscape(this.to, '?') >= 0)) return yield* this.askIn(context, target, loop);
    const isDecided = writer.writesToDisk !== undefined;
    if (!isDecided && !(yield* askToWrite(context, writer, yield* remainingFiles(context, loop)))) return false;
    this.showProgress ??= progressReporter(context.frontend, () => `Replacing: ${loop.done} of ${loop.length} files…`);
    const find: FindReplacements = (there) => editsIn(there, job, target, loop.startIn(there.buffer));
    yield* writer.carryOut(...(yield* planFor(context, file, find)));
    return true;
  }

  *afterFile(): Task {
    this.showProgress?.();
    yield* this.writer.write(false, this.showProgress);
  }

  *report(context: Context, ending: Ending): Task {
    const { writer, title, toReview, reviewed } = this;
    [this.showProgress, this.toReview] = [undefined, undefined];
    yield* writer.settle();
    const { outcome } = writer;
    outcome.notes.unshift(...this.notes.splice(0));
    const summary = writer.summary(verbFor(ending), ending !== 'finished');
    context.frontend.message(ending === 'finished' ? summary : `${summary}; ${CONTINUE_HINT}`);
    outcome.showNotes();
    if (toReview)
      yield* reviewInFiles(context, title, toReview, writer, ({ uri }) => reviewed.set(uri, writer.outcome));
  }

  /** The same file, but the outcome hears how many of its matches had changed when the replace came to it. */
  private counting(file: Target): Target {
    const { changed } = this.writer.outcome;
    if (!file.shownIn) return file;
    const shownIn = (buffer: Buffer): Shown => {
      const shown = file.shownIn!(buffer);
      if (!changed.has(file.uri)) changed.set(file.uri, shown.changed);
      return shown;
    };
    return { ...file, shownIn };
  }

  private *askIn(context: Context, file: Target, loop: FileLoop<Target>): Task<boolean> {
    const { job, notes } = this;
    const elsewhere = this.tally.around(context, job, loop);
    const { ending, rest, document } = yield* this.query.run(context, { ...job, elsewhere }, file, loop);
    if (!rest) return ending !== 'exit';
    const plans: FilePlan[] = [{ file, before: document.buffer.text(), ...rest }];
    for (const other of (yield* remainingFiles(context, loop)).slice(1)) {
      if (this.reviewed.get(other.uri) === this.writer.outcome) continue;
      try {
        const find: FindReplacements = (there) => editsIn(there, job, this.counting(other), there.buffer.pointMin);
        plans.push((yield* planFor(context, other, find))[0]);
      } catch (error) {
        notes.push(noteFor(other, error));
      }
    }
    this.toReview = plans;
    return false;
  }
}

export function startReplace(context: Context, job: TypedJob, supply: FileSupply<Target>): Task {
  rememberReplace(context, job.spec);
  return new FileLoop(supply, new ProjectReplace(context, job, supply.notes)).run(context);
}

/** Runs the loop over just these files. */
export function replaceInFiles(context: Context, job: TypedJob, targets: readonly ReplaceTarget[]): Task {
  return startReplace(context, job, supplyOf(context.ports, targets));
}
