// The Documents port in memory. test/contracts/documents.ts holds it to the real editor.
import { Emitter } from '../../src/base/events';
import type { Settings } from '../../src/base/setting';
import type { Task } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { EMACS_TABS } from '../../src/engine/buffer/columns';
import { editBetween } from '../../src/engine/buffer/span';
import { DEFAULT_SETTINGS } from '../../src/features/settings';
import type { Document, Documents } from '../../src/interaction/ports/documents';
import { MemoryFiles, WORKSPACE } from './memory-files';
import { TextDisk } from './text-disk';

export { WORKSPACE };

/** A document takes a bare CR for a line end too. */
const withLf = (text: string) => text.replace(/\r\n?/g, '\n');

export class MemoryDocument implements Document {
  encoding = 'utf8';
  hasCrlf = false;
  tabs = EMACS_TABS;
  isDirty = false;
  isClosed = false;
  hasTab = false;
  /** The text at first and after each undo step. */
  readonly undoSteps: string[];

  constructor(
    private readonly owner: MemoryDocuments,
    readonly uri: string,
    readonly buffer: Buffer,
  ) {
    this.undoSteps = [buffer.text()];
  }

  get path() {
    return decodeURIComponent(new URL(this.uri).pathname);
  }

  get name() {
    return this.path.replace(new URL(WORKSPACE).pathname, '');
  }

  get settings() {
    return this.owner.settings;
  }

  get isUntitled() {
    return this.uri.startsWith('untitled:');
  }

  *isReadOnly(): Task<boolean> {
    return this.owner.files.isReadOnly(this.uri);
  }

  *flush(): Task {
    if (!this.buffer.takeChanges().isEmpty) this.noteEdit();
  }

  *save(): Task<boolean> {
    yield* this.flush();
    const text = this.buffer.text();
    if (this.isDirty)
      this.owner.disk.write(this.uri, this.hasCrlf ? text.replaceAll('\n', '\r\n') : text, this.encoding);
    this.isDirty = false;
    return true;
  }

  /** An edit by somebody else. */
  edit(start: number, end: number, text: string) {
    this.buffer.mirror(start, end, text);
    this.noteEdit();
  }

  /** An edit by somebody else, from the first difference to the last. */
  setText(wanted: string) {
    const { start, end, text } = editBetween(this.buffer.text(), wanted);
    if (start < end || text) this.edit(start, end, text);
  }

  /** Takes the text of its file again. */
  reload() {
    this.setText(withLf(this.owner.disk.read(this.uri, this.encoding)));
    this.isDirty = false;
  }

  close() {
    this.isClosed = true;
    this.hasTab = false;
    this.owner.closed.fire(this);
  }

  private noteEdit() {
    this.undoSteps.push(this.buffer.text());
    this.isDirty = true;
    // The editor gives a file a tab when it is edited.
    this.hasTab ||= this.uri.startsWith('file:');
    this.owner.changed.fire(this);
  }
}

export class MemoryDocuments implements Documents {
  readonly files = new MemoryFiles();
  readonly disk = new TextDisk(this.files);
  private readonly made: MemoryDocument[] = [];
  private readonly opened = new Emitter<Document>();
  readonly changed = new Emitter<Document>();
  readonly closed = new Emitter<Document>();
  readonly onDidOpen = this.opened.listen;
  readonly onDidChange = this.changed.listen;
  readonly onDidClose = this.closed.listen;

  constructor(readonly settings: Settings = DEFAULT_SETTINGS) {}

  all() {
    return this.made.filter(({ isClosed }) => !isClosed);
  }

  find(uri: string) {
    return this.all().find((document) => document.uri === uri);
  }

  holding(buffer: Buffer) {
    return this.made.find((document) => document.buffer === buffer);
  }

  *open(uri: string, encoding?: string): Task<MemoryDocument> {
    const open = this.find(uri);
    if (open && !open.isDirty && encoding && encoding !== open.encoding) Object.assign(open, { encoding }).reload();
    if (open) return open;
    const text = this.disk.read(uri, (encoding ??= this.disk.encodingOf(uri)));
    const buffer = new Buffer(withLf(text), decodeURIComponent(uri.slice(uri.lastIndexOf('/') + 1)));
    return this.add(buffer, uri, { encoding, hasCrlf: text.includes('\r\n') });
  }

  /** Makes a document of a buffer, by default one with a tab. */
  add(buffer: Buffer, uri = WORKSPACE + encodeURI(buffer.name), state: Partial<MemoryDocument> = { hasTab: true }) {
    const document = Object.assign(new MemoryDocument(this, uri, buffer), state);
    this.made.push(document);
    this.opened.fire(document);
    return document;
  }
}
