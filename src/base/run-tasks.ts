// Other ways to run tasks: side by side, in parts, and with more yield points or none.
import { letOthersRun, type Task, wait } from './task';

/** How long an interruptible wait goes without a yield point, and an uninterruptible task without a pause. */
const PATIENCE_MILLISECONDS = 50;
const BATCH_SIZE = 128;

type Step<T> = ReturnType<Task<T>['next']>;

function resume<T>(task: Task<T>, outcome: PromiseSettledResult<unknown>): Step<T> {
  return outcome.status === 'fulfilled' ? task.next(outcome.value) : task.throw(outcome.reason);
}

/** Runs each task until it waits, and then waits for them all at once. An error ends them all. */
export function* concurrently<T>(tasks: readonly Task<T>[]): Task<T[]> {
  const steps: Step<T>[] = [];
  for (let outcomes: PromiseSettledResult<unknown>[] | undefined; ;) {
    for (const [index, task] of tasks.entries()) {
      if (steps[index]?.done) continue;
      let step = outcomes ? resume(task, outcomes[index]) : task.next();
      for (; !step.done && !step.value; step = task.next()) yield;
      steps[index] = step;
    }
    if (steps.every(({ done }) => done)) return steps.map(({ value }) => value as T);
    outcomes = yield* wait(Promise.allSettled(steps.map(({ value }) => value)));
  }
}

/** As `concurrently` for a task for each item, but so few at a time that each can hold a file open. */
export function* inBatches<T, R>(items: readonly T[], taskFor: (item: T) => Task<R>): Task<R[]> {
  const results: R[] = [];
  for (let at = 0; at < items.length; at += BATCH_SIZE) {
    results.push(...(yield* interruptibly(concurrently(items.slice(at, at + BATCH_SIZE).map(taskFor)))));
  }
  return results;
}

/** Gives a task yield points while it waits, so that C-g gets through. What it waits for is then abandoned. */
export function* interruptibly<T>(task: Task<T>): Task<T> {
  let step = task.next();
  while (!step.done) {
    const awaited = step.value && Promise.allSettled([step.value]);
    let outcomes: PromiseSettledResult<unknown>[] | undefined;
    do {
      if (awaited) outcomes = yield* wait(within(awaited, PATIENCE_MILLISECONDS));
      yield;
    } while (awaited && !outcomes);
    step = outcomes ? resume(task, outcomes[0]) : task.next();
  }
  return step.value;
}

/** Keeps `Quit` out of a task, so that it cannot be stopped half done. Other work still gets its turn. */
export function* uninterruptibly<T>(task: Task<T>): Task<T> {
  let turn = performance.now();
  let step = task.next();
  while (!step.done) {
    if (!step.value && performance.now() - turn > PATIENCE_MILLISECONDS) {
      yield* wait(letOthersRun());
      turn = performance.now();
    }
    step = step.value ? resume(task, (yield* wait(Promise.allSettled([step.value])))[0]) : task.next();
  }
  return step.value;
}

/** Runs a task to its end, which gives true, or to the first yield point where `pauses`. It can then be run further. */
export function* runUntil(task: Task, pauses: () => boolean): Task<boolean> {
  let step = task.next();
  while (!step.done) {
    if (step.value) step = resume(task, (yield* wait(Promise.allSettled([step.value])))[0]);
    else if (pauses()) return false;
    else {
      yield;
      step = task.next();
    }
  }
  return true;
}

/** The promise's value, or undefined if that takes too long. */
export function within<T>(promise: Promise<T>, milliseconds: number): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), milliseconds);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
