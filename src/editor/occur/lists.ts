// The lists that exist, and where they are shown. A list lasts while it has a tab or is the latest.
import * as vscode from 'vscode';
import { type Task, wait } from '../../base/task';
import { OCCUR_LANGUAGE } from '../../engine/search/list-filter';
import type { Source } from '../../features/occur/source';
import { OCCUR_SCHEME } from '../../interaction/schemes';
import { closeUnasked } from '../documents/memory-files';
import { textTabs } from '../documents/tabs';
import type { EditorContext } from '../services';
import { ListFileSystem } from './file-system';
import { type Contents, OccurList } from './list';

const RELOAD_MILLISECONDS = 3000;

export interface Showing {
  /** The list gets the focus. It does anyway if the list that it replaces had it. */
  focus?: boolean;
  /** The line to start on. */
  line?: number;
  /** The list to replace, if not the one of the same name. */
  replacing?: OccurList;
}

/** The next group of editors, or the one before, or else a new one. */
export function columnBeside(column = vscode.window.tabGroups.activeTabGroup.viewColumn): vscode.ViewColumn {
  const isLast = column >= vscode.window.tabGroups.all.length;
  return isLast && column > vscode.ViewColumn.One ? column - 1 : column + 1;
}

/** Settles when the window has reloaded a list's document. */
function nextChange(list: OccurList): Promise<void> {
  return new Promise((resolve) => {
    const watch = vscode.workspace.onDidChangeTextDocument(({ document }) => list.is(document.uri) && done());
    const timer = setTimeout(done, list.tabs.length > 0 ? RELOAD_MILLISECONDS : 0);
    function done(): void {
      watch.dispose();
      clearTimeout(timer);
      resolve();
    }
  });
}

class Lists {
  /** The one that `next-error` steps through. */
  latest?: OccurList;
  readonly files = new ListFileSystem((uri) => this.at(uri));
  private readonly all = new Set<OccurList>();

  at(uri: vscode.Uri | undefined): OccurList | undefined {
    return uri?.scheme === OCCUR_SCHEME ? [...this.all].find((list) => list.is(uri)) : undefined;
  }

  named(name: string): OccurList | undefined {
    return [...this.all].find((list) => list.name === name);
  }

  /** `name`, or as in Emacs, `name<2>` and so on. */
  freeName(name: string): string {
    let free = name;
    for (let number = 2; this.named(free); number++) free = `${name}<${number}>`;
    return free;
  }

  *show({ frontend }: EditorContext, name: string, contents: Contents, showing: Showing = {}): Task<OccurList> {
    const { replacing: old = this.named(name), line = 0 } = showing;
    const active = vscode.window.activeTextEditor;
    const isInOld = old !== undefined && this.at(active?.document.uri) === old;
    const here = vscode.window.tabGroups.activeTabGroup.viewColumn;
    const oldColumn = old?.tabs.map(({ group }) => group.viewColumn).find((column) => isInOld || column !== here);
    const list = new OccurList(name, contents, isInOld ? old.sourceColumn : here);
    list.position = { line, character: 0 };
    yield* this.files.store(list);
    this.all.add(list);
    this.latest = list;
    const options = {
      viewColumn: oldColumn ?? (active || vscode.window.tabGroups.all.length > 1 ? columnBeside(here) : here),
      preserveFocus: !(showing.focus ?? isInOld),
      preview: false,
      selection: new vscode.Range(line, 0, line, 0),
    };
    if (!options.preserveFocus) yield* wait(frontend.services.box.close());
    yield* frontend.asOwnAction(async () => {
      const document = await vscode.workspace.openTextDocument(list.uri);
      await vscode.window.showTextDocument(
        await vscode.languages.setTextDocumentLanguage(document, OCCUR_LANGUAGE),
        options,
      );
      if (old) await this.kill(old);
    });
    return list;
  }

  /** Gives a list more lines, and leaves its point where it is. */
  *update(list: OccurList, contents: Contents): Task {
    list.contents = contents;
    const { position } = list;
    const changed = nextChange(list);
    yield* this.files.store(list);
    yield* wait(changed);
    const { editor } = list;
    if (editor?.selection.isEmpty) {
      editor.selection = new vscode.Selection(position.line, position.character, position.line, position.character);
    }
  }

  async kill(list: OccurList): Promise<void> {
    await closeUnasked(() => list.tabs, true);
    this.all.delete(list);
    if (this.latest === list) this.latest = undefined;
  }

  /** Forgets the lists that nothing leads to any more. */
  prune(): void {
    for (const list of this.all) if (list !== this.latest && list.tabs.length === 0) this.all.delete(list);
  }

  /** A window that is reloaded brings back tabs whose lists are gone. */
  closeOrphans(): void {
    const orphans = textTabs((uri) => uri.scheme === OCCUR_SCHEME && !this.at(uri));
    if (orphans.length > 0) void vscode.window.tabGroups.close(orphans, true);
  }

  sourcesOf(uri: vscode.Uri): Source[] {
    const wanted = uri.toString();
    const origins = [...this.all].flatMap(({ contents }) => [...contents.origins]);
    return origins.filter(([, origin]) => origin.uri.toString() === wanted).map(([source]) => source);
  }
}

export const lists = new Lists();
