// VS Code behind the Lists port. Lists are files in memory: only a file system's documents can be read-only at one
// time and editable at another.
import * as vscode from 'vscode';
import type { Task } from '../../base/task';
import type { ListOwner, Lists } from '../../interaction/ports/lists';
import { OCCUR_LANGUAGE } from '../../interaction/ports/schemes';
import { MemoryFileSystem } from '../documents/memory-files';
import { textTabs } from '../documents/tabs';
import type { Workspace } from '../workspace';
import { EditorListView } from './list-view';

export class EditorLists implements Lists, vscode.Disposable {
  /** By the query of their URIs. */
  private readonly views = new Map<string, EditorListView>();
  private readonly files = new MemoryFileSystem((uri) => this.at(uri)?.file);
  private readonly subscriptions: vscode.Disposable;
  private made = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly scheme: string,
  ) {
    const { languages, window } = vscode;
    this.subscriptions = vscode.Disposable.from(
      this.files.register(scheme),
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
    // A window that is reloaded brings back tabs whose lists are gone.
    const orphans = textTabs((uri) => uri.scheme === scheme);
    if (orphans.length > 0) void window.tabGroups.close(orphans, true);
  }

  *create(name: string, text: string, owner: ListOwner): Task<EditorListView> {
    // Every list is a new document, so that none inherits another's undo history.
    const query = String(++this.made);
    const uri = vscode.Uri.from({ scheme: this.scheme, path: `/${name}`, query });
    const view = new EditorListView(this.workspace, uri, owner, {
      announce: () => this.files.announceChange(uri),
      remove: () => this.views.delete(query),
    });
    yield* view.file.store(text);
    this.views.set(query, view);
    return view;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private at(uri: vscode.Uri): EditorListView | undefined {
    return uri.scheme === this.scheme ? this.views.get(uri.query) : undefined;
  }

  private noteTabs(): void {
    for (const view of this.views.values()) view.onTabs();
  }
}
