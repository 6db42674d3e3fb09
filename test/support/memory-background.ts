// The Background port in memory. Its tasks run when the test or the player says, and no time passes in them.
import { EmacsError, Quit } from '../../src/base/errors';
import type { Interruption, Task } from '../../src/base/task';
import type { Background } from '../../src/interaction/ports/background';

export class MemoryBackground implements Background {
  readonly contextKeys = new Map<string, boolean>();
  progress?: string;
  private readonly tasks: [Task<unknown>, Interruption | undefined][] = [];

  constructor(
    readonly message: (text: string) => void,
    readonly queueCommand: (name: string) => void,
  ) {}

  start(task: Task<unknown>, interruption?: Interruption) {
    this.tasks.push([task, interruption]);
  }

  *sleep(): Task {
    yield;
  }

  showProgress(text: string | undefined) {
    this.progress = text;
  }

  setContext(key: string, value: boolean) {
    this.contextKeys.set(key, value);
  }

  /** Runs the tasks in turns, each to its next yield point, until none is left. */
  *settle(): Task {
    for (let next; (next = this.tasks.shift());) {
      const [task, interruption] = next;
      try {
        const error = interruption?.();
        let step = error ? task.throw(error) : task.next();
        while (!step.done && step.value) {
          const [outcome] = (yield Promise.allSettled([step.value])) as PromiseSettledResult<unknown>[];
          step = outcome.status === 'fulfilled' ? task.next(outcome.value) : task.throw(outcome.reason);
        }
        if (!step.done) this.tasks.push(next);
      } catch (error) {
        if (!(error instanceof EmacsError)) throw error;
        if (!(error instanceof Quit)) this.message(error.message);
      }
    }
  }
}
