// One list's document and editor.
import * as vscode from 'vscode';
import { withLf } from '../../base/line-ends';
import { pause, type Task, wait } from '../../base/task';
import type { Edit, Span } from '../../engine/buffer/span';
import type { ListOwner, ListView } from '../../interaction/ports/lists';
import { OCCUR_LANGUAGE } from '../../interaction/ports/schemes';
import { checkPreviewable } from '../display/unusual-line-ends';
import type { EditorDocument } from '../documents/document';
import { closeUnasked, saveInTurn } from '../documents/memory-files';
import { offsetAt, positionAt, rangeOf } from '../documents/positions';
import { type TextTab, textTabs } from '../documents/tabs';
import { roundTrip } from '../undocumented';
import { run } from '../workbench';
import type { Workspace } from '../workspace';
import { activeColumn, columnForList, columnForSource } from './columns';
import { ListFile } from './list-file';

const { window } = vscode;
const { InCenterIfOutsideViewport } = vscode.TextEditorRevealType;

/** A press that has not become a drag or a double click by now is a click. */
const CLICK_MILLISECONDS = 200;
const RELOAD_MILLISECONDS = 3000;
const LEFT_UNSAVED =
  'The window closed while a list was being edited, and the last edits may not have reached their files. ' +
  'A new document has the text of that list.';

/** What a view needs of the file system that serves it. */
interface FileEntry {
  announce(): void;
  remove(): void;
}

async function showUntitled(content: string, options: vscode.TextDocumentShowOptions): Promise<void> {
  await window.showTextDocument(await vscode.workspace.openTextDocument({ content, language: 'plaintext' }), options);
}

export class EditorListView implements ListView {
  readonly uri: string;
  readonly file = new ListFile();
  /** The group that was active when the list was made. */
  private sourceColumn?: vscode.ViewColumn;
  private lastPoint = 0;
  private hadTab = false;
  /** The document, once the user has edited it. It keeps its text when it is closed. */
  private edited?: vscode.TextDocument;
  /** The window takes the document for writable, whatever its file says. */
  private isUnlocked = false;
  private onReloaded?: () => void;
  /** Its tab is older than the list, and has yet to be seen with the list's text. */
  private isUnchecked = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly resource: vscode.Uri,
    private readonly owner: ListOwner,
    private readonly entry: FileEntry,
  ) {
    this.uri = resource.toString();
  }

  get hasTab(): boolean {
    return this.tabs.length > 0;
  }

  get hasFocus(): boolean {
    return this.editor !== undefined && this.editor === window.activeTextEditor;
  }

  get point(): number {
    const { editor } = this;
    if (editor) this.lastPoint = this.pointIn(editor);
    return this.lastPoint;
  }

  set point(offset: number) {
    const { editor } = this;
    this.lastPoint = offset;
    if (!editor) return;
    const start = positionAt(editor.document, offset);
    editor.selection = new vscode.Selection(start, start);
    editor.revealRange(new vscode.Range(start.line, 0, start.line, 0), InCenterIfOutsideViewport);
  }

  *show({ focus, beside }: { focus: boolean; beside?: EditorListView }): Task {
    const columns = beside?.tabs.map(({ group }) => group.viewColumn);
    const viewColumn = beside?.hasFocus ? activeColumn() : columns?.find((column) => column !== activeColumn());
    const options = { viewColumn: viewColumn ?? columnForList(), preserveFocus: !focus, preview: false };
    this.sourceColumn = beside?.hasFocus ? beside.sourceColumn : activeColumn();
    // Each wait is a trip to the window, so what does not depend on an answer goes out at once.
    const opening = vscode.workspace.openTextDocument(this.resource);
    if (focus) yield* wait(this.workspace.closeBox());
    yield* this.workspace.asOwnAction(async () => {
      const document = await opening;
      const selection = rangeOf(document, { start: this.lastPoint, end: this.lastPoint });
      await Promise.all([
        vscode.languages.setTextDocumentLanguage(document, OCCUR_LANGUAGE),
        window.showTextDocument(document, { ...options, selection }),
      ]);
      await roundTrip();
    });
  }

  *showCopy(): Task {
    yield* wait(this.workspace.closeBox());
    yield* this.workspace.asOwnAction(async () => {
      await showUntitled(this.file.text, { viewColumn: this.editor?.viewColumn });
      await roundTrip();
    });
  }

  *visit(source: EditorDocument, span: Span, focus: boolean): Task {
    if (focus) yield* wait(this.workspace.closeBox());
    else checkPreviewable(source);
    yield* this.workspace.asOwnAction(async () => {
      const range = source.rangeOf(span);
      const editor = await window.showTextDocument(source.textDocument, {
        viewColumn: columnForSource(source.textDocument, this.sourceColumn, this.editor?.viewColumn),
        preserveFocus: !focus,
        selection: new vscode.Range(range.start, range.start),
      });
      editor.revealRange(range, InCenterIfOutsideViewport);
      await roundTrip();
    });
  }

  reveal(source: EditorDocument, span: Span): void {
    const editor = window.visibleTextEditors.find(({ document }) => document === source.textDocument);
    editor?.revealRange(source.rangeOf(span), InCenterIfOutsideViewport);
  }

  *load(text: string, byCommand = false): Task {
    yield* this.file.store(text);
    this.edited = undefined;
    // Otherwise the command would take the moves of the cursor for the user's.
    yield* byCommand ? this.workspace.asOwnAction(() => this.reload().then(roundTrip)) : wait(this.reload());
    // This brings the buffer up to date, also in the middle of a command.
    const document = this.workspace.documents.find(this.uri);
    if (document) yield* document.flush();
  }

  *setEditable(isEditable: boolean): Task {
    this.file.isReadOnly = !isEditable;
    if (this.hasFocus) yield* wait(this.applyLock());
  }

  *text(): Task<string> {
    yield* wait(this.workspace.keysCaughtUp());
    return this.edited ? withLf(this.edited.getText()) : this.file.text;
  }

  *edit(from: string, edits: readonly Edit[], joinsLastUndoStep: boolean): Task<boolean> {
    const document = this.workspace.documents.find(this.uri);
    if (!document || !this.hasTab || withLf(document.textDocument.getText()) !== from) return false;
    return yield* wait(document.text.edit(edits, joinsLastUndoStep));
  }

  *markSaved(): Task {
    if (this.edited && this.hasTab) yield* wait(saveInTurn(this.edited));
  }

  *close(): Task {
    if (!this.hasTab) return;
    const preserveFocus = !this.hasFocus;
    yield* this.workspace.asOwnAction(() => closeUnasked(() => this.tabs, preserveFocus).then(roundTrip));
  }

  dispose(): void {
    this.entry.remove();
  }

  foldingRanges(document: vscode.TextDocument): vscode.FoldingRange[] {
    const ranges = this.owner.folds().map((span) => rangeOf(document, span));
    return ranges.map(({ start, end }) => new vscode.FoldingRange(start.line, end.line));
  }

  onRestored(): void {
    [this.hadTab, this.isUnchecked] = [this.hasTab, true];
    const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === this.uri);
    if (document) this.onOpen(document);
  }

  onOpen(document: vscode.TextDocument): void {
    if (!this.isUnchecked) return;
    if (withLf(document.getText()) !== this.file.text) return void this.setAside(document);
    this.isUnchecked = false;
    if (document.languageId !== OCCUR_LANGUAGE) void vscode.languages.setTextDocumentLanguage(document, OCCUR_LANGUAGE);
  }

  onChange({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    if (this.isUnchecked) return;
    if (contentChanges.length > 0) this.onReloaded?.();
    // VS Code has a command of its own that makes a read-only editor writable.
    if (document.isDirty && this.hasTab) [this.file.isReadOnly, this.isUnlocked] = [false, true];
    if (this.file.isReadOnly || (!document.isDirty && contentChanges.length === 0)) return;
    this.edited = document;
    this.owner.onEdit(reason !== undefined);
  }

  async onSelection({ textEditor, selections, kind }: vscode.TextEditorSelectionChangeEvent): Promise<void> {
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    this.lastPoint = this.pointIn(textEditor);
    if (selections.length > 1 || !selections[0].isEmpty) return;
    if (kind === Keyboard) this.owner.onMove('keyboard');
    if (kind !== Mouse) return;
    await pause(CLICK_MILLISECONDS);
    if (this.hasFocus && textEditor.selection.isEqual(selections[0])) this.owner.onMove('mouse');
  }

  onActive({ document }: vscode.TextEditor): void {
    this.owner.onFocus();
    // A tab that was closed and brought back has lost its language, and is as writable as it was.
    if (document.languageId !== OCCUR_LANGUAGE) void vscode.languages.setTextDocumentLanguage(document, OCCUR_LANGUAGE);
    if (this.isUnlocked && this.file.isReadOnly) void this.applyLock();
  }

  onTabs(): void {
    const { hadTab } = this;
    this.hadTab = this.hasTab;
    if (hadTab && !this.hadTab) this.owner.onClose();
  }

  private get tabs(): TextTab[] {
    return textTabs((uri) => uri.toString() === this.uri);
  }

  private get editor(): vscode.TextEditor | undefined {
    const editors = [window.activeTextEditor, ...window.visibleTextEditors];
    return editors.find((editor) => editor?.document.uri.toString() === this.uri);
  }

  /**
   * For unsaved text that the window has kept over a reload. Which of its edits had reached their files is unknown,
   * so none is made, and the user gets a copy.
   */
  private async setAside(document: vscode.TextDocument): Promise<void> {
    await showUntitled(document.getText(), { viewColumn: this.tabs[0]?.group.viewColumn, preserveFocus: true });
    // The window refuses to save a read-only file.
    this.file.isReadOnly = false;
    await closeUnasked(() => this.tabs, true);
    void window.showWarningMessage(LEFT_UNSAVED);
  }

  private async reload(): Promise<void> {
    const { editor } = this;
    const selection = editor?.selection;
    const reloaded = new Promise<void>((resolve) => (this.onReloaded = resolve));
    this.entry.announce();
    const document = this.workspace.documents.find(this.uri);
    if (!document || withLf(document.textDocument.getText()) === this.file.text) return;
    await Promise.race([reloaded, pause(RELOAD_MILLISECONDS)]);
    // A reload leaves the cursor at the end of what has changed.
    if (editor && selection?.isEmpty && !editor.selection.isEqual(selection)) editor.selection = selection;
  }

  /** A change of the file's permissions would reach the editor some keys later. This is at once. */
  private applyLock(): Promise<void> {
    this.isUnlocked = !this.file.isReadOnly;
    return run(`workbench.action.files.setActiveEditor${this.isUnlocked ? 'Writeable' : 'Readonly'}InSession`);
  }

  private pointIn({ document, selection: { active } }: vscode.TextEditor): number {
    return offsetAt(document, active);
  }
}
