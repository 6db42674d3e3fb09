// Waiting for the next input, with a view's idle work in the meantime.
import { EmacsError, Quit } from '../../base/errors';
import { pause, runInSlices, type Task, wait } from '../../base/task';
import type { View } from '../frontend';
import { type Input, keysForEdit } from '../keys/input';
import type { InputQueue } from './input-queue';
import type { Editor, Window } from './port';

/** The next input, if there is one. An edit in the box comes as keys, unless the view is one that is edited in place. */
export function takeInput(queue: InputQueue, { box, isSearch }: View): Input | undefined {
  for (;;) {
    const input = queue.shift();
    if (input?.kind !== 'edit' || box?.caret !== undefined) return input;
    // This may be an undo or a cut in a box that is closing. A search can take it for DEL, but the document must not.
    const isDeletion = input.before.startsWith(input.after);
    if (box || isSearch || !isDeletion) queue.unshift(keysForEdit(input));
  }
}

/**
 * Ends when the queue has input or the editor's document has changed. Until then `idle` runs, and runs again whenever
 * the editor scrolls.
 */
export function* awaitInput(window: Window, queue: InputQueue, idle?: () => Task, editor?: Editor): Task {
  let isDue = true;
  const isOver = (): boolean => !queue.isEmpty || Boolean(editor?.document.mirror.isBehind);
  const subscriptions = [
    window.onDidChangeDocument(({ uri }) => uri === editor?.document.uri && queue.wake()),
    window.onDidScroll((scrolled) => {
      if (scrolled !== editor) return;
      isDue = true;
      queue.wake();
    }),
  ];
  try {
    while (!isOver()) {
      if (!idle || !isDue) {
        yield* wait(queue.arrival());
        continue;
      }
      // The view goes out first, and keys that are on their way come in.
      yield* wait(pause());
      isDue = false;
      if (!isOver()) yield* wait(runIdle(idle(), () => isDue || isOver()));
    }
  } finally {
    for (const subscription of subscriptions) subscription.dispose();
  }
}

async function runIdle(task: Task, isOvertaken: () => boolean): Promise<void> {
  try {
    await runInSlices(task, () => (isOvertaken() ? new Quit() : undefined));
  } catch (error) {
    if (!(error instanceof EmacsError)) throw error;
  }
}
