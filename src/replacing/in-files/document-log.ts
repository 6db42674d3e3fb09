// The replacements that the user agrees to in one document, among the edits of the user and of others. Before any
// reaches the document, the journal has an entry that takes back all of them.
import { Quit } from '../../base/errors';
import { runToEnd, spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { invertEdits } from '../../engine/buffer/change-set';
import type { Revision } from '../../engine/buffer/marker';
import { applyEdits, type Edit, type Span } from '../../engine/buffer/span';
import { SpanSet } from '../../engine/buffer/span-set';
import type { Frontend } from '../../interaction/frontend';
import type { Document } from '../../interaction/ports/documents';
import type { ProjectFile } from '../../files/file-modes';
import { type Entry, entryFor } from '../../files/journal/entry';
import type { Recorder } from '../../files/journal/recorder';
import { checkEdit, type DocumentState } from '../../files/writing/checks';
import type { Writer } from '../../files/writing/writer';
import type { NestedCount, ReplaceLog } from '../job';

interface Logged extends Span, NestedCount {
  number: number;
  old: string;
  text: string;
}

/** An edit that takes one replacement back, and those nested in it. */
type Undoing = Edit & Pick<Logged, 'nested'>;

const countOf = (made: readonly { nested: number }[]): number => made.reduce((sum, { nested }) => sum + 1 + nested, 0);

export class DocumentLog implements ReplaceLog {
  readonly buffer: Buffer;
  readonly recorder: Recorder;
  private readonly made: SpanSet<Logged>;
  private readonly id: number;
  private lastNumber = 0;
  /** The numbers of the last replacements that the document has had, and that the outcome has. */
  private flushed = 0;
  private reported = 0;
  private reportedCount = 0;
  /** How many have been taken back since the last flush, and how many of such were lost on their way. */
  private restores = 0;
  private lostRestores = 0;
  /** The text that the journal's entry is for, unless that has two. */
  private recorded?: Revision;
  /** What the document has while the buffer is ahead of it. The window may close at that very moment. */
  private unflushed?: { text: string; undoing: Undoing[] };
  private frontend!: Frontend;
  private state!: DocumentState;

  constructor(
    private readonly writer: Writer,
    private readonly file: ProjectFile,
    private readonly document: Document,
  ) {
    this.buffer = document.buffer;
    this.recorder = writer.recorder;
    this.recorded = this.buffer.revision;
    this.made = new SpanSet<Logged>(this.buffer.revision, [], 'exclusive');
    this.id = this.recorder.newId();
  }

  /** For each command that asks in this document. */
  begin(frontend: Frontend, state: DocumentState): void {
    [this.frontend, this.state] = [frontend, state];
  }

  replace(edit: Edit & NestedCount, make: () => void): number {
    const { buffer, made } = this;
    try {
      checkEdit(this.file, this.state, buffer, edit);
    } catch (error) {
      this.takeBackAfter(0);
      throw error;
    }
    this.willEdit();
    const { start, end, text, nested } = edit;
    const index = made.add({ start, end, text, nested, old: buffer.substring(start, end), number: ++this.lastNumber });
    make();
    made.set(index, { start, end: start + text.length });
    return this.lastNumber;
  }

  restored(number: number): void {
    this.willEdit();
    this.made.removeLast((logged) => logged.number === number);
    this.restores++;
  }

  *flush(): Task<Span[]> {
    let lost: Span[] | undefined;
    try {
      yield* this.record();
    } catch (error) {
      if (!(error instanceof Quit)) this.takeBackAfter(this.flushed);
      throw error;
    }
    try {
      yield* this.frontend.flush();
      lost = this.frontend.takeLostEdits();
    } finally {
      if (lost?.length !== 0) {
        // The document has taken none of the edits since the last flush.
        this.made.keep(({ number }) => number <= this.flushed);
        this.lostRestores += this.restores;
      }
      [this.flushed, this.restores, this.unflushed] = [this.lastNumber, 0, undefined];
    }
    if (lost.length > 0) yield* this.record();
    return lost;
  }

  /** For when the questions in this document end, however they do. */
  *end(): Task {
    try {
      yield* this.flush();
    } finally {
      const { document, state, buffer } = this;
      const undoing = yield* this.undoingAfter(this.reported);
      const before = applyEdits(buffer.text(), undoing);
      yield;
      const count = countOf(this.made.toArray()) + this.lostRestores;
      const change = { before, edits: invertEdits(undoing, buffer.text()) };
      this.writer.outcome.add(this.file, count - this.reportedCount, { document, contents: state.contents, change });
      [this.reported, this.reportedCount] = [this.lastNumber, count];
      yield* this.record();
    }
  }

  private willEdit(): void {
    this.unflushed ??= { text: this.buffer.text(), undoing: runToEnd(this.undoingAfter(0)) };
  }

  private *record(): Task {
    const { buffer, recorder, unflushed } = this;
    const { revision } = buffer;
    if (revision === this.recorded) return;
    const undoing = yield* this.undoingAfter(0);
    const edited = this.made.length + this.lostRestores - undoing.length || undefined;
    const older = unflushed?.undoing.length ? [yield* this.entryFor(unflushed.text, unflushed.undoing)] : [];
    const isNeeded = undoing.length > 0 || older.length > 0 || edited !== undefined;
    recorder.put(this.id, isNeeded ? [{ ...(yield* this.entryFor(buffer.text(), undoing)), edited }, ...older] : []);
    yield* recorder.store();
    this.recorded = older.length > 0 ? undefined : revision;
  }

  private entryFor(text: string, undoing: readonly Undoing[]): Task<Entry> {
    const { uri, name } = this.file;
    const about = { uri, name, encoding: this.document.encoding, count: countOf(undoing) };
    return entryFor(about, applyEdits(text, undoing), text, undoing);
  }

  /** The edits that take back those replacements after `number` which nobody has touched since. */
  private *undoingAfter(number: number): Task<Undoing[]> {
    const undoing: Undoing[] = [];
    for (let index = 0; index < this.made.length; index++) {
      const logged = this.made.at(index);
      const { start, end } = logged;
      const isIntact = !logged.isCut && this.buffer.substring(start, end) === logged.text;
      if (logged.number > number && isIntact) undoing.push({ start, end, text: logged.old, nested: logged.nested });
      if (spend(50)) yield;
    }
    return undoing;
  }

  private takeBackAfter(number: number): void {
    const undoing = runToEnd(this.undoingAfter(number));
    this.willEdit();
    if (undoing.length > 0) this.buffer.replaceEach(undoing);
    this.made.keep((logged) => logged.number <= number);
  }
}
