// VS Code behind the Workbench port.
import * as vscode from 'vscode';
import type { Workbench } from '../interaction/workbench';
import { openAddress } from './undocumented';
import { run } from './workbench';

async function openCopy(uri: vscode.Uri): Promise<void> {
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language: 'plaintext' }));
}

export function editorWorkbench(extensionUri: vscode.Uri, report: (error: Error) => void): Workbench {
  const shipped = (path: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, path);
  const start = (job: PromiseLike<unknown>): void => void job.then(undefined, report);
  return {
    save: () => start(run('workbench.action.files.save')),
    openInBrowser: (address) => start(openAddress(address)),
    openTutorial: () => start(openCopy(shipped('media/tutorial.txt'))),
    openManual: () => start(run('markdown.showPreview', shipped('MANUAL.md'))),
  };
}
