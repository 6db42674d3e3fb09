// VS Code's window behind the Window port.
import * as vscode from 'vscode';
import type { Listen } from '../base/events';
import { withLf } from '../base/line-ends';
import type { Settings } from '../base/setting';
import type { Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import type {
  BoxListener,
  DocumentChange,
  Editor,
  QuickPick,
  SelectionChange,
  Window,
  WindowKeyboard,
} from '../interaction/window/port';
import { EditorQuickPick } from './display/box';
import type { Echo } from './display/echo';
import type { Faces } from './display/faces';
import { withoutLinks } from './display/plain-text';
import { ShownEditor } from './display/shown-editor';
import type { EditorDocument } from './documents/document';
import type { EditorDocuments } from './documents/documents';
import { textTabs } from './documents/tabs';
import { closeTypingAids, doUsualJob } from './keyboard/pass-on';
import { Typing } from './keyboard/typing';
import type { SettingsReader } from './settings';
import { roundTrip } from './undocumented';
import { isContextSet, setContext } from './workbench';

const { Keyboard, Mouse, Command } = vscode.TextEditorSelectionChangeKind;
const CAUSES = { [Keyboard]: 'keyboard', [Mouse]: 'mouse', [Command]: 'command' } as const;

export class EditorWindow implements Window, vscode.Disposable {
  readonly roundTrip = roundTrip;
  readonly setContext = setContext;
  readonly isContextSet = isContextSet;
  private readonly typing = new Typing();
  private readonly editors = new WeakMap<vscode.TextEditor, ShownEditor>();

  readonly keyboard: WindowKeyboard = {
    canHoldTyping: () => this.typing.canHold(),
    holdTyping: (listener) => this.typing.hold(listener),
    releaseTyping: () => this.typing.release(),
    type: (text) => this.typing.type(text),
    doUsualJob,
    closeTypingAids,
  };

  readonly onDidChangeDocument: Listen<DocumentChange> = (listener) => this.documents.onDidEdit(listener);

  readonly onDidChangeSelection: Listen<SelectionChange> = (listener) =>
    vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) =>
      listener({ editor: this.editorOf(textEditor), cause: kind ? CAUSES[kind] : 'edit' }),
    );

  readonly onDidScroll: Listen<Editor> = (listener) =>
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => listener(this.editorOf(textEditor)));

  readonly onDidChangeEditors: Listen<void> = (listener) =>
    vscode.Disposable.from(
      vscode.window.onDidChangeActiveTextEditor(() => listener()),
      vscode.window.onDidChangeVisibleTextEditors(() => listener()),
    );

  constructor(
    readonly echo: Echo,
    private readonly documents: EditorDocuments,
    private readonly settings: SettingsReader,
    private readonly faces: Faces,
  ) {}

  get activeEditor(): ShownEditor | undefined {
    const editor = vscode.window.activeTextEditor;
    return editor && this.editorOf(editor);
  }

  get isTrusted(): boolean {
    return vscode.workspace.isTrusted;
  }

  get hasStatusBar(): boolean {
    return vscode.workspace.getConfiguration('workbench').get('statusBar.visible', true);
  }

  editorOf(editor: vscode.TextEditor): ShownEditor {
    if (!this.editors.has(editor)) {
      this.editors.set(editor, new ShownEditor(editor, this.documents.of(editor.document), this.faces));
    }
    return this.editors.get(editor)!;
  }

  openBox(listener: BoxListener): QuickPick {
    return new EditorQuickPick(listener);
  }

  notify(text: string, isError = false): void {
    void vscode.window[isError ? 'showErrorMessage' : 'showInformationMessage'](withoutLinks(text));
  }

  async readClipboard(): Promise<string> {
    return withLf(await vscode.env.clipboard.readText());
  }

  async writeClipboard(text: string): Promise<void> {
    await vscode.env.clipboard.writeText(text);
  }

  globalSettings(): Settings {
    return this.settings.in();
  }

  documentOf(buffer: Buffer): EditorDocument | undefined {
    return this.documents.holding(buffer);
  }

  openDocument(uri: string): Task<EditorDocument> {
    return this.documents.open(uri);
  }

  async documentsInTabs(): Promise<EditorDocument[]> {
    // A tab that has not been shown yet has no document, and one that is not text cannot get one.
    const opened = await Promise.allSettled(
      textTabs().map(({ input }) => vscode.workspace.openTextDocument(input.uri)),
    );
    const tabbed = opened.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
    const visible = vscode.window.visibleTextEditors.map(({ document }) => document);
    return [...new Set([...tabbed, ...visible])].map((document) => this.documents.of(document));
  }

  async showDocument({ textDocument }: EditorDocument, preserveFocus: boolean): Promise<Editor> {
    const viewColumn = vscode.window.visibleTextEditors.find(({ document }) => document === textDocument)?.viewColumn;
    return this.editorOf(await vscode.window.showTextDocument(textDocument, { viewColumn, preserveFocus }));
  }

  dispose(): void {
    this.typing.dispose();
  }
}
