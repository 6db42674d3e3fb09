// The tabs of a picker's previews. At most one is open at a time, and the user's own are left as they are.
import * as vscode from 'vscode';
import { type TextTab, textTabs } from '../documents/tabs';
import { run } from '../workbench';

const { tabGroups } = vscode.window;

function tabIn(viewColumn: vscode.ViewColumn, uri: vscode.Uri): TextTab | undefined {
  return textTabs((shown) => shown.toString() === uri.toString()).find(({ group }) => group.viewColumn === viewColumn);
}

export class PreviewTabs {
  private readonly viewColumn = tabGroups.activeTabGroup.viewColumn;
  private readonly firstIndex = tabGroups.activeTabGroup.tabs.findIndex(({ isActive }) => isActive);
  /** One of VS Code's preview tabs would take the place of the user's own. */
  private readonly usesPreviewTab = !tabGroups.activeTabGroup.tabs.some(({ isPreview }) => isPreview);
  /** The document that has a tab only for its preview. */
  private opened?: vscode.Uri;

  async show(document: vscode.TextDocument): Promise<vscode.TextEditor> {
    const visible = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
    const isNew = !visible && !tabIn(this.viewColumn, document.uri);
    const options = { viewColumn: this.viewColumn, preview: isNew ? this.usesPreviewTab : undefined };
    const editor = visible ?? (await vscode.window.showTextDocument(document, { ...options, preserveFocus: true }));
    await this.closeOpened();
    if (isNew) this.opened = document.uri;
    return editor;
  }

  async keep({ document, viewColumn }: vscode.TextEditor): Promise<void> {
    if (viewColumn) await vscode.window.showTextDocument(document, { viewColumn, preview: this.opened && false });
  }

  /** Goes back to the tab that was active at first, of whatever kind: it may be a diff or a notebook. */
  async focusFirst(): Promise<void> {
    if (this.firstIndex >= 0) await run('workbench.action.openEditorAtIndex', this.firstIndex);
  }

  async closeOpened(sparesActive = false): Promise<void> {
    const tab = this.opened && tabIn(this.viewColumn, this.opened);
    this.opened = undefined;
    // Closing a tab with unsaved changes would ask about them.
    if (tab && !tab.isDirty && !(sparesActive && tab.isActive)) await tabGroups.close(tab, true);
  }
}
