// Running a recipe: every step over the selection or the whole buffer, with no question, as one undo step.
import type { Task } from '../../base/task';
import { spansFor } from '../../engine/search/scope';
import type { Context } from '../../interaction/frontend';
import { scopeOf } from '../../queries/query-arguments';
import { withinArgument } from '../../queries/scope-choice';
import { occurrences } from '../../replacing/job';
import { readRecipe } from '../../replacing/recipes/read-recipe';
import { runPasses } from '../../replacing/recipes/recipe-passes';
import type { ReplacementLisp } from '../../replacing/replacement-lisp';

export function* runRecipe(context: Context, lisp: ReplacementLisp): Task {
  const { buffer, frontend } = context;
  const { name, passes } = yield* readRecipe(context, lisp);
  const within = yield* withinArgument(context, 'document');
  const regions = yield* spansFor({ scope: scopeOf(context, 'buffer', within), within }, buffer);
  const point = buffer.marker();
  buffer.deactivateMark();
  try {
    const { length } = yield* runPasses(context, passes, regions);
    frontend.message(`${name}: replaced ${occurrences(length)}`);
  } finally {
    buffer.point = point.position;
  }
}
