// A search that goes on after its command has ended. C-g stops it, and so does a click on its progress.
import * as vscode from 'vscode';
import { Quit } from '../../base/errors';
import { runInSlices, type Task } from '../../base/task';
import { SEARCHING_PROJECT } from '../../features/project';
import { PREFIX } from '../../interaction/context-keys';
import { setContext } from '../workbench';

const PROGRESS_MILLISECONDS = 400;

const running = new Set<{ isStopped: boolean }>();

export function* stopBackground(): Task {
  for (const job of running) job.isStopped = true;
}

export interface Watch {
  /** How far the task has come. */
  progress(): string;
  isWanted(): boolean;
}

/** It has no animation: reads wait their turn in the window, and a window that draws without a GPU has little to spare. */
function showProgress(progress: () => string): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('projectProgress', vscode.StatusBarAlignment.Left);
  item.name = 'Emacs Search: Project Search';
  item.command = `${PREFIX}project-stop-search`;
  item.tooltip = 'C-g or a click stops the search';
  const ticks = setInterval(() => {
    item.text = `$(stop-circle) Searching: ${progress()}`;
    item.show();
  }, PROGRESS_MILLISECONDS);
  return vscode.Disposable.from(item, { dispose: () => clearInterval(ticks) });
}

/** Rejects with `Quit` if it is stopped. */
export async function inBackground(task: Task, { progress, isWanted }: Watch): Promise<void> {
  const job = { isStopped: false };
  const shown = showProgress(progress);
  running.add(job);
  setContext(SEARCHING_PROJECT, true);
  try {
    await runInSlices(task, () => (job.isStopped || !isWanted() ? new Quit() : undefined));
  } finally {
    shown.dispose();
    running.delete(job);
    setContext(SEARCHING_PROJECT, running.size > 0);
  }
}
