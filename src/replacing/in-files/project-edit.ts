// The edits of one replace across files: each goes into a document or straight to disk, and into the undo record.
import { uninterruptibly } from '../../base/run-tasks';
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Edit } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { askAfresh } from '../../interaction/prompts/ask';
import { bufferOf, type ProjectFile } from '../../files/file-modes';
import { LeftAlone } from '../../files/notes';
import { openFile } from '../../files/open-file';
import { type FileText, readFile } from '../../files/read-file';
import { CHANGED, checkEdit, checkWritable, type DocumentState, examine } from '../../files/writing/checks';
import { DiskQueue } from '../../files/writing/disk-queue';
import { awaitTabs, editDocument } from '../../files/writing/edit-document';
import { splice } from '../../files/writing/splice';
import { diskChange, documentChange, type UndoEntry, UndoRecord } from '../../files/writing/undo-record';
import type { Replacements } from '../job';
import { guessOf, Tally } from './tally';

/** Says what to replace in a file's text, and leaves the buffer as it is. */
export type FindEdits = (buffer: Buffer, settings: Settings) => Task<Replacements>;

/** With `project-replace-write` at `ask`, a replace may open this many files without asking. */
const MOST_OPENED = 20;

export class ProjectEdit {
  readonly tally = new Tally();
  /** Whether files with no tab go straight to disk. Undefined until `decide`. */
  private writes?: boolean;
  private readonly record: UndoRecord;
  private readonly queue: DiskQueue;
  private readonly edited = new Set<Document>();

  constructor(
    private readonly ports: Ports,
    private readonly policy: Settings['project-replace-write'],
  ) {
    this.record = new UndoRecord(ports.project);
    this.queue = new DiskQueue(ports);
  }

  get isDecided(): boolean {
    return this.writes !== undefined;
  }

  /** Settles where the edits of these files go. False if the user would rather stop. */
  *decide(context: Context, files: readonly ProjectFile[]): Task<boolean> {
    let count = 0;
    for (const file of this.policy === 'ask' ? files : []) {
      if (!this.ports.documents.find(file.uri)?.hasTab && (yield* this.canWrite(file))) count++;
    }
    const answer =
      count > MOST_OPENED &&
      (yield* askAfresh(context, {
        title: `Write ${count} files straight to disk?`,
        answers: [
          ['y', 'save-all', 'Write them; project-undo-replace takes it back'],
          ['n', 'files', 'Open each as an unsaved document'],
          ['q', 'close', 'Stop'],
        ],
      }));
    if (answer !== 'exit') this.writes = answer ? answer !== 'skip' : this.policy === 'always';
    return answer !== 'exit';
  }

  /** Whether the user's setting and the file allow writing it on disk at all. */
  *canWrite({ uri, isCell }: ProjectFile): Task<boolean> {
    const { documents, files } = this.ports;
    return this.policy !== 'never' && !isCell && !documents.find(uri)?.isDirty && (yield* files.canReplace(uri));
  }

  /** Edits one file without asking, or throws `LeftAlone`. What goes to disk waits for `write`. */
  *apply(file: ProjectFile, find: FindEdits): Task {
    const { ports } = this;
    const open = ports.documents.find(file.uri);
    const writes = this.writes && (yield* this.canWrite(file));
    if (writes && !open?.hasTab && (!open || open.encoding.startsWith('utf8'))) {
      yield* checkWritable(ports, file);
      const contents = yield* readFile(ports.files, file);
      if (!contents) throw new LeftAlone(file, CHANGED);
      return this.onDisk(file, contents, yield* find(bufferOf(file, contents.text), file.mode.settings));
    }
    const document = yield* openFile(ports, file);
    const state = yield* examine(ports, file, document);
    if (state.harm && !writes) throw yield* this.refusal(file, state.harm);
    const replacements = yield* find(document.buffer, document.settings);
    if (state.harm || (writes && !document.hasTab && state.contents)) this.onDisk(file, state.contents!, replacements);
    else yield* uninterruptibly(this.inDocument(file, document, state, replacements));
  }

  /** For a file that saving would harm. */
  *refusal(file: ProjectFile, harm: string): Task<LeftAlone> {
    const canBeWritten = !file.isCell && (yield* this.ports.files.canReplace(file.uri));
    return new LeftAlone(file, harm + (canBeWritten ? '; project-replace-write can have it written on disk' : ''));
  }

  onDisk(file: ProjectFile, contents: FileText, { edits, count }: Replacements): void {
    if (edits.length === 0) return;
    this.checkRoom(file);
    const buffer = bufferOf(file, contents.text);
    for (const edit of edits) checkEdit(file, contents, buffer, edit);
    const spliced = splice(contents, edits);
    if (!spliced)
      throw new LeftAlone(file, `the replacement would change bytes that are not valid ${contents.encoding}`);
    const { uri, name } = file;
    const entry = { uri, name, count, ...diskChange(contents.bytes, spliced.bytes, spliced.edits) };
    const guess = guessOf(contents);
    this.record.add(entry);
    this.queue.add({
      uri,
      before: contents.bytes,
      after: spliced.bytes,
      onDone: (reason) => {
        if (!reason) return this.tally.add(name, count, { guess, isWritten: true });
        this.record.remove(entry);
        this.tally.notes.push({ name, reason });
      },
    });
  }

  checkRoom(file: ProjectFile): void {
    if (this.record.isFull) throw new LeftAlone(file, 'the record for undoing is full; run the command again');
  }

  /** Records replacements that a document has. They take the place of `earlier`, which they include. */
  recordDocument(
    file: ProjectFile,
    document: Document,
    undoing: Edit[],
    count: number,
    earlier?: UndoEntry,
  ): UndoEntry {
    const { uri, name } = file;
    const entry = { uri, name, encoding: document.encoding, count, ...documentChange(document.buffer.text(), undoing) };
    if (earlier) this.record.remove(earlier);
    if (undoing.length > 0) this.record.add(entry);
    this.edited.add(document);
    return entry;
  }

  /** Writes the files that wait, unless there are few and more are to come. The record goes first. */
  *write(isLast: boolean, onProgress?: () => void): Task {
    if (!isLast && !this.queue.isFull) return;
    yield* this.record.store();
    yield* this.queue.write(onProgress);
  }

  /** Finishes what was begun. Call it before the user is told of the outcome, however the replace ends. */
  *settle(): Task {
    yield* this.write(true);
    // Files that could not be written have left the record since.
    yield* this.record.store();
    yield* awaitTabs(this.ports, this.edited);
    this.edited.clear();
  }

  private *inDocument(
    file: ProjectFile,
    document: Document,
    state: DocumentState,
    { edits, count }: Replacements,
  ): Task {
    if (edits.length === 0) return;
    this.checkRoom(file);
    for (const edit of edits) checkEdit(file, state, document.buffer, edit);
    const undoing = yield* editDocument(file, document, edits);
    this.recordDocument(file, document, undoing, count);
    this.tally.add(file.name, count, { guess: guessOf(state.contents) });
  }
}
