// Lisp for `\,` in the replace commands, and for their preview.
import type { Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import type { Context } from '../interaction/frontend';
import type { ReplacementLisp } from '../replacing/replacement-lisp';
import { isPreview, Journal } from './data/journal';
import { Budget, LIMITS } from './data/limits';
import { builtIns, readingLisp, runLisp } from './toplevel';

/** Puts back what Lisp can change in a buffer without editing it. */
function* leavingAsItIs<T>(buffer: Buffer, task: Task<T>): Task<T> {
  const { point, pointMin, pointMax, selections, syntaxTable } = buffer;
  try {
    return yield* task;
  } finally {
    buffer.narrow(pointMin, pointMax);
    Object.assign(buffer, { point, selections, syntaxTable });
  }
}

export function replacementLisp(context: Context): ReplacementLisp {
  let previewBudget: Budget | undefined;
  return {
    read(template, start) {
      return readingLisp(context, () =>
        builtIns().readExpression(template, start, (buffer, steps) => {
          const inBuffer = buffer === context.buffer ? context : { ...context, buffer };
          return isPreview()
            ? leavingAsItIs(buffer, runLisp(inBuffer, steps, previewBudget))
            : runLisp(inBuffer, steps);
        }),
      );
    },
    preview(task) {
      previewBudget = new Budget(LIMITS.previewSteps, LIMITS.previewBytes);
      return new Journal().withRollback(task);
    },
  };
}
