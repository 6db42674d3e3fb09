// Waiting for the next input, with a view's idle work in the meantime.
import * as vscode from 'vscode';
import { EmacsError, Quit } from '../base/errors';
import { runInSlices, type Task, wait } from '../base/task';
import type { ReadingMode } from '../interaction/context-keys';
import type { View } from '../interaction/frontend';
import { type Input, keysForEdit } from '../interaction/input';
import type { InputQueue } from './keyboard/input-queue';
import { pause } from './workbench';

export function modeOf({ anyKey, box }: View): ReadingMode {
  return anyKey ? 'any' : !box ? 'editor' : box.caret === undefined ? 'box' : 'prompt';
}

/** The next input, if there is one. An edit in the box comes as keys, unless the view is one that is edited in place. */
export function takeInput(queue: InputQueue, view: View): Input | undefined {
  for (;;) {
    const input = queue.shift();
    if (input?.kind !== 'edit' || view.box?.caret !== undefined) return input;
    queue.unshift(keysForEdit(input.before, input.after));
  }
}

/** Ends when the queue has input. Until then `idle` runs, and runs again whenever `editor` scrolls. */
export function* awaitInput(queue: InputQueue, idle?: () => Task, editor?: vscode.TextEditor): Task {
  let isDue = true;
  const watch = vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
    if (textEditor !== editor) return;
    isDue = true;
    queue.wake();
  });
  try {
    while (queue.isEmpty) {
      if (!idle || !isDue) {
        yield* wait(queue.arrival());
        continue;
      }
      // The view goes out first, and keys that are on their way come in.
      yield* wait(pause());
      isDue = false;
      if (queue.isEmpty) yield* wait(runIdle(idle(), () => isDue || !queue.isEmpty));
    }
  } finally {
    watch.dispose();
  }
}

async function runIdle(task: Task, isOvertaken: () => boolean): Promise<void> {
  try {
    await runInSlices(task, () => (isOvertaken() ? new Quit() : undefined));
  } catch (error) {
    if (!(error instanceof EmacsError)) throw error;
  }
}
