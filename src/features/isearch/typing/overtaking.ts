// A half-typed regexp can be slow. Once the user has changed the string again, its search is no longer wanted.
import type { Task } from '../../../base/task';
import type { Frontend } from '../../../interaction/frontend';
import { keyOf, printingCharacter } from '../../../interaction/keys/input';

/** Any search that ends sooner is run to its end, so that typing speed does not change what a search finds. */
const PATIENCE_MILLISECONDS = 300;

/** Runs `task`, and gives false if it was given up for a key that changes the string. */
export function* unlessOvertaken(frontend: Frontend, task: Task): Task<boolean> {
  let deadline = performance.now() + PATIENCE_MILLISECONDS;
  for (let step = task.next(); !step.done;) {
    if (!step.value && frontend.inputPending && performance.now() > deadline) {
      const next = yield* frontend.read({});
      frontend.unread(next);
      if (keyOf(next) === 'DEL' || printingCharacter(next)) {
        task.return();
        return false;
      }
      deadline = Infinity;
    }
    let result: unknown;
    try {
      result = yield step.value;
    } catch (error) {
      step = task.throw(error);
      continue;
    }
    step = task.next(result);
  }
  return true;
}
