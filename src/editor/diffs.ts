// VS Code's diff editor, and its editor for the changes of several files, behind the Diffs port.
import * as vscode from 'vscode';
import { Emitter } from '../base/events';
import { type Task, wait } from '../base/task';
import type { Comparison, DiffCursor, Diffs } from '../interaction/ports/diffs';
import { differsInOuterBlanks, EXACT_DIFF_FOLDER } from '../interaction/ports/exact-diff';
import { positionAt, spanOf } from './documents/positions';
import { modifiedIn, roundTrip } from './undocumented';
import { run } from './workbench';
import type { Workspace } from './workspace';

const { window } = vscode;

/** The window needs a few messages to read a text again. */
const UPDATE_TRIES = 200;

/** The query of a text's URI. The manifest's label formatter reads `name` from it. */
interface TextId {
  /** VS Code keeps a document for a while after its tab has closed, so no URI is used twice. */
  view: number;
  index: number;
  side: 'before' | 'after';
  name: string;
}

export class EditorDiffs implements Diffs, vscode.Disposable {
  private view = Date.now();
  private comparisons: readonly Comparison[] = [];
  private readonly changed = new Emitter<void>();
  readonly onDidChange = this.changed.listen;
  private readonly subscriptions: vscode.Disposable;
  private isOpening = false;
  /** Where the cursor was last. A new view's editors take a while to appear, and an answer can come before them. */
  private index = 0;
  private editor?: vscode.TextEditor;
  private readonly textChanged = new vscode.EventEmitter<vscode.Uri>();

  constructor(
    private readonly workspace: Workspace,
    private readonly scheme: string,
  ) {
    this.subscriptions = vscode.Disposable.from(
      vscode.workspace.registerTextDocumentContentProvider(scheme, {
        onDidChange: this.textChanged.event,
        provideTextDocumentContent: (uri) => {
          const id = this.idOf(uri);
          return id ? this.comparisons[id.index][id.side] : '';
        },
      }),
      window.onDidChangeActiveTextEditor((editor) => {
        const id = editor && this.idOf(editor.document.uri);
        if (!id) return;
        [this.index, this.editor] = [id.index, editor];
        this.followTabs();
      }),
      window.tabGroups.onDidChangeTabs(() => this.followTabs()),
      window.tabGroups.onDidChangeTabGroups(() => this.followTabs()),
    );
    // A window that is reloaded brings the tab back, but its texts have gone.
    if (this.tabs.length > 0) void window.tabGroups.close(this.tabs);
  }

  get isOpen(): boolean {
    return this.comparisons.length > 0;
  }

  get isActive(): boolean {
    return this.isOpen && this.tabs.some(({ isActive, group }) => isActive && group.isActive);
  }

  get current(): number | undefined {
    return this.isActive ? this.index : undefined;
  }

  get cursor(): DiffCursor | undefined {
    const { editor, index } = this;
    const id = editor && this.isActive ? this.idOf(editor.document.uri) : undefined;
    if (!editor || !id) return undefined;
    // The view keeps the editor with the cursor however far it scrolls, and of the others only those near the screen.
    const others = window.visibleTextEditors
      .flatMap(({ document }) => this.idOf(document.uri)?.index ?? [])
      .filter((one) => one !== index);
    const isOutOfSight = others.length > 0 && !others.some((one) => Math.abs(one - index) === 1);
    return { ...spanOf(editor.document, editor.selection), side: id.side, isOutOfSight };
  }

  *update(after: string, offset: number): Task {
    const { editor, index } = this;
    const { uri } = editor!.document;
    const right = uri.with({ query: JSON.stringify({ ...this.idOf(uri), side: 'after' }) });
    this.comparisons = this.comparisons.with(index, { ...this.comparisons[index], after });
    yield* this.workspace.asOwnAction(async () => {
      const document = await vscode.workspace.openTextDocument(right);
      this.textChanged.fire(right);
      for (let left = UPDATE_TRIES; left > 0 && document.getText() !== after; left--) await roundTrip();
      const position = positionAt(editor!.document, offset);
      editor!.selection = new vscode.Selection(position, position);
      editor!.revealRange(editor!.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
      await roundTrip();
    });
  }

  *show(title: string, comparisons: readonly Comparison[]): Task {
    yield* wait(this.workspace.closeBox());
    yield* this.workspace.asOwnAction(async () => {
      const replaced = this.tabs;
      [this.view, this.comparisons, this.index, this.isOpening] = [this.view + 1, comparisons, 0, true];
      try {
        await this.open(title);
        // Only now, so that no key in between reaches the document behind it.
        await window.tabGroups.close(
          this.tabs.filter((tab) => replaced.includes(tab)),
          true,
        );
        await roundTrip();
      } finally {
        this.isOpening = false;
        this.followTabs();
      }
    });
  }

  *close(): Task {
    if (!this.isOpen) return;
    const preserveFocus = !this.isActive;
    yield* this.workspace.asOwnAction(() => window.tabGroups.close(this.tabs, preserveFocus).then(roundTrip));
    this.followTabs();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private get tabs(): vscode.Tab[] {
    return window.tabGroups.all.flatMap(({ tabs }) => tabs.filter((tab) => modifiedIn(tab)?.scheme === this.scheme));
  }

  private async open(title: string): Promise<void> {
    const sides = this.comparisons.map((comparison, index) => this.urisOf(comparison, index));
    if (sides.length > 1) {
      await run(
        'vscode.changes',
        title,
        this.comparisons.map(({ uri }, index) => [vscode.Uri.parse(uri), ...sides[index]]),
      );
      return run('workbench.action.keepEditor');
    }
    // The name of a document that has no file does not tell its language.
    const [{ language }] = this.comparisons;
    for (const uri of language && !sides[0][0].path.startsWith(EXACT_DIFF_FOLDER) ? sides[0] : []) {
      await vscode.languages.setTextDocumentLanguage(await vscode.workspace.openTextDocument(uri), language!);
    }
    await run('vscode.diff', ...sides[0], title, { preview: false });
  }

  private urisOf({ name, before, after }: Comparison, index: number): vscode.Uri[] {
    const path = (differsInOuterBlanks(before, after) ? EXACT_DIFF_FOLDER : '/') + name.replace(/^\/+/, '');
    return (['before', 'after'] as const).map((side) => {
      const id: TextId = { view: this.view, index, side, name };
      return vscode.Uri.from({ scheme: this.scheme, path, query: JSON.stringify(id) });
    });
  }

  private idOf({ scheme, query }: vscode.Uri): TextId | undefined {
    const id = scheme === this.scheme ? (JSON.parse(query) as TextId) : undefined;
    return id?.view === this.view && this.isOpen ? id : undefined;
  }

  private followTabs(): void {
    if (this.isOpening || !this.isOpen) return;
    if (this.tabs.length === 0) this.comparisons = [];
    this.changed.fire();
  }
}
