// One of VS Code's documents, with the buffer that mirrors it.
import * as vscode from 'vscode';
import type { Settings } from '../../base/setting';
import { type Task, wait } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { EMACS_TABS, type Tabs } from '../../engine/buffer/columns';
import type { Edit, Span } from '../../engine/buffer/span';
import type { Document } from '../../interaction/ports/documents';
import type { DocumentMirror } from '../../interaction/window/document-mirror';
import type { WindowDocument } from '../../interaction/window/port';
import type { SettingsReader } from '../settings';
import { EditorText, editsOf } from './document-text';
import { saveInTurn } from './memory-files';
import { hasCrlf, offsetAt, positionAt, rangeOf, spanOf } from './positions';
import { hasTab } from './tabs';

export function nameOf({ uri }: vscode.TextDocument): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

/** What can be known beforehand. Any other read-only document shows itself by refusing the first edit. */
export async function isReadOnly({ uri, isUntitled }: vscode.TextDocument): Promise<boolean> {
  const writable = isUntitled ? undefined : vscode.workspace.fs.isWritableFileSystem(uri.scheme);
  if (!writable) return writable === false;
  try {
    return Boolean(((await vscode.workspace.fs.stat(uri)).permissions ?? 0) & vscode.FilePermission.Readonly);
  } catch {
    // The file is gone, and its text can still be edited.
    return false;
  }
}

export class EditorDocument implements Document, WindowDocument {
  readonly uri: string;
  readonly text: EditorText;
  /** Undefined until the buffer is first asked for. */
  existingMirror?: DocumentMirror;
  // These two are as of the latest change that `editsIn` was given.
  private hadCrlf: boolean;
  private size = 0;

  constructor(
    readonly textDocument: vscode.TextDocument,
    private readonly reader: SettingsReader,
    private readonly createMirror: (document: EditorDocument) => DocumentMirror,
  ) {
    this.uri = textDocument.uri.toString();
    this.text = new EditorText(textDocument);
    this.hadCrlf = this.hasCrlf;
  }

  get mirror(): DocumentMirror {
    if (!this.existingMirror) {
      this.existingMirror = this.createMirror(this);
      this.size = this.existingMirror.buffer.size;
    }
    return this.existingMirror;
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

  get language(): string {
    return this.textDocument.languageId;
  }

  get encoding(): string {
    return this.textDocument.encoding;
  }

  get hasCrlf(): boolean {
    return hasCrlf(this.textDocument);
  }

  /** Only an editor knows what `editor.detectIndentation` has found. */
  get tabs(): Tabs {
    const options = vscode.window.visibleTextEditors.find(({ document }) => document === this.textDocument)?.options;
    const configuration = vscode.workspace.getConfiguration('editor', this.textDocument);
    const width = Number(options?.tabSize ?? configuration.get('tabSize')) || EMACS_TABS.width;
    return { width, inserted: !(options?.insertSpaces ?? configuration.get('insertSpaces')) };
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

  offsetAt(position: vscode.Position): number {
    return offsetAt(this.textDocument, position);
  }

  positionAt(offset: number): vscode.Position {
    return positionAt(this.textDocument, offset);
  }

  rangeOf(span: Span): vscode.Range {
    return rangeOf(this.textDocument, span);
  }

  spanOf(range: vscode.Range): Span {
    return spanOf(this.textDocument, range);
  }

  /** What a change has done to the buffer's text. One that also converts the line ends counts as a whole new text. */
  editsIn(event: vscode.TextDocumentChangeEvent): Edit[] {
    const edits =
      this.hadCrlf === this.hasCrlf
        ? editsOf(event)
        : [{ start: 0, end: this.size, text: this.text.substring(0, this.text.size) }];
    this.hadCrlf = this.hasCrlf;
    for (const { start, end, text } of edits) this.size += text.length - (end - start);
    return edits;
  }
}
