// VS Code behind the Lists port. Lists are files in memory: only a file system's documents can be read-only at one
// time and editable at another.
import * as vscode from 'vscode';
import type { Disposable } from '../../base/events';
import { runInSlices, type Task } from '../../base/task';
import type { ListOwner, Lists } from '../../interaction/ports/lists';
import { OCCUR_LANGUAGE } from '../../interaction/ports/schemes';
import { MemoryFileSystem } from '../documents/memory-files';
import { textTabs } from '../documents/tabs';
import type { Workspace } from '../workspace';
import { EditorListView } from './list-view';

export class EditorLists implements Lists, vscode.Disposable {
  /** By the query of their URIs. */
  private readonly views = new Map<string, EditorListView>();
  private readonly files = new MemoryFileSystem(async (uri) => (await this.viewFor(uri))?.file);
  private readonly subscriptions: vscode.Disposable;
  private restore?: (id: string) => Task;
  /** By id. The window asks for a file several times at once. */
  private readonly restoring = new Map<string, Promise<void>>();
  /** By id, the lists that the window may ask for before they are there. */
  private readonly expected = new Map<string, { isSettled: Promise<void>; settle(): void }>();

  constructor(
    private readonly workspace: Workspace,
    private readonly scheme: string,
  ) {
    const { languages, window } = vscode;
    this.subscriptions = vscode.Disposable.from(
      this.files.register(scheme),
      vscode.workspace.onDidOpenTextDocument((document) => this.at(document.uri)?.onOpen(document)),
      vscode.workspace.onDidChangeTextDocument((event) => this.at(event.document.uri)?.onChange(event)),
      window.onDidChangeTextEditorSelection((event) => this.at(event.textEditor.document.uri)?.onSelection(event)),
      window.onDidChangeActiveTextEditor((editor) => editor && this.at(editor.document.uri)?.onActive(editor)),
      window.tabGroups.onDidChangeTabs(() => this.noteTabs()),
      window.tabGroups.onDidChangeTabGroups(() => this.noteTabs()),
      languages.registerFoldingRangeProvider(
        { scheme, language: OCCUR_LANGUAGE },
        { provideFoldingRanges: (document) => this.at(document.uri)?.foldingRanges(document) },
      ),
    );
  }

  *create(name: string, text: string, owner: ListOwner, query: string): Task<EditorListView> {
    const uri = this.uriOf(name, query);
    const view = new EditorListView(this.workspace, uri, owner, {
      announce: () => this.files.announceChange(uri),
      remove: () => this.views.delete(query),
    });
    yield* view.file.store(text);
    this.views.set(query, view);
    this.expected.get(query)?.settle();
    if (this.restoring.has(query)) view.onRestored();
    return view;
  }

  /** The window's request for the text makes its trip meanwhile, and is answered as soon as there is one. */
  expect(name: string, id: string): Disposable {
    let settle!: () => void;
    const isSettled = new Promise<void>((resolve) => (settle = resolve));
    this.expected.set(id, { isSettled, settle });
    const forget = (): void => void this.expected.delete(id);
    vscode.workspace.openTextDocument(this.uriOf(name, id)).then(forget, forget);
    return { dispose: settle };
  }

  restoreWith(restore: (id: string) => Task): void {
    this.restore = restore;
    for (const { input } of textTabs((uri) => uri.scheme === this.scheme)) void this.restored(input.uri);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** Every list is a new document, so that none inherits another's undo history. */
  private uriOf(name: string, query: string): vscode.Uri {
    return vscode.Uri.from({ scheme: this.scheme, path: `/${name}`, query });
  }

  private async viewFor(uri: vscode.Uri): Promise<EditorListView | undefined> {
    const expected = this.expected.get(uri.query);
    await expected?.isSettled;
    return this.at(uri) ?? (expected ? undefined : this.restored(uri));
  }

  private at(uri: vscode.Uri): EditorListView | undefined {
    return uri.scheme === this.scheme ? this.views.get(uri.query) : undefined;
  }

  private async restored(uri: vscode.Uri): Promise<EditorListView | undefined> {
    const { restoring, restore } = this;
    const id = uri.query;
    if (!restore || !id) return undefined;
    if (!restoring.has(id))
      restoring.set(
        id,
        Promise.resolve()
          .then(() => runInSlices(restore(id)))
          .catch(() => undefined),
      );
    await restoring.get(id);
    restoring.delete(id);
    if (!this.at(uri))
      await vscode.window.tabGroups.close(
        textTabs((own) => own.toString() === uri.toString()),
        true,
      );
    return this.at(uri);
  }

  private noteTabs(): void {
    for (const view of this.views.values()) view.onTabs();
  }
}
