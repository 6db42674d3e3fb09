// The editor's share of the general commands, and what goes on between commands.
import * as vscode from 'vscode';
import { BESIDE_MCX } from '../commands/context-keys';
import { isBesideMcx, isMac } from './keyboard/other-keymaps';
import type { Feature, Services } from './services';
import { run, setContext } from './workbench';

const NOTICE_KEY = 'keymapNoticeShown';

/** Says once that the `emacs` keymap takes Ctrl+S. On macOS, and beside emacs-mcx, it takes nothing that saved. */
async function showKeymapNotice({ extension: { globalState }, settings }: Services): Promise<void> {
  if (globalState.get(NOTICE_KEY) || settings.in().keymap !== 'emacs' || isMac() || isBesideMcx()) return;
  await globalState.update(NOTICE_KEY, true);
  const useSafe = 'Use the Safe Keymap';
  const text =
    'Emacs Search: Ctrl+S now searches, and Ctrl+X Ctrl+S saves. Ctrl+X still cuts a selection. ' +
    "The safe keymap leaves VS Code's keys alone, and searches with Alt+S S.";
  if ((await vscode.window.showInformationMessage(text, 'Keep Emacs Keys', useSafe)) !== useSafe) return;
  await vscode.workspace.getConfiguration('emacs-search').update('keymap', 'safe', vscode.ConfigurationTarget.Global);
}

export const generalFeature: Feature = {
  handlers: {
    *'save-buffer'() {
      // Saving can format the text or ask for a name, so the keyboard does not wait for it.
      void run('workbench.action.files.save');
    },
  },

  activate(services) {
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    const noteMcx = (): void => setContext(BESIDE_MCX, isBesideMcx());
    const clearEcho = (): void => void (services.keyboard.isFree && services.echo.show({ text: '' }));
    noteMcx();
    void showKeymapNotice(services);
    return [
      vscode.extensions.onDidChange(noteMcx),
      services.documents.onDidChangeOutside(
        ({ document }) => document === vscode.window.activeTextEditor?.document && clearEcho(),
      ),
      vscode.window.onDidChangeTextEditorSelection(({ kind }) => (kind === Keyboard || kind === Mouse) && clearEcho()),
    ];
  },
};
