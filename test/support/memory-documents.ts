// The Documents port over the model of the window. test/contracts/documents.ts holds it to the real editor.
import { Emitter } from '../../src/base/events';
import type { Settings } from '../../src/base/setting';
import { type Task, wait } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import { EMACS_TABS } from '../../src/engine/buffer/columns';
import type { Edit } from '../../src/engine/buffer/span';
import { findByUri } from '../../src/files/spelling';
import type { Document, Documents } from '../../src/interaction/ports/documents';
import type { DocumentMirror, DocumentText } from '../../src/interaction/window/document-mirror';
import { Mirrors } from '../../src/interaction/window/mirrors';
import type { DocumentChange, WindowDocument } from '../../src/interaction/window/port';
import type { Connection } from '../simulation/model/connection';
import type { Edited } from '../simulation/model/reports';
import { applied, type TextModel } from '../simulation/model/text-model';
import { type MemoryFiles, WORKSPACE } from './memory-files';

/** The host's copy of a document's text. */
class TextCopy implements DocumentText {
  isClosed = false;

  constructor(
    private readonly connection: Connection,
    private readonly model: TextModel,
    public value: string,
    public version: number,
  ) {}

  get size() {
    return this.value.length;
  }

  substring(start: number, end: number) {
    return this.value.slice(start, end);
  }

  /** It is refused if the document has changed since the version that the host has. */
  edit(edits: readonly Edit[], joinsUndoStep?: boolean) {
    const { model, version } = this;
    return this.connection.ask(() => {
      const isMade = model.version === version && !model.isReadOnly && !model.isClosed;
      if (isMade) model.edit(edits, joinsUndoStep);
      return isMade;
    });
  }
}

/** `edit`, `setText`, `reload` and `close` are for tests. They act in the window, and the host hears of it later. */
export class MemoryDocument implements Document, WindowDocument {
  readonly uri: string;
  tabs = EMACS_TABS;
  isDirty = false;
  hasTab = false;
  /** Undefined until the buffer is first asked for. */
  existingMirror?: DocumentMirror;

  constructor(
    private readonly owner: MemoryDocuments,
    /** The document as the window has it now. */
    readonly model: TextModel,
    readonly text: TextCopy,
  ) {
    this.uri = model.uri;
  }

  get mirror() {
    return (this.existingMirror ??= this.owner.createMirror(this));
  }

  get buffer() {
    return this.mirror.buffer;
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

  get language() {
    return this.model.language ?? 'plaintext';
  }

  get encoding() {
    return this.model.encoding;
  }

  get hasCrlf() {
    return this.model.hasCrlf;
  }

  get isUntitled() {
    return this.uri.startsWith('untitled:');
  }

  get isClosed() {
    return this.text.isClosed;
  }

  isReadOnly(): Task<boolean> {
    return wait(this.owner.connection.ask(() => this.model.isReadOnly || this.owner.files.isReadOnly(this.uri)));
  }

  flush(): Task {
    return wait(this.mirror.flush());
  }

  *save(): Task<boolean> {
    yield* this.flush();
    if (!this.isClosed) yield* wait(this.owner.connection.ask(({ textFiles }) => textFiles.save(this.model)));
    return !this.isDirty;
  }

  /** An edit by somebody else. */
  edit(start: number, end: number, text: string) {
    this.model.edit([{ start, end, text }]);
  }

  /** An edit by somebody else, from the first difference to the last. */
  setText(text: string) {
    this.model.setText(text);
  }

  /** Takes the text of its file again. */
  reload() {
    this.owner.connection.workbench.textFiles.reload(this.model);
  }

  close() {
    this.owner.connection.workbench.textFiles.drop(this.model);
  }
}

export class MemoryDocuments implements Documents {
  readonly mirrors = new Mirrors();
  private readonly byModel = new Map<TextModel, MemoryDocument>();
  private readonly byBuffer = new WeakMap<Buffer, MemoryDocument>();
  /** Those that a test has made for its documents. */
  private readonly given = new Map<TextModel, Buffer>();
  private readonly opened = new Emitter<Document>();
  private readonly changed = new Emitter<Document>();
  private readonly saved = new Emitter<Document>();
  private readonly closed = new Emitter<Document>();
  readonly edited = new Emitter<DocumentChange & { isUndo: boolean }>();
  readonly onDidOpen = this.opened.listen;
  readonly onDidChange = this.changed.listen;
  readonly onDidSave = this.saved.listen;
  readonly onDidClose = this.closed.listen;

  constructor(
    readonly connection: Connection,
    readonly files: MemoryFiles,
    readonly settings: Settings,
  ) {
    const { reports } = connection.workbench;
    connection.on(reports.opened, ({ model, text, version }) => {
      const document = new MemoryDocument(this, model, new TextCopy(connection, model, text, version));
      this.byModel.set(model, document);
      if (this.given.has(model)) document.existingMirror = this.createMirror(document);
      this.opened.fire(document);
    });
    connection.on(reports.edited, (event) => this.follow(event));
    connection.on(reports.saved, (model) => (this.of(model).isDirty = false));
    connection.on(reports.written, (model) => this.saved.fire(this.of(model)));
    connection.on(reports.closed, (model) => this.close(this.of(model)));
    this.mirrors.onDidFollow(({ buffer }) => this.byBuffer.has(buffer) && this.changed.fire(this.holding(buffer)!));
  }

  all() {
    return [...this.byModel.values()].filter(({ isClosed }) => !isClosed);
  }

  find(uri: string) {
    return findByUri(this.all(), uri, this.files);
  }

  holding(buffer: Buffer) {
    return this.byBuffer.get(buffer);
  }

  of(model: TextModel) {
    return this.byModel.get(model)!;
  }

  *open(uri: string, encoding?: string): Task<MemoryDocument> {
    let document = this.find(uri);
    if (!document || (!document.isDirty && encoding && encoding !== document.encoding)) {
      const own = document?.uri ?? uri;
      document = this.of(yield* wait(this.connection.ask(({ textFiles }) => textFiles.open(own, encoding))));
    }
    document.existingMirror?.catchUp();
    return document;
  }

  /** Has the window open a document with no tab and no file, which is to have this buffer. */
  add(buffer: Buffer, uri = WORKSPACE + encodeURI(buffer.name)) {
    const model = this.connection.workbench.textFiles.create(uri, buffer.text(), { language: buffer.language });
    this.given.set(model, buffer);
    return model;
  }

  createMirror(document: MemoryDocument): DocumentMirror {
    const { text, uri, model, path } = document;
    const mirror =
      this.mirrors.reopen(uri, text) ??
      this.mirrors.create(
        text,
        this.given.get(model) ?? new Buffer(text.value, path.slice(path.lastIndexOf('/') + 1), model.language),
      );
    mirror.buffer.uri = uri;
    this.byBuffer.set(mirror.buffer, document);
    return mirror;
  }

  private follow({ model, edits, version, isDirty, isUndo }: Edited) {
    const document = Object.assign(this.of(model), { isDirty });
    const { text, uri, existingMirror: mirror } = document;
    Object.assign(text, { value: edits.reduce(applied, text.value), version });
    const revision = mirror?.buffer.revision;
    if (mirror) this.mirrors.follow(mirror, edits);
    this.edited.fire({ uri, edits, isUndo });
    if (!mirror?.isBehind && mirror?.buffer.revision === revision) this.changed.fire(document);
  }

  private close(document: MemoryDocument) {
    document.text.isClosed = true;
    if (document.existingMirror) this.mirrors.close(document.uri, document.existingMirror);
    this.closed.fire(document);
  }
}
