// The one writer of a replace across files. Each change goes into the journal, and then into a document or to disk.
import { charactersOf } from '../../base/bytes';
import { uninterruptibly } from '../../base/run-tasks';
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import { ChangeSet, invertEdits } from '../../engine/buffer/change-set';
import { applyEdits, type Edit } from '../../engine/buffer/span';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { followText } from '../anchors';
import { type CurrentText, currentText, unsavedDocument } from '../current-text';
import { bufferOf, type ProjectFile } from '../file-modes';
import { includeTest, type PathTest } from '../finding/globs';
import { entryFor } from '../journal/entry';
import { Recorder } from '../journal/recorder';
import { LeftAlone } from '../notes';
import { openFile } from '../open-file';
import type { FileText } from '../read-file';
import { pathOf } from '../uris';
import { CHANGED, checkEdits, checkWritable, type DocumentState, examine, OUT_OF_DATE } from './checks';
import { DiskQueue } from './disk-queue';
import { editDocument } from './edit-document';
import { Outcome } from './outcome';
import { splice } from './splice';

/** What is to become of one file. */
export interface FilePlan {
  file: ProjectFile;
  /** The text that the edits were made for. */
  before: string;
  edits: readonly Edit[];
  /** How many replacements they are. Those that touch share an edit. */
  count: number;
  /** Where each of them starts, for leaving some out. */
  starts?: readonly number[];
}

const NOTEBOOK = 'it is a closed notebook, whose text Save All would not write';

export class Writer {
  outcome: Outcome;
  /** Whether files with no tab go straight to disk. Undefined while the user has yet to say. */
  writesToDisk?: boolean;
  recorder: Recorder;
  private readonly queue: DiskQueue;
  private readonly isNotebook: PathTest;

  constructor(
    private readonly ports: Ports,
    readonly policy: Settings['project-replace-write'],
    /** What the journal calls the replace. */
    private readonly title: string,
  ) {
    const { project } = ports;
    this.outcome = new Outcome(ports);
    this.recorder = new Recorder(ports, title);
    this.queue = new DiskQueue(ports);
    this.isNotebook = includeTest(['*.ipynb', ...project.notebookGlobs()].join(' '), project.machine);
  }

  /** For when the replace goes on after a pause. What has been undone meanwhile no longer counts. */
  *resume(): Task {
    const standing = yield* this.recorder.standing();
    if (standing !== 'newest' || this.recorder.isFull) this.recorder = new Recorder(this.ports, this.title);
    if (standing === 'undone') this.outcome = new Outcome(this.ports);
  }

  /** For the echo area. A replace that has filled its record has to pause, and goes on with a new one. */
  summary(verb: string, isPaused: boolean): string {
    const { outcome, recorder } = this;
    const full = isPaused && recorder.isFull ? '; one undo can take back no more' : '';
    return outcome.summary(`${verb} ${outcome.tally('occurrence')}`) + full;
  }

  /** Whether the user's setting and the file allow writing it on disk at all. */
  *canWrite(file: ProjectFile): Task<boolean> {
    const { ports } = this;
    if (this.policy === 'never' || file.isDocumentOnly || (yield* unsavedDocument(ports, file))) return false;
    return yield* ports.files.canReplace(file.uri);
  }

  /**
   * Throws `LeftAlone` unless all of the plan can be carried out. What goes to disk waits for `write`. It can be
   * stopped only before it has changed anything. `read` is the file's current text, if that has just been read.
   */
  *carryOut(plan: FilePlan, read?: CurrentText): Task {
    const { ports } = this;
    const { file, count } = plan;
    if (plan.edits.length === 0) return;
    const current = read ?? (yield* currentText(ports, file));
    const edits = current && (yield* followText(plan.edits, plan.before, current.text));
    if (!edits) throw new LeftAlone(file, CHANGED);
    const now = { file, count, edits, before: current.text };
    const { contents } = current;
    if (contents && !ports.documents.find(file.uri)?.hasTab) {
      const obstacle = this.obstacleToDocument(file, current);
      if ((obstacle || this.writesToDisk) && (yield* this.canWrite(file))) return yield* this.toDisk(now, contents);
      if (obstacle) throw yield* this.refusal(file, obstacle);
    }
    const document = yield* openFile(ports, file);
    const state = yield* examine(ports, file, document);
    if (!state.harm) return yield* this.toDocument(now, document, state);
    if (!contents || !this.writesToDisk || !(yield* this.canWrite(file))) throw yield* this.refusal(file, state.harm);
    yield* this.toDisk(now, contents);
  }

  /** For a file that cannot be edited as a document. */
  *refusal(file: ProjectFile, reason: string): Task<LeftAlone> {
    const canBeWritten = !file.isDocumentOnly && (yield* this.ports.files.canReplace(file.uri));
    return new LeftAlone(file, reason + (canBeWritten ? '; project-replace-write can have it written on disk' : ''));
  }

  /** `contents` has the plan's text. */
  *toDisk({ file, before, edits, count }: FilePlan, contents: FileText): Task {
    const { recorder, outcome } = this;
    const { uri, name } = file;
    const { encoding } = contents;
    yield* checkWritable(this.ports, file);
    yield* checkEdits(file, contents, bufferOf(file, before), edits);
    if (this.isNotebook(pathOf(uri)) && isJson(before) && !isJson(applyEdits(before, edits))) {
      throw new LeftAlone(file, "the replacement would break the notebook's JSON; open it, and replace in its cells");
    }
    const spliced = yield* splice(contents, edits);
    if (!spliced) throw new LeftAlone(file, `the replacement would change bytes that are not valid ${encoding}`);
    const changes = new ChangeSet(spliced.edits.map(({ start, end, bytes }) => ({ start, end, length: bytes.length })));
    yield;
    const undoing = changes.invert().editsIn(charactersOf(contents.bytes));
    const about = { uri, name, count, encoding, isOfBytes: true };
    const entry = yield* entryFor(about, contents.bytes, charactersOf(spliced.bytes), undoing);
    const id = recorder.newId();
    recorder.put(id, [entry]);
    this.queue.add({
      uri,
      before: contents.bytes,
      after: spliced.bytes,
      onDone(reason) {
        if (!reason) return outcome.add(file, count, { contents, isWritten: true, change: { before, edits } });
        recorder.put(id, []);
        outcome.notes.push({ name, reason });
      },
    });
  }

  /** Writes the files that wait, unless there are few and more are to come. */
  *write(isLast: boolean, onProgress?: () => void): Task {
    if (isLast || this.queue.isFull) {
      yield* this.recorder.store();
      yield* this.queue.write(onProgress);
    }
    yield* this.outcome.announce();
  }

  /** Finishes what was begun. Call it before the user is told of the outcome, however the replace ends. */
  *settle(): Task {
    try {
      yield* uninterruptibly(this.write(true));
      yield* uninterruptibly(this.recorder.settle());
    } finally {
      yield* uninterruptibly(this.outcome.settle());
    }
  }

  /** Why a file with no tab cannot be edited as a document. */
  private obstacleToDocument(file: ProjectFile, { document, contents }: CurrentText): string | undefined {
    if (this.isNotebook(pathOf(file.uri))) return NOTEBOOK;
    const cached = this.ports.documents.find(file.uri);
    // Opening a file in another encoding has the editor read it again.
    const isReadAgain = contents!.isDetected && contents!.encoding !== cached?.encoding;
    return cached && !document && !isReadAgain ? OUT_OF_DATE : undefined;
  }

  private *toDocument({ file, before, edits, count }: FilePlan, document: Document, state: DocumentState): Task {
    const { recorder } = this;
    yield* checkEdits(file, state, bufferOf(file, before), edits);
    const about = { uri: file.uri, name: file.name, count, encoding: document.encoding };
    const after = applyEdits(before, edits);
    yield;
    const entry = yield* entryFor(about, before, after, invertEdits(edits, before));
    const id = recorder.newId();
    recorder.put(id, [entry]);
    try {
      yield* recorder.store();
      yield* editDocument(file, document, before, edits);
    } catch (error) {
      recorder.put(id, []);
      throw error;
    }
    this.outcome.add(file, count, { document, contents: state.contents, change: { before, edits } });
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
