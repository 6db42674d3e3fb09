// Work that can pause. All that may take long or wait for the user is a Task, so one piece of code serves
// both the editor, which runs it in time slices, and the synchronous API, which runs it straight through.
import { EmacsError } from './errors';

/**
 * A bare `yield` is a yield point: the runner may let other work in there, or throw `Quit` into the task.
 * Yielding a promise (through `wait`) suspends the task until the promise settles.
 */
export type Task<T = void> = Generator<Promise<unknown> | undefined, T, unknown>;

const UNITS_PER_YIELD = 50_000;
// A web worker has no setImmediate, and its timers take 4 ms at least.
const HAS_IMMEDIATE = typeof setImmediate === 'function';
/** Short, since each message to or from a remote window needs several turns of the event loop. */
const SLICE_MILLISECONDS = HAS_IMMEDIATE ? 2 : 15;

let unitsLeft = UNITS_PER_YIELD;

/** Counts work, one unit being about one character scanned, and says when to yield: `if (spend(n)) yield;` */
export function spend(units: number): boolean {
  if ((unitsLeft -= units) > 0) return false;
  unitsLeft = UNITS_PER_YIELD;
  return true;
}

export function* wait<T>(promise: PromiseLike<T>): Task<T> {
  return (yield Promise.resolve(promise)) as T;
}

export function runToEnd<T>(task: Task<T>): T {
  let step = task.next();
  while (!step.done) {
    step = step.value ? task.throw(new EmacsError('error', 'There is no editor here to wait for')) : task.next();
  }
  return step.value;
}

/** Called between two slices. An error it gives is thrown into the task. */
export type Interruption = () => Error | undefined;

/** Once `signal` is aborted, the task is left where it is, since it could catch whatever were thrown into it. */
export async function runInSlices<T>(task: Task<T>, interruption?: Interruption, signal?: AbortSignal): Promise<T> {
  let sliceStart = performance.now();
  let step = task.next();
  while (!step.done) {
    if (step.value) {
      const resume = await step.value.then(
        (value) => () => task.next(value),
        (error: unknown) => () => task.throw(error),
      );
      signal?.throwIfAborted();
      step = resume();
    } else if (performance.now() - sliceStart < SLICE_MILLISECONDS) {
      step = task.next();
    } else {
      await letOthersRun();
      signal?.throwIfAborted();
      sliceStart = performance.now();
      const error = interruption?.();
      step = error ? task.throw(error) : task.next();
    }
  }
  return step.value;
}

export function pause(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export function letOthersRun(): Promise<void> {
  return new Promise((resolve) => (HAS_IMMEDIATE ? setImmediate(resolve) : setTimeout(resolve)));
}
