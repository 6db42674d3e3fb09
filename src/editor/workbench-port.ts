// VS Code behind the Workbench port.
import * as vscode from 'vscode';
import type { Workbench } from '../interaction/ports/workbench';
import { withoutLinks } from './display/plain-text';
import { openAddress } from './undocumented';
import { run } from './workbench';

const MOST_DETAILS = 5;

async function openCopy(uri: vscode.Uri): Promise<void> {
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language: 'plaintext' }));
}

async function warn(heading: string, details: readonly string[]): Promise<void> {
  const text = withoutLinks([heading, ...details.slice(0, MOST_DETAILS)].join(' '));
  // A button also keeps the notification open until it has been read.
  if (!(await vscode.window.showWarningMessage(text, 'List Them'))) return;
  const content = [heading, '', ...details, ''].join('\n');
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }));
}

/** As plain text where the user has turned VS Code's Markdown preview off. */
function openMarkdown(uri: vscode.Uri): Promise<void> {
  return run('markdown.showPreview', uri).catch(() => run('vscode.open', uri));
}

export function editorWorkbench(extensionUri: vscode.Uri, report: (error: Error) => void): Workbench {
  const shipped = (path: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, path);
  const start = (job: PromiseLike<unknown>): void => void job.then(undefined, report);
  return {
    save: () => start(run('workbench.action.files.save')),
    openInBrowser: (address) => start(openAddress(address)),
    openTutorial: () => start(openCopy(shipped('media/tutorial.txt'))),
    openManual: () => start(openMarkdown(shipped('docs/manual.md'))),
    warn: (heading, details) => start(warn(heading, details)),
  };
}
