// Talking to the window, which runs in another process and answers in the order asked.
import * as vscode from 'vscode';

const contextValues = new Map<string, unknown>();

export async function run(command: string, ...args: unknown[]): Promise<void> {
  await vscode.commands.executeCommand(command, ...args);
}

/** It is sent even if it was sent before, since a keybinding may have set the key meanwhile. */
export function setContext(key: string, value: unknown): void {
  contextValues.set(key, value);
  // This fails only when the window has gone.
  run('setContext', key, value).catch(() => undefined);
}

/** Whether a context key that was given to `setContext` is set. */
export function isContextSet(key: string): boolean {
  return Boolean(contextValues.get(key));
}

export function disposeAll(disposables: { dispose(): unknown }[]): void {
  for (const disposable of disposables.splice(0)) disposable.dispose();
}
