// VS Code behind the Background port.
import * as vscode from 'vscode';
import { EmacsError, Quit } from '../base/errors';
import type { Disposable } from '../base/events';
import { pause, runInSlices, wait } from '../base/task';
import { PREFIX } from '../interaction/keys/context-keys';
import type { Background } from '../interaction/ports/background';
import type { Echo } from './display/echo';
import { run, setContext } from './workbench';

/** Its tasks stop where they are when it is disposed. */
export function editorBackground(echo: Pick<Echo, 'show'>): Background & Disposable {
  const lifetime = new AbortController();
  let progress: vscode.StatusBarItem | undefined;

  /** It has no animation: a window that draws without a GPU has little time to spare. */
  function showProgress(text: string | undefined, stopCommand?: string): void {
    if (text === undefined) {
      progress?.dispose();
      progress = undefined;
      return;
    }
    progress ??= vscode.window.createStatusBarItem('projectProgress', vscode.StatusBarAlignment.Left);
    progress.name = 'Emacs Search: Progress';
    progress.text = `$(${stopCommand ? 'stop-circle' : 'watch'}) ${text}`;
    progress.tooltip = stopCommand && 'C-g or a click stops it';
    progress.command = stopCommand && PREFIX + stopCommand;
    progress.show();
  }

  function report(error: Error): void {
    if (lifetime.signal.aborted) return;
    if (!(error instanceof EmacsError)) console.error(error);
    if (!(error instanceof Quit)) echo.show({ text: error.message, isError: true });
  }
  return {
    start: (task, interruption) => void runInSlices(task, interruption, lifetime.signal).catch(report),
    sleep: (milliseconds) => wait(pause(milliseconds)),
    message: (text, isError) => echo.show({ text, isError }),
    showProgress,
    queueCommand: (name) => void run(PREFIX + name),
    setContext,
    dispose: () => lifetime.abort(),
  };
}
