import { interruptibly, runUntil } from '../base/run-tasks';
import type { Task } from '../base/task';
import type { Frontend } from './frontend';

const INTERVAL_MILLISECONDS = 250;
const SLOW_MILLISECONDS = 700;

/** Gives a function to call often during long work. Now and then it puts `describe()` in the echo area. */
export function progressReporter(frontend: Frontend, describe: () => string): () => void {
  let last = performance.now();
  return () => {
    if (performance.now() - last < INTERVAL_MILLISECONDS) return;
    last = performance.now();
    frontend.message(describe());
  };
}

/**
 * Waits for another extension's answer, and gives none once `patience` has run out. If it is slow, the echo area says
 * so. C-g stops the wait.
 */
export function* awaitAnswer<T>(
  frontend: Frontend,
  from: string,
  question: Task<T>,
  patience = Infinity,
): Task<T | undefined> {
  let answer: T | undefined;
  const asking = (function* () {
    answer = yield* interruptibly(question);
  })();
  const began = performance.now();
  if (yield* runUntil(asking, () => performance.now() > began + SLOW_MILLISECONDS)) return answer;
  frontend.message(`Waiting for ${from}… C-g stops`);
  yield* runUntil(asking, () => performance.now() > began + patience);
  frontend.message('');
  return answer;
}
