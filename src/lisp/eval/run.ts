// A trampoline: it keeps Lisp's unfinished calls in an array and not on JavaScript's stack. It turns an evaluation into
// a Task.
import { Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import { LIMITS, tooDeep } from '../data/limits';
import { type Eval, isSteps, nil, type Pending, type Steps, type Value } from '../data/values';
import { pendingOf } from './evaluate';
import { type Evaluation, switchTo } from './state';

const STEPS_PER_YIELD = 5000;
/** A built-in such as a search has yield points of its own. The work between two of them costs this many steps. */
const STEPS_PER_BUILT_IN_YIELD = 2000;
/** What it costs to leave a call by an error, since JavaScript's `throw` is slow. */
const STEPS_PER_UNWINDING = 50;

function* trampoline(evaluation: Evaluation, first: Steps): Task {
  if (evaluation.nestedRuns >= LIMITS.nestedRuns) throw tooDeep(LIMITS.nestedRuns);
  const { budget } = evaluation;
  const frames: Steps[] = [first];
  let input: unknown = nil;
  let failed = false;
  let yieldAt = budget.steps - STEPS_PER_YIELD;
  let outer = switchTo(evaluation);
  evaluation.nestedRuns++;
  try {
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      let step: ReturnType<Steps['next']>;
      try {
        step = failed ? frame.throw(input) : frame.next(input as Value);
        failed = false;
        if (step.done) step.value = pendingOf(step.value);
      } catch (error) {
        frames.pop();
        budget.steps -= STEPS_PER_UNWINDING;
        [input, failed] = [error, true];
        continue;
      }
      const { done, value } = step;
      const isPause = !done && (value === undefined || value instanceof Promise);
      if (done) frames.pop();
      if (isPause) budget.steps -= STEPS_PER_BUILT_IN_YIELD;
      else if (!isSteps(value as Pending)) input = value;
      else if (frames.length < LIMITS.depth) frames.push(value as Steps);
      else [input, failed] = [tooDeep(LIMITS.depth), true];
      if (!isPause && budget.steps > yieldAt) continue;

      switchTo(outer);
      try {
        const answer = yield isPause ? (value as Promise<unknown> | undefined) : undefined;
        if (isPause) input = answer;
      } catch (error) {
        // Lisp may not catch C-g, or a loop could ignore it.
        [input, failed] = [error instanceof Quit ? budget.stop(() => error) : error, true];
      }
      outer = switchTo(evaluation);
      yieldAt = budget.steps - STEPS_PER_YIELD;
      if (!failed && budget.steps < 0) [input, failed] = [budget.outOfSteps(), true];
    }
  } finally {
    evaluation.nestedRuns--;
    switchTo(outer);
  }
  if (failed) throw input;
}

function* keeping<T>(steps: () => Eval<T>, box: { result?: T }): Eval {
  box.result = yield* steps();
}

/** A Lisp error leaves it as a Signal. A Task that the evaluation has started may run it again, to call back. */
export function* run<T>(evaluation: Evaluation, steps: () => Eval<T>): Task<T> {
  const box: { result?: T } = {};
  yield* trampoline(evaluation, keeping(steps, box));
  return box.result as T;
}
