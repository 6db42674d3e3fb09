// `project-query-replace-regexp`. It edits documents and never files, so the user can undo, and saves when ready.
import type * as vscode from 'vscode';
import { type Task, wait } from '../../base/task';
import { counted } from '../../base/wording';
import { editBetween } from '../../engine/buffer/span';
import { replacementLisp } from '../../features/lisp/replacement';
import { type ReplaceJob, type ReplaceOutcome, ReplaceStopped } from '../../features/replace/job';
import { performReplace } from '../../features/replace/perform-replace';
import { compileJob } from '../../features/replace/compiled-job';
import { readReplaceJob } from '../../features/replace/read-job';
import { findEscape } from '../../features/replace/template';
import { hasTab } from '../documents/tabs';
import type { EditorContext } from '../feature';
import { CONTINUE_HINT, type Ending, type FileStop, type FileWork, showFile, startFileLoop } from './file-loop';
import { vetFile, vetText } from './open-file';
import { type ProjectFile, Scan } from './scan';
import { readScope, scopePhrase } from './scope';
import { showNotes } from './summary';

class ProjectReplace implements FileWork {
  /** How many replacements each file has had. */
  private readonly counts = new Map<string, number>();
  /** The edited files that were taken to be in the fallback encoding, and that encoding. */
  private readonly guessed = new Map<string, string>();
  private vetted?: ProjectFile;

  constructor(
    private job: ReplaceJob,
    /** The replacement as it was typed. */
    private readonly to: string,
    private readonly scan: Scan,
  ) {}

  *inFile(context: EditorContext, { file, document, from }: FileStop): Task<boolean> {
    // A file with a tab is the user's to change meanwhile.
    yield* wait(vetFile(file, document, hasTab(document) || this.vetted === file ? undefined : file.bytes));
    yield* wait(vetText(file, document, this.to));
    this.vetted = file;
    const there = yield* this.enter(context, document);
    const { ending, replaceAllFiles } = yield* this.replaceIn(there, { file, document, from });
    if (replaceAllFiles) this.job = { ...this.job, ask: false };
    return ending !== 'exit';
  }

  report({ frontend }: EditorContext, ending: Ending): void {
    const count = [...this.counts.values()].reduce((sum, own) => sum + own, 0);
    const notes = this.scan.notes.splice(0);
    const done = ending === 'quit' ? 'Quit after replacing' : 'Replaced';
    const parts = [
      `${done} ${counted(count, 'occurrence')} in ${counted(this.counts.size, 'file')}`,
      notes.length > 0 && `${counted(notes.length, 'file')} left alone`,
      this.guessed.size > 0 &&
        `read as ${[...new Set(this.guessed.values())].join(', ')}: ${[...this.guessed.keys()].join(', ')}`,
      ending !== 'finished' && CONTINUE_HINT,
    ];
    frontend.message(parts.filter(Boolean).join('; '));
    void showNotes(notes, 'left alone');
  }

  /** A file in which nothing is asked is not shown. */
  private *enter(context: EditorContext, document: vscode.TextDocument): Task<EditorContext> {
    if (this.job.ask || findEscape(this.to, '?') >= 0) return yield* showFile(context, document);
    const { documents, settings } = context.frontend.services;
    const { buffer } = documents.of(document);
    return { ...context, buffer, settings: settings.applyTo(buffer, document) };
  }

  private *replaceIn(context: EditorContext, stop: FileStop): Task<ReplaceOutcome> {
    const { buffer } = context;
    const before = buffer.text();
    let count = 0;
    buffer.readOnly = false;
    buffer.point = stop.from;
    try {
      const outcome = yield* performReplace(context, this.job);
      count = outcome.count;
      return outcome;
    } catch (error) {
      if (error instanceof ReplaceStopped) count = error.count;
      throw error;
    } finally {
      yield* settle(context, stop, before);
      const { name, fallback } = stop.file;
      if (count > 0) this.counts.set(name, count + (this.counts.get(name) ?? 0));
      if (count > 0 && fallback) this.guessed.set(name, fallback);
    }
  }
}

/** Lisp, an edited replacement or a change of case can bring in what a file's encoding lacks. Then all is put back. */
function* settle({ buffer, frontend }: EditorContext, { file, document }: FileStop, before: string): Task {
  try {
    yield* wait(vetText(file, document, buffer.text()));
  } catch (error) {
    const { start, end, text } = editBetween(buffer.text(), before);
    buffer.replace(start, end, text);
    throw error;
  } finally {
    yield* frontend.flush();
  }
}

export function* projectQueryReplace(context: EditorContext): Task {
  const scope = yield* readScope(context);
  const asking = { ...context, prefix: undefined, args: { ...context.args, wholeBuffer: true } };
  const kind = {
    prompt: `Query replace${scopePhrase(scope)}`,
    regexp: context.args.mode === undefined || context.args.mode === 'regexp',
    ask: true,
  };
  const { spec, ...read } = yield* readReplaceJob(asking, kind, replacementLisp(context));
  const job = { ...read, regions: undefined, backward: false, multiFile: true };
  // An invalid regexp is the user's to hear of, before it is taken for the fault of each file.
  compileJob(job, context.buffer, context.settings);
  const scan = new Scan(context.frontend.services, scope, (buffer, settings) => compileJob(job, buffer, settings));
  yield* startFileLoop(context, scan, new ProjectReplace(job, spec.to, scan));
}
