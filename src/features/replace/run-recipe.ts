// Running a recipe: every step over the selection or the whole buffer, with no question, as one undo step.
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { occurrences } from '../../replacing/job';
import type { ReplacementLisp } from '../../replacing/replacement-lisp';
import { readRecipe } from '../../replacing/recipes/read-recipe';
import { runPasses } from '../../replacing/recipes/recipe-passes';

export function* runRecipe(context: Context, lisp: ReplacementLisp): Task {
  const { buffer, frontend } = context;
  const { name, passes } = yield* readRecipe(context, lisp);
  const selected = buffer.regions();
  const regions = selected.length > 0 ? selected : [{ start: buffer.pointMin, end: buffer.pointMax }];
  const point = buffer.marker();
  buffer.deactivateMark();
  try {
    frontend.message(`${name}: replaced ${occurrences(yield* runPasses(context, passes, regions))}`);
  } finally {
    buffer.point = point.position;
  }
}
