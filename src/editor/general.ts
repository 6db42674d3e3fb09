// The editor's share of the general commands, and what goes on between commands.
import * as vscode from 'vscode';
import type { Feature } from './services';
import { run } from './workbench';

export const generalFeature: Feature = {
  handlers: {
    *'save-buffer'() {
      // Saving can format the text or ask for a name, so the keyboard does not wait for it.
      void run('workbench.action.files.save');
    },
  },

  activate(services) {
    const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
    const clearEcho = (): void => void (services.keyboard.isFree && services.echo.show({ text: '' }));
    return [
      services.documents.onDidChangeOutside(
        ({ document }) => document === vscode.window.activeTextEditor?.document && clearEcho(),
      ),
      vscode.window.onDidChangeTextEditorSelection(({ kind }) => (kind === Keyboard || kind === Mouse) && clearEcho()),
    ];
  },
};
