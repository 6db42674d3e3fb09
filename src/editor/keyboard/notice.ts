import * as vscode from 'vscode';
import { isBesideMcx, isMac } from './other-keymaps';

const NOTICE_KEY = 'keymapNoticeShown';

const settings = (): vscode.WorkspaceConfiguration => vscode.workspace.getConfiguration('emacs-search');

/** Says once that the `emacs` keymap takes Ctrl+S. On macOS, and beside emacs-mcx, it takes nothing that saved. */
export async function showKeymapNotice(state: vscode.Memento): Promise<void> {
  if (state.get(NOTICE_KEY) || settings().get('keymap') !== 'emacs' || isMac() || isBesideMcx()) return;
  await state.update(NOTICE_KEY, true);
  const useSafe = 'Use the Safe Keymap';
  const text =
    'Emacs Search: Ctrl+S now searches, and Ctrl+X Ctrl+S saves. Ctrl+X still cuts a selection. ' +
    "The safe keymap leaves VS Code's keys alone, and searches with Alt+S S.";
  if ((await vscode.window.showInformationMessage(text, 'Keep Emacs Keys', useSafe)) !== useSafe) return;
  await settings().update('keymap', 'safe', vscode.ConfigurationTarget.Global);
}
