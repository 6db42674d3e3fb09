// A search that goes on after its command has ended. C-g stops it, and so does the button beside its progress.
import * as vscode from 'vscode';
import { Quit } from '../../base/errors';
import { runInSlices, type Task } from '../../base/task';
import { SEARCHING_PROJECT } from '../../commands/project';
import { setContext } from '../workbench';

const PROGRESS_AFTER = 1000;
const PROGRESS_EVERY = 200;

const running = new Set<{ isStopped: boolean }>();

export function* stopBackground(): Task {
  for (const job of running) job.isStopped = true;
}

export interface Watch {
  /** How far the task has come. */
  progress(): string;
  isWanted(): boolean;
}

/** Rejects with `Quit` if it is stopped. */
export async function inBackground(task: Task, { progress, isWanted }: Watch): Promise<void> {
  const job = { isStopped: false };
  const done = runInSlices(task, () => (job.isStopped || !isWanted() ? new Quit() : undefined));
  const options = { location: vscode.ProgressLocation.Notification, title: 'Searching the project', cancellable: true };
  const showProgress = (): unknown =>
    vscode.window.withProgress(options, async (shown, token) => {
      token.onCancellationRequested(() => (job.isStopped = true));
      const ticks = setInterval(() => shown.report({ message: progress() }), PROGRESS_EVERY);
      await done.catch(() => undefined);
      clearInterval(ticks);
    });
  const timer = setTimeout(showProgress, PROGRESS_AFTER);
  setContext(SEARCHING_PROJECT, running.add(job).size > 0);
  try {
    await done;
  } finally {
    clearTimeout(timer);
    running.delete(job);
    setContext(SEARCHING_PROJECT, running.size > 0);
  }
}
