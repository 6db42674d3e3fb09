// Talking to the window, which runs in another process and answers in the order asked.
import * as vscode from 'vscode';

const contextValues = new Map<string, unknown>();

export async function run(command: string, ...args: unknown[]): Promise<void> {
  await vscode.commands.executeCommand(command, ...args);
}

/** When this ends, the window has had all that we sent, and we have had all that it sent before then. */
export function roundTrip(): Promise<void> {
  return run('noop');
}

export function setContext(key: string, value: unknown): void {
  if (contextValues.has(key) && contextValues.get(key) === value) return;
  contextValues.set(key, value);
  void run('setContext', key, value);
}

/** Whether a context key that was given to `setContext` is set. */
export function isContextSet(key: string): boolean {
  return Boolean(contextValues.get(key));
}

/** For a key that a keybinding may have set behind our back. */
export function forgetContext(key: string): void {
  contextValues.delete(key);
}

export function pause(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export function disposeAll(disposables: { dispose(): unknown }[]): void {
  for (const disposable of disposables.splice(0)) disposable.dispose();
}
