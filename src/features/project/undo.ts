// `project-undo-replace`: takes back the last replace across files, in documents and on disk.
import { userError } from '../../base/errors';
import { uninterruptibly } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { applyEdits } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { progressReporter } from '../../interaction/progress';
import { LeftAlone, type Note, noteFor, showNotes } from '../../files/notes';
import { DiskQueue } from '../../files/writing/disk-queue';
import { awaitTabs, editDocument } from '../../files/writing/edit-document';
import { applyByteEdits } from '../../files/writing/splice';
import { checksum, loadEntries, storeEntries, type UndoEntry } from '../../files/writing/undo-record';

const CHANGED = 'it has changed since the replace';

/** A file that already has its old contents is passed over, so an undo that was stopped can be run again. */
class Undo {
  readonly undone: UndoEntry[] = [];
  readonly spared = new Map<UndoEntry, Note>();
  readonly documents = new Set<Document>();
  readonly queue: DiskQueue;

  constructor(private readonly ports: Ports) {
    this.queue = new DiskQueue(ports);
  }

  *take(entry: UndoEntry): Task {
    try {
      yield* entry.encoding ? uninterruptibly(this.inDocument(entry)) : this.onDisk(entry);
    } catch (error) {
      this.spared.set(entry, noteFor(entry, error));
    }
  }

  private *onDisk(entry: UndoEntry): Task {
    const { files, documents } = this.ports;
    const { uri, name } = entry;
    const bytes = yield* files.read(uri);
    const sum = checksum(bytes);
    if (sum === entry.before) return;
    if (sum !== entry.after || documents.find(uri)?.isDirty) throw new LeftAlone(entry, CHANGED);
    if (!(yield* files.canReplace(uri))) throw new LeftAlone(entry, 'it can no longer be written all at once');
    const edits = entry.edits.map(([start, end, old]) => ({
      start,
      end,
      bytes: Uint8Array.from(old, (byte) => byte.charCodeAt(0)),
    }));
    const old = applyByteEdits(bytes, edits);
    if (checksum(old) !== entry.before) throw new LeftAlone(entry, 'its part of the record is damaged');
    const onDone = (reason?: string): void =>
      void (reason ? this.spared.set(entry, { name, reason }) : this.undone.push(entry));
    this.queue.add({ uri, before: bytes, after: old, onDone });
  }

  private *inDocument(entry: UndoEntry): Task {
    const document = yield* this.open(entry);
    const text = document.buffer.text();
    const sum = checksum(text);
    if (sum === entry.before) return;
    if (sum !== entry.after) throw new LeftAlone(entry, CHANGED);
    const edits = entry.edits.map(([start, end, old]) => ({ start, end, text: old }));
    if (checksum(applyEdits(text, edits)) !== entry.before)
      throw new LeftAlone(entry, 'its part of the record is damaged');
    const isCell = this.ports.project.notebooks().some(({ cells }) => cells.includes(entry.uri));
    const wasSaved = !document.isDirty && !isCell;
    yield* editDocument(entry, document, edits);
    // The replacements had reached the disk, so their undoing must too.
    if (wasSaved && !this.isSavedSoon(document)) yield* document.save();
    this.documents.add(document);
    this.undone.push(entry);
  }

  /** That auto-save is the better one here: unlike ours, it runs no formatter, and so gives the old file back. */
  private isSavedSoon({ uri, buffer }: Document): boolean {
    return this.ports.project.editorSetting<string>('files.autoSave', 'off', uri, buffer.language) === 'afterDelay';
  }

  private *open(entry: UndoEntry): Task<Document> {
    const { documents } = this.ports;
    const isOpen = documents.find(entry.uri) !== undefined;
    try {
      if (isOpen || !entry.uri.startsWith('untitled:'))
        return yield* documents.open(entry.uri, isOpen ? undefined : entry.encoding);
    } catch {
      // Its file is gone.
    }
    throw new LeftAlone(entry, 'it can no longer be opened');
  }
}

export function* projectUndoReplace({ ports, frontend }: Context): Task {
  const entries = yield* loadEntries(ports.project);
  if (entries.length === 0) throw userError('There is no project replace to undo');
  const undo = new Undo(ports);
  const showProgress = progressReporter(frontend, () => `Undoing: ${undo.undone.length} of ${entries.length} files…`);
  for (const entry of entries.toReversed()) {
    yield* undo.take(entry);
    if (undo.queue.isFull) yield* undo.queue.write(showProgress);
    showProgress();
    yield;
  }
  yield* undo.queue.write(showProgress);
  // The files that were spared stay in the record, for when the user has dealt with them.
  const spared = entries.filter((entry) => undo.spared.has(entry));
  yield* storeEntries(
    ports.project,
    spared.map((entry) => JSON.stringify(entry)),
  );
  yield* awaitTabs(ports, undo.documents);
  const count = undo.undone.reduce((sum, entry) => sum + entry.count, 0);
  const files = counted(new Set(undo.undone.map(({ uri }) => uri)).size, 'file');
  const left = spared.length > 0 ? `; ${counted(spared.length, 'file')} left alone` : '';
  frontend.message(`Undid ${counted(count, 'replacement')} in ${files}${left}`);
  showNotes(
    ports,
    spared.map((entry) => undo.spared.get(entry)!),
    'left alone',
  );
}
