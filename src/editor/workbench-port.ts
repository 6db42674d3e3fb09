// VS Code behind the Workbench port.
import * as vscode from 'vscode';
import { wait } from '../base/task';
import { TUTORIAL_LANGUAGE } from '../interaction/ports/schemes';
import type { Workbench } from '../interaction/ports/workbench';
import { withoutLinks } from './display/plain-text';
import { openAddress } from './undocumented';
import { run } from './workbench';

const MOST_DETAILS = 5;

async function openCopy(uri: vscode.Uri, language: string): Promise<void> {
  const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(uri));
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content, language }));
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

/** VS Code gives that output only through the clipboard. */
async function lastCommandOutput(): Promise<{ text: string; folder?: string } | undefined> {
  const { clipboard } = vscode.env;
  const terminal = vscode.window.activeTerminal;
  if (!terminal) return undefined;
  const saved = await clipboard.readText();
  // With no output to copy, the command leaves the clipboard alone.
  const marker = ' ';
  try {
    await clipboard.writeText(marker);
    await run('workbench.action.terminal.copyLastCommandOutput');
    const text = await clipboard.readText();
    return text === marker ? undefined : { text, folder: terminal.shellIntegration?.cwd?.toString() };
  } finally {
    await clipboard.writeText(saved);
  }
}

export function editorWorkbench(extensionUri: vscode.Uri, report: (error: Error) => void): Workbench {
  const shipped = (path: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, path);
  const start = (job: PromiseLike<unknown>): void => void job.then(undefined, report);
  return {
    save: () => start(run('workbench.action.files.save')),
    openInBrowser: (address) => start(openAddress(address)),
    openTutorial: () => start(openCopy(shipped('media/tutorial.txt'), TUTORIAL_LANGUAGE)),
    openManual: () => start(openMarkdown(shipped('docs/manual.md'))),
    lastCommandOutput: () => wait(lastCommandOutput()),
    warn: (heading, details) => start(warn(heading, details)),
  };
}
