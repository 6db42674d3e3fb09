// VS Code behind the Pad port: one file in memory, in a low group of editors.
import * as vscode from 'vscode';
import { Emitter } from '../base/events';
import { pause, runInSlices, type Task, wait } from '../base/task';
import type { Span } from '../engine/buffer/span';
import type { Hover, Pad } from '../interaction/ports/pad';
import { shortened } from './display/plain-text';
import type { EditorDocument } from './documents/document';
import { closeUnasked, markedUtf8, type MemoryFile, MemoryFileSystem, saveInTurn } from './documents/memory-files';
import { type TextTab, textTabs } from './documents/tabs';
import { roundTrip } from './undocumented';
import { run } from './workbench';
import type { Workspace } from './workspace';

const { languages, window } = vscode;

const HEIGHT = 140;
const SAVE_AFTER_MILLISECONDS = 250;
const LONGEST_IN_HOVER = 300;

export class EditorPad implements Pad, vscode.Disposable {
  readonly uri: string;
  private readonly resource: vscode.Uri;
  private readonly focusChanged = new Emitter<boolean>();
  private readonly closed = new Emitter<void>();
  readonly onDidChangeFocus = this.focusChanged.listen;
  readonly onDidClose = this.closed.listen;
  private readonly diagnostics = languages.createDiagnosticCollection('re-builder');
  private readonly subscriptions: vscode.Disposable;
  private provideHover?: (offset: number) => Task<Hover | undefined>;
  private hadTab = false;

  constructor(
    private readonly workspace: Workspace,
    scheme: string,
  ) {
    const file: MemoryFile = { bytes: markedUtf8(''), version: 0 };
    this.resource = vscode.Uri.from({ scheme, path: '/*RE-Builder*' });
    this.uri = this.resource.toString();
    this.subscriptions = vscode.Disposable.from(
      this.diagnostics,
      new MemoryFileSystem((uri) => (this.is(uri) ? file : undefined)).register(scheme),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.is(document.uri) && saveSoon(document)),
      window.onDidChangeActiveTextEditor((editor) => this.focusChanged.fire(this.is(editor?.document.uri))),
      window.tabGroups.onDidChangeTabs(() => this.noteTabs()),
      window.tabGroups.onDidChangeTabGroups(() => this.noteTabs()),
      languages.registerHoverProvider({ scheme }, { provideHover: (document, at) => this.hoverAt(document, at) }),
    );
    // A window that is reloaded brings back the tab of a builder that is gone.
    if (this.tabs.length > 0) void closeUnasked(() => this.tabs);
  }

  *show(language?: string): Task<EditorDocument> {
    yield* wait(this.workspace.closeBox());
    return yield* this.workspace.asOwnAction(async () => {
      const document = await vscode.workspace.openTextDocument(this.resource);
      const viewColumn = this.tabs[0]?.group.viewColumn;
      if (!viewColumn) await run('workbench.action.newGroupBelow');
      await window.showTextDocument(document, { viewColumn, preview: false });
      if (!viewColumn) await lower(window.tabGroups.activeTabGroup.viewColumn);
      if (language) await languages.setTextDocumentLanguage(document, language);
      return this.workspace.documents.of(document);
    });
  }

  *showBeside(document: EditorDocument): Task {
    yield* wait(this.workspace.closeBox());
    if (editorOf(document)) return;
    const own = this.tabs[0]?.group.viewColumn ?? 1;
    const options = { viewColumn: own > 1 ? own - 1 : 2, preserveFocus: true };
    yield* this.workspace.asOwnAction(() => window.showTextDocument(document.textDocument, options));
  }

  close(): Task {
    return this.workspace.asOwnAction(() => closeUnasked(() => this.tabs).then(roundTrip));
  }

  readSelection(document: EditorDocument): void {
    const selection = editorOf(document)?.selection;
    if (!selection) return;
    const { buffer } = document;
    const { start, end } = document.spanOf(selection);
    buffer.point = selection.isReversed ? start : end;
    buffer.markActive = start < end;
    if (buffer.markActive) buffer.setMark(selection.isReversed ? end : start);
  }

  moveTo(document: EditorDocument, span: Span): void {
    const editor = editorOf(document);
    if (!editor) return;
    const range = document.rangeOf(span);
    editor.selection = new vscode.Selection(range.end, range.end);
    editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  underline(fault: { span: Span; message: string } | undefined): void {
    const range = fault && this.workspace.documents.find(this.uri)?.rangeOf(fault.span);
    this.diagnostics.set(this.resource, range && [new vscode.Diagnostic(range, fault.message)]);
  }

  setHoverProvider(provide: (offset: number) => Task<Hover | undefined>): void {
    this.provideHover = provide;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private get tabs(): TextTab[] {
    return textTabs((uri) => this.is(uri));
  }

  private is(uri: vscode.Uri | undefined): boolean {
    return uri?.scheme === this.resource.scheme && uri.path === this.resource.path;
  }

  private noteTabs(): void {
    const { hadTab } = this;
    this.hadTab = this.tabs.length > 0;
    if (hadTab && !this.hadTab) this.closed.fire();
  }

  private async hoverAt(textDocument: vscode.TextDocument, at: vscode.Position): Promise<vscode.Hover | undefined> {
    const document = this.workspace.documents.of(textDocument);
    const hover = this.provideHover && (await runInSlices(this.provideHover(document.offsetAt(at))));
    if (!hover) return undefined;
    // Line ends and a fence could end the code block early.
    const code = shortened(hover.code, LONGEST_IN_HOVER).replaceAll('\n', '↵').replaceAll('```', '`\u200b``');
    const contents = new vscode.MarkdownString().appendCodeblock(code, hover.language);
    return new vscode.Hover(hover.text ? contents.appendText(hover.text) : contents, document.rangeOf(hover.span));
  }
}

function editorOf({ textDocument }: EditorDocument): vscode.TextEditor | undefined {
  return [window.activeTextEditor, ...window.visibleTextEditors].find((editor) => editor?.document === textDocument);
}

async function saveSoon(document: vscode.TextDocument): Promise<void> {
  const { version } = document;
  await pause(SAVE_AFTER_MILLISECONDS);
  if (document.version === version) await saveInTurn(document);
}

interface Layout {
  size: number;
  groups?: Layout[];
}

/** Gives most of a group's height to the one above it. */
async function lower(column: number): Promise<void> {
  const layout = await vscode.commands.executeCommand<Layout>('vscode.getEditorLayout');
  let count = 0;
  const visit = (part: Layout, above?: Layout): void => {
    if (part.groups) part.groups.forEach((inner, index) => visit(inner, part.groups![index - 1]));
    else if (++count === column && above && part.size > HEIGHT) {
      above.size += part.size - HEIGHT;
      part.size = HEIGHT;
    }
  };
  visit(layout);
  await run('vscode.setEditorLayout', layout);
}
