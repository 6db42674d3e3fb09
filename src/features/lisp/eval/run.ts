// The driver. It keeps Lisp's unfinished calls in an array, and turns an evaluation into a Task.
import { Quit } from '../../../base/errors';
import type { Task } from '../../../base/task';
import { LIMITS, tooDeep } from '../data/limits';
import { type Eval, isSteps, nil, type Pending, type Steps, type Value } from '../data/values';
import { pendingOf } from './evaluate';
import { type Evaluation, switchTo } from './session';

const STEPS_PER_BREATH = 5000;
/** What the work between two breaths of a search counts as. */
const STEPS_PER_SEARCH_BREATH = 2000;
/** JavaScript's `throw` is slow. */
const STEPS_PER_UNWINDING = 50;

function* drive(evaluation: Evaluation, first: Steps): Task {
  if (evaluation.entries >= LIMITS.reentries) throw tooDeep(LIMITS.reentries);
  const { budget } = evaluation;
  const frames: Steps[] = [first];
  let input: unknown = nil;
  let failed = false;
  let breatheAt = budget.steps - STEPS_PER_BREATH;
  let outer = switchTo(evaluation);
  evaluation.entries++;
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
      if (isPause) budget.steps -= STEPS_PER_SEARCH_BREATH;
      else if (!isSteps(value as Pending)) input = value;
      else if (frames.length < LIMITS.depth) frames.push(value as Steps);
      else [input, failed] = [tooDeep(LIMITS.depth), true];
      if (!isPause && budget.steps > breatheAt) continue;

      switchTo(outer);
      try {
        const answer = yield isPause ? (value as Promise<unknown> | undefined) : undefined;
        if (isPause) input = answer;
      } catch (error) {
        // Lisp may not catch C-g, or a loop could ignore it.
        [input, failed] = [error instanceof Quit ? budget.stop(() => error) : error, true];
      }
      outer = switchTo(evaluation);
      breatheAt = budget.steps - STEPS_PER_BREATH;
      if (!failed && budget.steps < 0) [input, failed] = [budget.outOfSteps(), true];
    }
  } finally {
    evaluation.entries--;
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
  yield* drive(evaluation, keeping(steps, box));
  return box.result as T;
}
