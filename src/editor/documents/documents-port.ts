// VS Code's documents behind the Documents port.
import * as vscode from 'vscode';
import { Emitter } from '../../base/events';
import type { Settings } from '../../base/setting';
import { type Task, wait } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Document, Documents } from '../../interaction/documents';
import type { SettingsReader } from '../settings';
import type { DocumentBuffer } from './document-buffer';
import { type Documents as Mirrors, isReadOnly } from './documents';
import { saveInTurn } from './memory-files';
import { hasTab } from './tabs';

export class EditorDocument implements Document {
  readonly uri: string;
  private made?: DocumentBuffer;

  constructor(
    readonly textDocument: vscode.TextDocument,
    private readonly mirrors: Mirrors,
    private readonly reader: SettingsReader,
  ) {
    this.uri = textDocument.uri.toString();
  }

  get mirror(): DocumentBuffer {
    return (this.made ??= this.mirrors.of(this.textDocument));
  }

  get path(): string {
    return this.textDocument.uri.path;
  }

  get name(): string {
    return vscode.workspace.asRelativePath(this.textDocument.uri);
  }

  get buffer(): Buffer {
    this.reader.applyTo(this.mirror.buffer, this.textDocument);
    return this.mirror.buffer;
  }

  get settings(): Settings {
    return this.reader.in(this.textDocument);
  }

  get encoding(): string {
    return this.textDocument.encoding;
  }

  get hasCrlf(): boolean {
    return this.textDocument.eol === vscode.EndOfLine.CRLF;
  }

  get isDirty(): boolean {
    return this.textDocument.isDirty;
  }

  get isUntitled(): boolean {
    return this.textDocument.isUntitled;
  }

  get isClosed(): boolean {
    return this.textDocument.isClosed;
  }

  get hasTab(): boolean {
    return hasTab(this.textDocument);
  }

  rangeOf(span: Span): vscode.Range {
    return this.mirror.rangeOf(span);
  }

  spanOf(range: vscode.Range): Span {
    return this.mirror.spanOf(range);
  }

  isReadOnly(): Task<boolean> {
    return wait(isReadOnly(this.textDocument));
  }

  flush(): Task {
    return wait(this.mirror.flush());
  }

  *save(): Task<boolean> {
    yield* this.flush();
    yield* wait(saveInTurn(this.textDocument));
    return !this.isDirty;
  }
}

export class EditorDocuments implements Documents, vscode.Disposable {
  private readonly wrappers = new WeakMap<vscode.TextDocument, EditorDocument>();
  private readonly opened = new Emitter<Document>();
  private readonly changed = new Emitter<Document>();
  private readonly closed = new Emitter<Document>();
  readonly onDidOpen = this.opened.listen;
  readonly onDidChange = this.changed.listen;
  readonly onDidClose = this.closed.listen;
  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument((document) => this.opened.fire(this.wrap(document))),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) this.changed.fire(this.wrap(document));
    }),
    // A change of language also fires this, for a document that stays open.
    vscode.workspace.onDidCloseTextDocument((document) => document.isClosed && this.closed.fire(this.wrap(document))),
  );

  constructor(
    private readonly mirrors: Mirrors,
    private readonly reader: SettingsReader,
  ) {}

  all(): EditorDocument[] {
    return vscode.workspace.textDocuments.map((document) => this.wrap(document));
  }

  find(uri: string): EditorDocument | undefined {
    return this.all().find((document) => document.uri === uri);
  }

  holding(buffer: Buffer): EditorDocument | undefined {
    const document = this.mirrors.holding(buffer)?.document;
    return document && this.wrap(document);
  }

  *open(uri: string, encoding?: string): Task<EditorDocument> {
    const open = this.find(uri);
    if (open && (open.isDirty || !encoding || encoding === open.encoding)) return open;
    return this.wrap(yield* wait(vscode.workspace.openTextDocument(vscode.Uri.parse(uri), { encoding })));
  }

  wrap(document: vscode.TextDocument): EditorDocument {
    if (!this.wrappers.has(document)) {
      this.wrappers.set(document, new EditorDocument(document, this.mirrors, this.reader));
    }
    return this.wrappers.get(document)!;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}
