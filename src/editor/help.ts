// Opens the tutorial.
import * as vscode from 'vscode';
import { wait } from '../base/task';
import type { Feature } from './services';

/** As an untitled copy, which the user may change freely. */
async function openTutorial(extensionUri: vscode.Uri): Promise<void> {
  const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'media/tutorial.txt'));
  const content = new TextDecoder().decode(bytes);
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language: 'plaintext' }));
}

export const helpFeature: Feature = {
  handlers: {
    *'help-with-tutorial'({ frontend }) {
      yield* wait(openTutorial(frontend.services.extension.extensionUri));
    },
  },
};
