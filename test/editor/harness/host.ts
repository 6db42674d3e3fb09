// Prepares and reads the editor. These functions run in the extension host, so each uses nothing from outside itself.
import type { VSCode } from './extensions';

export interface Placement {
  /** Offsets count in the text with LF line ends. */
  point?: number;
  /** The selection's other end. */
  mark?: number;
  language?: string;
}

export interface State {
  /** As it would be saved, so with CRLF in a CRLF file. */
  text: string;
  point?: number;
  /** The selection's other end, which is point when nothing is selected. */
  anchor?: number;
  /** Anchor and point of every cursor. */
  selections?: [number, number][];
  dirty: boolean;
  /** The text of the occur list in view. */
  occur?: string;
}

export async function closeEditors({ commands, window }: VSCode): Promise<void> {
  await commands.executeCommand('workbench.action.closeQuickOpen');
  await commands.executeCommand('notifications.clearAll');
  for (let left = 100; left > 0 && window.tabGroups.all.some((group) => group.tabs.length > 0); left--) {
    const empty = window.tabGroups.activeTabGroup.tabs.length === 0;
    await commands.executeCommand(`workbench.action.${empty ? 'closeGroup' : 'revertAndCloseActiveEditor'}`);
  }
}

export async function showFile(vscode: VSCode, file: string, { point = 0, mark, language }: Placement): Promise<void> {
  let document = await vscode.workspace.openTextDocument(file);
  if (language) document = await vscode.languages.setTextDocumentLanguage(document, language);
  const position = (offset: number): InstanceType<VSCode['Position']> => {
    const lines = document.getText().replaceAll('\r\n', '\n').slice(0, offset).split('\n');
    return new vscode.Position(lines.length - 1, lines.at(-1)!.length);
  };
  const editor = await vscode.window.showTextDocument(document, { preview: false });
  editor.selection = new vscode.Selection(position(mark ?? point), position(point));
  editor.revealRange(new vscode.Range(editor.selection.active, editor.selection.active));
  await vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
}

/** The state of a file, or else of the active editor. */
export async function readState({ window, workspace, EndOfLine }: VSCode, file?: string): Promise<State> {
  const document = file ? await workspace.openTextDocument(file) : window.activeTextEditor?.document;
  if (!document) throw new Error('No editor is active');
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  const selections = editors
    .find((editor) => editor?.document === document)
    ?.selections.map(({ anchor, active }) =>
      [anchor, active].map((end) => document.offsetAt(end) - (document.eol === EndOfLine.CRLF ? end.line : 0)),
    ) as State['selections'];
  return {
    text: document.getText(),
    point: selections?.[0][1],
    anchor: selections?.[0][0],
    selections,
    dirty: document.isDirty,
    occur: editors.find((editor) => editor?.document.languageId === 'emacs-occur')?.document.getText(),
  };
}

/** Two round trips to the window: what either side had sent before has then arrived. */
export async function flush({ commands }: VSCode): Promise<void> {
  await commands.executeCommand('noop');
  await commands.executeCommand('noop');
}

/** Through a command that does nothing, since the extension may be in another host. */
export async function awaitActivation({ commands }: VSCode): Promise<void> {
  await commands.executeCommand('emacs-search.key');
}
