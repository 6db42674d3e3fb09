// Taking back the changes of one record. A file gets all of its own or none.
import { bytesOf, charactersOf } from '../../base/bytes';
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import { ChangeSet } from '../../engine/buffer/change-set';
import { changesBetween } from '../../engine/buffer/diff';
import { applyEdits, type Edit } from '../../engine/buffer/span';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { currentText, type CurrentText } from '../current-text';
import { BYTE_ORDER_MARKS, encode } from '../encodings/encodings';
import { type ProjectFile, projectFiles } from '../file-modes';
import { LeftAlone, noteFor } from '../notes';
import { openFile } from '../open-file';
import { decodeFile, type FileText } from '../read-file';
import { checkWritable, examine } from '../writing/checks';
import { DiskQueue } from '../writing/disk-queue';
import { editDocument, isSavedSoon } from '../writing/edit-document';
import { type Made, Outcome } from '../writing/outcome';
import { splice } from '../writing/splice';
import { type Entry, undoingIn } from './entry';
import type { Logged } from './journal';

/** A file's contents, as the entries are taken back one by one. */
interface State {
  text: string;
  /** Missing while the text is not on disk, or would not be with its other bytes unharmed. */
  contents?: FileText;
  /** From the text at first. */
  changes: ChangeSet;
}

export class Undo {
  readonly outcome: Outcome;
  /** What need not be undone any more. */
  readonly done: Logged[] = [];
  /** How many replacements stay because they were edited while the replace ran. */
  edited = 0;
  private readonly queue: DiskQueue;

  constructor(
    private readonly ports: Ports,
    private readonly policy: Settings['project-replace-write'],
  ) {
    this.outcome = new Outcome(ports);
    this.queue = new DiskQueue(ports);
  }

  /** A file that has its old contents already is passed over, so an undo that was stopped can be run again. */
  *run(logged: readonly Logged[], onProgress: () => void): Task {
    const byUri = new Map<string, Logged[]>();
    for (const one of logged.toReversed()) {
      const { uri } = one.entries[0];
      if (!byUri.get(uri)?.push(one)) byUri.set(uri, [one]);
    }
    const named = [...byUri.values()].map((own) => ({ uri: own[0].entries[0].uri, name: own[0].entries[0].name, own }));
    for (const file of projectFiles(this.ports, named)) {
      try {
        yield* this.inFile(file, file.own);
      } catch (error) {
        this.outcome.notes.push(noteFor(file, error));
      }
      if (this.queue.isFull) yield* this.queue.write(onProgress);
      yield* this.outcome.announce();
      onProgress();
      yield;
    }
  }

  /** Finishes what was begun, however `run` has ended. */
  *settle(): Task {
    yield* this.queue.write();
    yield* this.outcome.settle();
  }

  private *inFile(file: ProjectFile, logged: readonly Logged[]): Task {
    const { ports, outcome } = this;
    const [{ encoding, isOfBytes }] = logged[0].entries;
    const current = yield* currentText(ports, file, encoding);
    if (!current) throw new LeftAlone(file, 'it has changed since the replace');
    let state: State = { ...current, changes: ChangeSet.NONE };
    let [count, edited] = [0, 0];
    for (const { entries } of logged) {
      const [next, entry] = yield* this.takeBack(file, current, state, entries);
      [state, count, edited] = [next, count + (entry?.count ?? 0), edited + (entry?.edited ?? 0)];
    }
    const edits = state.changes.editsIn(state.text);
    const onDone = (made: Made): void => {
      this.done.push(...logged);
      this.edited += edited;
      outcome.add(file, count, { ...made, change: { before: current.text, edits, isUndo: true } });
    };
    if (count === 0) return onDone({});
    yield* checkWritable(ports, file);
    const { contents, document } = current;
    const prefersDisk = isOfBytes || (!document?.hasTab && (this.policy !== 'never' || !document));
    if (contents && state.contents && prefersDisk && (yield* ports.files.canReplace(file.uri))) {
      const onWritten = (reason?: string): void =>
        reason ? void outcome.notes.push({ name: file.name, reason }) : onDone({});
      this.queue.add({ uri: file.uri, before: contents.bytes, after: state.contents.bytes, onDone: onWritten });
    } else onDone({ document: yield* this.inDocument(file, current, edits) });
  }

  private *takeBack(file: ProjectFile, current: CurrentText, state: State, entries: Entry[]): Task<[State, Entry?]> {
    if (!entries[0].isOfBytes) {
      const { edits, entry } = yield* undoingIn(state.text, entries);
      const spliced = state.contents && (yield* splice(state.contents, edits));
      const contents = spliced && decodeFile(spliced.bytes, state.contents!);
      return [
        { text: applyEdits(state.text, edits), contents, changes: state.changes.compose(ChangeSet.of(edits)) },
        entry,
      ];
    }
    const { encoding } = state.contents ?? current.document ?? current.contents!;
    const characters = charactersOf(
      state.contents?.bytes ?? bytesToSave(state.text, encoding, current.document?.hasCrlf),
    );
    const { edits, entry } = yield* undoingIn(characters, entries);
    const undone = decodeFile(bytesOf(applyEdits(characters, edits)), { encoding });
    // The document may have characters that its file could not hold.
    if (!state.contents && decodeFile(bytesOf(characters), { encoding }).text !== state.text) {
      throw new LeftAlone(file, 'it has changed since the replace');
    }
    const changes = state.changes.compose(changesBetween(state.text, undone.text));
    return [{ text: undone.text, contents: state.contents && undone, changes }, entry];
  }

  private *inDocument(
    file: ProjectFile,
    { text, contents, document: open }: CurrentText,
    edits: Edit[],
  ): Task<Document> {
    const { ports } = this;
    const document = open ?? (yield* openFile(ports, file, contents!.encoding));
    const { harm } = yield* examine(ports, file, document);
    if (harm) throw new LeftAlone(file, harm);
    const wasSaved = !document.isDirty && !file.isDocumentOnly;
    yield* editDocument(file, document, text, edits);
    // The replacements had reached the disk, so their undoing must too. Unlike ours, auto-save runs no formatter.
    if (wasSaved && !isSavedSoon(ports, document)) yield* document.save();
    return document;
  }
}

function bytesToSave(text: string, encoding: string, hasCrlf = false): Uint8Array {
  const mark = encoding in BYTE_ORDER_MARKS ? '\ufeff' : '';
  return encode(mark + (hasCrlf ? text.replaceAll('\n', '\r\n') : text), encoding);
}
