// `project-query-replace-regexp`: a query-replace in one file after another, and after `Y`, the rest without asking.
import { uninterruptibly } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import { eachMatch } from '../../engine/search/matches';
import type { Document } from '../../interaction/documents';
import { type Context, inBuffer } from '../../interaction/frontend';
import { replacementLisp } from '../lisp/replacement';
import { checkRule, compileRule } from '../replace/compiled-job';
import { type ReplaceJob, type Replacements, type ReplaceOutcome, ReplaceStopped } from '../replace/job';
import { describePairs } from '../replace/pair-history';
import { performReplace } from '../replace/perform-replace';
import { readReplaceJob } from '../replace/read-job';
import type { FileChange } from '../replace/review/review';
import { findEscape } from '../replace/template';
import { copyOf, editsFor } from '../replace/text-edits';
import { askAfresh } from './ask';
import { checkEdit, checkText, type DocumentState, examine } from './checks';
import { CONTINUE_HINT, type Ending, FileLoop, type FileSupply, type FileWork } from './file-loop';
import type { ProjectFile } from './file-modes';
import { type Note, showNotes } from './notes';
import { openFile } from './origin';
import { OwnEdits } from './own-edits';
import { progressReporter } from './progress';
import { ProjectEdit } from './project-edit';
import { changesIn, reviewInFiles } from './review';
import { Scan } from './scan';
import { readScope, scopePhrase } from './scope';
import { supplyOf } from './supply';
import { guessOf } from './tally';
import type { UndoEntry } from './undo-record';

export interface ReplaceTarget {
  uri: string;
  name: string;
  /** Only the matches that start in these count. */
  spans?(buffer: Buffer): Span[];
  /** Only the matches that lie within these count. */
  regions?(buffer: Buffer): Span[];
}

const MOST_HIGHLIGHTED = 1000;

type Target = ReplaceTarget & ProjectFile;

class ProjectReplace implements FileWork<Target> {
  private readonly edit: ProjectEdit;
  /** The replacements in the document that was last asked about, for when the loop goes on there. */
  private latest?: { edits: OwnEdits; entry?: UndoEntry };
  private showProgress?: () => void;
  /** What the answer `d` has worked out, to be shown once the loop has paused. */
  private toReview?: FileChange[];

  constructor(
    context: Context,
    private job: ReplaceJob,
    /** The replacement as it was typed. */
    private readonly to: string,
    private readonly notes: Note[],
  ) {
    this.edit = new ProjectEdit(context.ports, context.settings['project-replace-write']);
  }

  *inFile(context: Context, file: Target, loop: FileLoop<Target>): Task<boolean> {
    const { edit, job } = this;
    if (job.ask || (!job.literal && findEscape(this.to, '?') >= 0)) return yield* this.query(context, file, loop);
    if (!edit.isDecided) {
      const counting = progressReporter(
        context.frontend,
        () => `Searching: ${counted(loop.length, 'file')} to change so far…`,
      );
      if (!(yield* edit.decide(context, yield* loop.remaining(counting)))) return false;
    }
    this.showProgress ??= progressReporter(context.frontend, () => `Replacing: ${loop.done} of ${loop.length} files…`);
    yield* edit.apply(file, (buffer, settings) =>
      this.editsIn({ ...context, buffer, settings }, file, loop.startIn(context, buffer)),
    );
    return true;
  }

  *afterFile(_: Context, isLast: boolean): Task {
    this.showProgress?.();
    yield* this.edit.write(isLast, this.showProgress);
  }

  *report(context: Context, ending: Ending): Task {
    const { frontend, ports } = context;
    const { tally } = this.edit;
    this.showProgress = undefined;
    yield* uninterruptibly(this.edit.settle());
    tally.notes.unshift(...this.notes.splice(0));
    const summary = tally.summary(
      ending === 'quit'
        ? 'Quit after replacing'
        : ending instanceof Error
          ? `${ending.message}; stopped after replacing`
          : 'Replaced',
    );
    frontend.message(ending === 'finished' ? summary : `${summary}; ${CONTINUE_HINT}`);
    showNotes(ports, tally.notes.splice(0), 'left alone');
    const changes = this.toReview;
    this.toReview = undefined;
    if (changes) yield* reviewInFiles(context, describePairs([[this.job.query.text, this.to]]), changes, this.edit);
  }

  private stopAsking(): void {
    this.job = { ...this.job, ask: false };
  }

  /** Spares the user the questions about a file that would be left alone in the end. */
  private *checkAhead(file: Target, { buffer, settings }: Document, state: DocumentState): Task {
    const { job, to } = this;
    if (typeof job.replacement === 'string') checkText(file, state, to);
    if (!state.doubt) return;
    const whole = { start: 0, end: buffer.size };
    const text = typeof job.replacement === 'string' ? to : '';
    yield* eachMatch(buffer, compileRule(job, buffer, settings), whole, ([start, end]) =>
      checkEdit(file, state, buffer, { start, end, text }),
    );
  }

  /** Undefined if none of the file's matches is wanted from `from` on. */
  private jobIn(file: Target, buffer: Buffer, from: number): ReplaceJob | undefined {
    const ahead = (spans?: Span[]): Span[] | undefined =>
      spans
        ?.filter(({ start, end }) => end > from || start >= from)
        .map(({ start, end }) => ({ start: Math.max(start, from), end }));
    const [only, regions] = [ahead(file.spans?.(buffer)), ahead(file.regions?.(buffer))];
    return only?.length === 0 || regions?.length === 0 ? undefined : { ...this.job, only, regions };
  }

  private *editsIn(context: Context, file: Target, from: number): Task<Replacements> {
    const job = this.jobIn(file, context.buffer, from);
    const buffer = copyOf(context.buffer);
    buffer.point = from;
    return job ? yield* editsFor(context, job, buffer) : { edits: [], count: 0 };
  }

  private *query(context: Context, file: Target, loop: FileLoop<Target>): Task<boolean> {
    const { edit } = this;
    const document = yield* openFile(context.ports, file);
    const state = yield* examine(context.ports, file, document);
    const { buffer } = document;
    edit.checkRoom(file);
    yield* this.checkAhead(file, document, state);
    if (state.harm && !(yield* edit.canWrite(file))) throw yield* edit.refusal(file, state.harm);
    const from = loop.startIn(context, buffer);
    if (state.harm)
      return yield* this.queryOnDisk({ ...context, buffer, settings: document.settings }, file, state, from);
    const job = this.jobIn(file, buffer, from);
    if (!job) return true;
    const there = yield* inBuffer(context, buffer);
    buffer.readOnly = false;
    buffer.point = from;
    try {
      const { ending, rest } = yield* this.queryIn(there, file, document, state, job);
      if (rest) this.toReview = yield* this.changesFrom(there, file, rest, loop);
      return ending !== 'exit';
    } finally {
      loop.stopAt(buffer);
    }
  }

  /** The rest of the current file, and all the files after it. */
  private *changesFrom(context: Context, file: Target, rest: Replacements, loop: FileLoop<Target>): Task<FileChange[]> {
    const { buffer, frontend } = context;
    const here = { uri: file.uri, name: file.name, language: buffer.language, before: buffer.text(), ...rest };
    const counting = progressReporter(frontend, () => `Searching: ${counted(loop.length, 'file')} so far…`);
    const others = (yield* loop.remaining(counting)).slice(1);
    return [here, ...(yield* changesIn(context, others, (there, other) => this.editsIn(there, other, 0), this.notes))];
  }

  private *queryIn(
    context: Context,
    file: Target,
    document: Document,
    state: DocumentState,
    job: ReplaceJob,
  ): Task<ReplaceOutcome> {
    const { buffer } = context;
    const latest = this.latest?.edits.buffer === buffer ? this.latest : (this.latest = { edits: new OwnEdits(buffer) });
    const before = latest.edits.toUndo().length;
    let count: number | undefined;
    try {
      const outcome = yield* performReplace(context, {
        ...job,
        onReplaceAllFiles: () => this.stopAsking(),
        *checkText(text, span) {
          checkEdit(file, state, buffer, { ...span, text });
          latest.edits.expect({ ...span, text });
        },
      });
      count = outcome.count;
      return outcome;
    } catch (error) {
      if (error instanceof ReplaceStopped) count = error.count;
      throw error;
    } finally {
      yield* context.frontend.flush();
      const undoing = latest.edits.toUndo();
      latest.entry = this.edit.recordDocument(file, document, undoing, undoing.length, latest.entry);
      this.edit.tally.add(file.name, count ?? Math.max(0, undoing.length - before), { guess: guessOf(state.contents) });
    }
  }

  /** Saving this file's document would harm it, so the document is only shown, and one answer is for all its matches. */
  private *queryOnDisk(context: Context, file: Target, { contents }: DocumentState, from: number): Task<boolean> {
    const replacements = yield* this.editsIn(context, file, from);
    const { edits, count } = replacements;
    if (count === 0) return true;
    const { buffer, frontend } = yield* inBuffer(context, context.buffer);
    buffer.deactivateMark();
    buffer.point = edits[0]?.end ?? from;
    frontend.highlight(
      'query-replace',
      edits.slice(0, MOST_HIGHLIGHTED).map(({ start, end }) => ({ start, end })),
    );
    const answer = yield* askAfresh(context, {
      title: `Query replacing ${this.job.query.text} with ${this.to} in all of ${file.name}, on disk`,
      match: edits[0],
      answers: [
        ['y', 'save', `Replace ${counted(count, 'match')} on disk, since saving this file would change other bytes`],
        ['n', 'arrow-down', 'Skip this file'],
        ['Y', 'files', 'Replace all the rest, in every file'],
        ['q', 'close', 'Stop'],
      ],
    });
    frontend.highlight('query-replace', []);
    if (answer === 'skip' || answer === 'exit') return answer === 'skip';
    if (answer === 'automatic-all') this.stopAsking();
    this.edit.onDisk(file, contents!, replacements);
    yield* uninterruptibly(this.edit.write(true));
    return true;
  }
}

function startReplace(context: Context, job: ReplaceJob, to: string, supply: FileSupply<Target>): Task {
  const whole = { ...job, regions: undefined, backward: false, multiFile: true, offersDiff: true };
  return new FileLoop(supply, new ProjectReplace(context, whole, to, supply.notes)).run(context);
}

/** Runs the loop over just these files. `to` is the replacement as it was typed. */
export function replaceInFiles(context: Context, job: ReplaceJob, to: string, targets: readonly ReplaceTarget[]): Task {
  return startReplace(context, job, to, supplyOf(context.ports, targets));
}

export function* projectQueryReplace(context: Context): Task {
  const scope = yield* readScope(context);
  const asking = { ...context, prefix: undefined, args: { ...context.args, wholeBuffer: true } };
  const kind = {
    prompt: `Query replace${scopePhrase(scope)}`,
    regexp: context.args.mode === undefined || context.args.mode === 'regexp',
    ask: true,
  };
  const { spec, ...job } = yield* readReplaceJob(asking, kind, replacementLisp(context));
  // An invalid regexp is the user's to hear of, before it is taken for the fault of each file.
  checkRule(job, context);
  const scan = new Scan(context.ports, scope, (buffer, settings) => compileRule(job, buffer, settings));
  yield* startReplace(context, job, spec.to, scan.files());
}
