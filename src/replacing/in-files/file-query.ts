// Asking about the matches of one file, for a project replace.
import { uninterruptibly } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { eachMatch } from '../../engine/search/matches';
import { type Context, inBuffer } from '../../interaction/frontend';
import type { Document } from '../../interaction/ports/documents';
import { askAfresh } from '../../interaction/prompts/ask';
import { currentText } from '../../files/current-text';
import { LeftAlone } from '../../files/notes';
import { openFile } from '../../files/open-file';
import { CHANGED, checkEdit, checkText, type DocumentState, examine } from '../../files/writing/checks';
import type { Writer } from '../../files/writing/writer';
import { compileRule } from '../compiled-job';
import { performReplace } from '../in-buffer/perform-replace';
import type { ReplaceJob, ReplaceOutcome } from '../job';
import { DocumentLog } from './document-log';
import type { FileLoop } from './file-loop';
import { planIn } from './plan';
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
  private log?: DocumentLog;

  constructor(
    private readonly writer: Writer,
    /** The replacement as it was typed. */
    private readonly to: string,
  ) {}

  /** Throws `LeftAlone` to pass the file over. */
  *run(context: Context, job: ReplaceJob, file: Target, loop: FileLoop<Target>): Task<Answered> {
    const { ports } = context;
    const document = yield* openFile(ports, file);
    // The editor reads a file again when it shows it.
    if ((yield* currentText(ports, file))?.document !== document) {
      yield* inBuffer(context, document.buffer);
    }
    const visited = { file, document, state: yield* examine(ports, file, document) };
    yield* this.checkAhead(job, visited);
    const { buffer } = document;
    const from = buffer.marker(loop.startIn(buffer, context.buffer));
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
    checkText(file, state, text);
    if (state.harm && !(yield* this.writer.canWrite(file))) throw yield* this.writer.refusal(file, state.harm);
    if (!state.doubt) return;
    const check = ([start, end]: number[]): void => checkEdit(file, state, buffer, { start, end, text });
    yield* eachMatch(buffer, compileRule(job, buffer, settings), { start: 0, end: buffer.size }, check);
  }

  private *inDocument(context: Context, job: ReplaceJob, { file, document, state }: Visited): Task<ReplaceOutcome> {
    const { writer } = this;
    const goesOn = this.log?.buffer === context.buffer && this.log.recorder === writer.recorder;
    const log = (this.log = goesOn ? this.log! : new DocumentLog(writer, file, document));
    log.begin(context.frontend, state);
    context.buffer.readOnly = false;
    try {
      const outcome = yield* performReplace(context, { ...job, log, flushes: true });
      const { changed } = writer.outcome;
      if (outcome.changed > 0) changed.set(file.uri, outcome.changed + (changed.get(file.uri) ?? 0));
      return outcome;
    } finally {
      yield* uninterruptibly(log.end());
    }
  }

  /** Saving this file's document would harm it, so the document is only shown, and one answer is for all its matches. */
  private *onDisk(context: Context, job: ReplaceJob, { file, state }: Visited): Task<Answered['ending']> {
    const { buffer, frontend } = context;
    const plan = yield* planIn(context, file, (there) => editsIn(there, job, file, buffer.point));
    const spans = plan.edits.slice(0, MOST_HIGHLIGHTED).map(({ start, end }) => ({ start, end }));
    if (spans.length === 0) return 'finished';
    buffer.point = spans[0].end;
    frontend.highlight('query-replace', spans);
    const answer = yield* askAfresh(context, {
      title: `Query replacing “${job.query.text}” with “${this.to}” in all of ${file.name}, on disk`,
      match: spans[0],
      answers: [
        ['y', 'save', `Replace ${counted(plan.count, 'match')} on disk, since saving would change other bytes`],
        ['n', 'arrow-down', 'Skip this file', 'N'],
        ['Y', 'files', 'Replace all the rest, in every file'],
        ['q', 'close', 'Stop'],
      ],
    });
    frontend.highlight('query-replace', []);
    if (answer === 'exit') return 'exit';
    job.elsewhere?.pass(plan.count);
    if (answer === 'skip') return 'next-file';
    if (answer === 'automatic-all') job.onReplaceAllFiles?.();
    if (plan.before !== state.contents!.text) throw new LeftAlone(file, CHANGED);
    yield* uninterruptibly(this.writer.toDisk(plan, state.contents!));
    yield* uninterruptibly(this.writer.write(true));
    return 'finished';
  }
}
