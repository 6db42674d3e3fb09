// The Background port: what a feature can do between commands.
import type { Interruption, Task } from '../../base/task';

export interface Background {
  /** Runs a task beside the commands. The user is told of any error that ends it, but `Quit`. */
  start(task: Task<unknown>, interruption?: Interruption): void;
  sleep(milliseconds: number): Task;
  /** Sets the echo area. */
  message(text: string, isError?: boolean): void;
  /** Shows how far a task has come, beside the echo area, until `text` is undefined. A click runs `stopCommand`. */
  showProgress(text: string | undefined, stopCommand?: string): void;
  /** Runs one of our commands, after the input that is waiting. */
  queueCommand(name: string): void;
  /** Sets a context key, on which key bindings and menus can depend. */
  setContext(key: string, value: boolean): void;
}
