// Asking about the matches of one file, for a project replace.
import { uninterruptibly } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { eachMatch } from '../../engine/search/matches';
import { type Context, inBuffer } from '../../interaction/frontend';
import type { Document } from '../../interaction/ports/documents';
import { askAfresh } from '../../interaction/prompts/ask';
import { openFile } from '../../files/open-file';
import { checkEdit, checkText, type DocumentState, examine } from '../../files/writing/checks';
import type { UndoEntry } from '../../files/writing/undo-record';
import { compileRule } from '../compiled-job';
import { performReplace } from '../in-buffer/perform-replace';
import { type ReplaceJob, type ReplaceOutcome, ReplaceStopped } from '../job';
import type { FileLoop } from './file-loop';
import { OwnEdits } from './own-edits';
import type { ProjectEdit } from './project-edit';
import { guessOf } from './tally';
import { editsIn, jobIn, type Target } from './targets';

const MOST_HIGHLIGHTED = 1000;

interface Visited {
  file: Target;
  document: Document;
  state: DocumentState;
}

export interface Answered extends Pick<ReplaceOutcome, 'ending' | 'rest'> {
  document: Document;
}

export class FileQuery {
  /** The replacements in the document that was last asked about, for when the loop goes on there. */
  private latest?: { edits: OwnEdits; entry?: UndoEntry };

  constructor(
    private readonly edit: ProjectEdit,
    /** The replacement as it was typed. */
    private readonly to: string,
  ) {}

  /** Throws `LeftAlone` to pass the file over. */
  *run(context: Context, job: ReplaceJob, file: Target, loop: FileLoop<Target>): Task<Answered> {
    const document = yield* openFile(context.ports, file);
    const visited = { file, document, state: yield* examine(context.ports, file, document) };
    yield* this.checkAhead(job, visited);
    const { buffer } = document;
    const from = buffer.marker(loop.startIn(context, buffer));
    if (!jobIn(job, file, buffer, from.position)) return { ending: 'finished', document };
    const there = yield* inBuffer(context, buffer);
    buffer.deactivateMark();
    buffer.point = from.position;
    if (visited.state.harm) return { ending: yield* this.onDisk(there, job, visited), document };
    try {
      const own = jobIn(job, file, buffer, buffer.point);
      return { ...(own ? yield* this.inDocument(there, own, visited) : { ending: 'finished' }), document };
    } finally {
      loop.stopAt(buffer);
    }
  }

  /** Spares the user the questions about a file that would be left alone in the end. */
  private *checkAhead(job: ReplaceJob, { file, document, state }: Visited): Task {
    const { buffer, settings } = document;
    const text = typeof job.replacement === 'string' ? this.to : '';
    this.edit.checkRoom(file);
    checkText(file, state, text);
    if (state.harm && !(yield* this.edit.canWrite(file))) throw yield* this.edit.refusal(file, state.harm);
    if (!state.doubt) return;
    const check = ([start, end]: number[]): void => checkEdit(file, state, buffer, { start, end, text });
    yield* eachMatch(buffer, compileRule(job, buffer, settings), { start: 0, end: buffer.size }, check);
  }

  private *inDocument(context: Context, job: ReplaceJob, { file, document, state }: Visited): Task<ReplaceOutcome> {
    const { buffer } = context;
    const latest = this.latest?.edits.buffer === buffer ? this.latest : (this.latest = { edits: new OwnEdits(buffer) });
    const earlier = latest.edits.toUndo().length;
    let count: number | undefined;
    buffer.readOnly = false;
    try {
      const outcome = yield* performReplace(context, {
        ...job,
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
      this.edit.tally.add(file.name, count ?? Math.max(0, undoing.length - earlier), {
        guess: guessOf(state.contents),
      });
    }
  }

  /** Saving this file's document would harm it, so the document is only shown, and one answer is for all its matches. */
  private *onDisk(context: Context, job: ReplaceJob, { file, state }: Visited): Task<Answered['ending']> {
    const { buffer, frontend } = context;
    const replacements = yield* editsIn(context, job, file, buffer.point);
    const spans = replacements.edits.slice(0, MOST_HIGHLIGHTED).map(({ start, end }) => ({ start, end }));
    if (spans.length === 0) return 'finished';
    buffer.point = spans[0].end;
    frontend.highlight('query-replace', spans);
    const answer = yield* askAfresh(context, {
      title: `Query replacing ${job.query.text} with ${this.to} in all of ${file.name}, on disk`,
      match: spans[0],
      answers: [
        ['y', 'save', `Replace ${counted(replacements.count, 'match')} on disk, since saving would change other bytes`],
        ['n', 'arrow-down', 'Skip this file'],
        ['Y', 'files', 'Replace all the rest, in every file'],
        ['q', 'close', 'Stop'],
      ],
    });
    frontend.highlight('query-replace', []);
    if (answer === 'exit') return 'exit';
    if (answer === 'skip') return 'next-file';
    if (answer === 'automatic-all') job.onReplaceAllFiles?.();
    this.edit.onDisk(file, state.contents!, replacements);
    yield* uninterruptibly(this.edit.write(true));
    return 'finished';
  }
}
