// A query-replace in one file after another, and after `Y`, the rest without asking.
import { uninterruptibly } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Context } from '../../interaction/frontend';
import { progressReporter } from '../../interaction/progress';
import { type Note, showNotes } from '../../files/notes';
import type { ReplaceJob } from '../job';
import { describePairs } from '../prompts/pair-history';
import { findEscape } from '../template';
import { CONTINUE_HINT, type Ending, FileLoop, type FileSupply, type FileWork } from './file-loop';
import { FileQuery } from './file-query';
import { ProjectEdit } from './project-edit';
import type { FileChange } from './review';
import { changesIn, reviewInFiles } from './review-files';
import { editsIn, type ReplaceTarget, supplyOf, type Target } from './targets';

function verbFor(ending: Ending): string {
  if (ending instanceof Error) return `${ending.message}; stopped after replacing`;
  return ending === 'quit' ? 'Quit after replacing' : 'Replaced';
}

function remainingFiles({ frontend }: Context, loop: FileLoop<Target>): Task<Target[]> {
  return loop.remaining(progressReporter(frontend, () => `Searching: ${counted(loop.length, 'file')} so far…`));
}

class ProjectReplace implements FileWork<Target> {
  private job: ReplaceJob;
  private readonly edit: ProjectEdit;
  private readonly query: FileQuery;
  private showProgress?: () => void;
  /** What the answer `d` has worked out, to be shown once the loop has paused. */
  private toReview?: FileChange[];

  constructor(
    context: Context,
    job: ReplaceJob,
    /** The replacement as it was typed. */
    private readonly to: string,
    private readonly notes: Note[],
  ) {
    const onReplaceAllFiles = (): void => void (this.job = { ...this.job, ask: false });
    this.job = {
      ...job,
      query: { ...job.query, scope: 'rest' },
      regions: undefined,
      backward: false,
      multiFile: true,
      offersDiff: true,
      onReplaceAllFiles,
    };
    this.edit = new ProjectEdit(context.ports, context.settings['project-replace-write']);
    this.query = new FileQuery(this.edit, to);
  }

  *inFile(context: Context, file: Target, loop: FileLoop<Target>): Task<boolean> {
    const { edit, job } = this;
    if (job.ask || (!job.literal && findEscape(this.to, '?') >= 0)) return yield* this.askIn(context, file, loop);
    if (!edit.isDecided && !(yield* edit.decide(context, yield* remainingFiles(context, loop)))) return false;
    this.showProgress ??= progressReporter(context.frontend, () => `Replacing: ${loop.done} of ${loop.length} files…`);
    yield* edit.apply(file, (buffer, settings) =>
      editsIn({ ...context, buffer, settings }, job, file, loop.startIn(context, buffer)),
    );
    return true;
  }

  *afterFile(): Task {
    this.showProgress?.();
    yield* this.edit.write(false, this.showProgress);
  }

  *report(context: Context, ending: Ending): Task {
    const { edit, job, toReview } = this;
    [this.showProgress, this.toReview] = [undefined, undefined];
    yield* uninterruptibly(edit.settle());
    edit.tally.notes.unshift(...this.notes.splice(0));
    const summary = edit.tally.summary(verbFor(ending));
    context.frontend.message(ending === 'finished' ? summary : `${summary}; ${CONTINUE_HINT}`);
    showNotes(context.ports, edit.tally.notes.splice(0), 'left alone');
    if (toReview) yield* reviewInFiles(context, describePairs([[job.query.text, this.to]]), toReview, edit);
  }

  private *askIn(context: Context, file: Target, loop: FileLoop<Target>): Task<boolean> {
    const { job, notes } = this;
    const { ending, rest, document } = yield* this.query.run(context, job, file, loop);
    if (rest) {
      const { buffer } = document;
      const here = { uri: file.uri, name: file.name, language: buffer.language, before: buffer.text(), ...rest };
      const others = (yield* remainingFiles(context, loop)).slice(1);
      this.toReview = [
        here,
        ...(yield* changesIn(context, others, (there, other) => editsIn(there, job, other), notes)),
      ];
    }
    return ending !== 'exit';
  }
}

export function startReplace(context: Context, job: ReplaceJob, to: string, supply: FileSupply<Target>): Task {
  return new FileLoop(supply, new ProjectReplace(context, job, to, supply.notes)).run(context);
}

/** Runs the loop over just these files. `to` is the replacement as it was typed. */
export function replaceInFiles(context: Context, job: ReplaceJob, to: string, targets: readonly ReplaceTarget[]): Task {
  return startReplace(context, job, to, supplyOf(context.ports, targets));
}
