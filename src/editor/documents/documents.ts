// VS Code's documents behind the Documents port.
import * as vscode from 'vscode';
import { Emitter, type Listen } from '../../base/events';
import { type Task, wait } from '../../base/task';
import { Buffer } from '../../engine/buffer/buffer';
import { findByUri } from '../../files/spelling';
import type { Document, Documents } from '../../interaction/ports/documents';
import type { DocumentMirror } from '../../interaction/window/document-mirror';
import { Mirrors } from '../../interaction/window/mirrors';
import type { DocumentChange } from '../../interaction/window/port';
import { thisMachine } from '../files/project-port';
import type { SettingsReader } from '../settings';
import { EditorDocument, nameOf } from './document';

export class EditorDocuments implements Documents, vscode.Disposable {
  readonly mirrors = new Mirrors();
  private readonly wrappers = new WeakMap<vscode.TextDocument, EditorDocument>();
  private readonly byBuffer = new WeakMap<Buffer, EditorDocument>();
  private readonly opened = new Emitter<Document>();
  private readonly edited = new Emitter<DocumentChange>();
  private readonly changed = new Emitter<Document>();
  private readonly closed = new Emitter<Document>();
  readonly onDidOpen = this.opened.listen;
  /** As `onDidChange`, with the edits. */
  readonly onDidEdit = this.edited.listen;
  readonly onDidChange = this.changed.listen;
  readonly onDidSave: Listen<Document> = (listener) =>
    vscode.workspace.onDidSaveTextDocument((document) => listener(this.of(document)));
  readonly onDidClose = this.closed.listen;
  private readonly subscriptions = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument((document) => this.opened.fire(this.of(document))),
    vscode.workspace.onDidChangeTextDocument((event) => this.follow(event)),
    // A change of language also fires this, for a document that stays open.
    vscode.workspace.onDidCloseTextDocument((document) => document.isClosed && this.close(this.of(document))),
    this.mirrors.onDidFollow(({ buffer }) => this.byBuffer.has(buffer) && this.changed.fire(this.holding(buffer)!)),
  );

  constructor(private readonly reader: SettingsReader) {}

  all(): EditorDocument[] {
    return vscode.workspace.textDocuments.map((document) => this.of(document));
  }

  find(uri: string): EditorDocument | undefined {
    return findByUri(this.all(), uri, thisMachine());
  }

  holding(buffer: Buffer): EditorDocument | undefined {
    return this.byBuffer.get(buffer);
  }

  *open(uri: string, encoding?: string): Task<EditorDocument> {
    let document = this.find(uri);
    if (!document || (!document.isDirty && encoding && encoding !== document.encoding)) {
      const resource = vscode.Uri.parse(document?.uri ?? uri);
      document = this.of(yield* wait(vscode.workspace.openTextDocument(resource, { encoding })));
    }
    document.existingMirror?.catchUp();
    return document;
  }

  of(document: vscode.TextDocument): EditorDocument {
    if (!this.wrappers.has(document)) {
      this.wrappers.set(document, new EditorDocument(document, this.reader, (one) => this.createMirror(one)));
    }
    return this.wrappers.get(document)!;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private createMirror(document: EditorDocument): DocumentMirror {
    const { text, uri, textDocument } = document;
    const mirror =
      this.mirrors.reopen(uri, text) ??
      this.mirrors.create(text, new Buffer(text.substring(0, text.size), nameOf(textDocument), document.language));
    mirror.buffer.uri = uri;
    this.byBuffer.set(mirror.buffer, document);
    return mirror;
  }

  private follow(event: vscode.TextDocumentChangeEvent): void {
    const document = this.of(event.document);
    const edits = document.editsIn(event);
    if (edits.length === 0) return;
    const mirror = document.existingMirror;
    const revision = mirror?.buffer.revision;
    if (mirror) this.mirrors.follow(mirror, edits);
    this.edited.fire({ uri: document.uri, edits });
    // An edit from outside is reported when the buffer follows it, which a running command can put off.
    if (!mirror?.isBehind && mirror?.buffer.revision === revision) this.changed.fire(document);
  }

  private close(document: EditorDocument): void {
    if (document.existingMirror) this.mirrors.close(document.uri, document.existingMirror);
    this.closed.fire(document);
  }
}
