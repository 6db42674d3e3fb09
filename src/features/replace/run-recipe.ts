// Running a recipe: every step over the selection or the whole buffer, with no question, as one undo step.
import { type EmacsError, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { argument } from '../../interaction/arguments';
import { completingRead } from '../../interaction/completing-read';
import type { Context } from '../../interaction/frontend';
import { occurrences } from './job';
import type { ReplacementLisp } from './lisp';
import { type Pass, passesOf, runPasses } from './recipe-passes';
import { describeRecipe, parseRecipe } from './recipes';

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

/** The recipe that the argument `name` names, or that the user picks. */
export function* readRecipe(context: Context, lisp: ReplacementLisp): Task<{ name: string; passes: Pass[] }> {
  const recipes = context.settings['replace-recipes'];
  const name = argument(context, 'name', 'string') ?? (yield* pickRecipe(context));
  if (!Object.hasOwn(recipes, name)) throw missing(context, `There is no recipe "${name}"`);
  return { name, passes: passesOf(context, name, parseRecipe(name, recipes[name]), lisp) };
}

function missing({ frontend }: Context, message: string): EmacsError {
  return userError(frontend.isTrusted ? message : `${message}. An untrusted workspace's recipes do not run`);
}

function* pickRecipe(context: Context): Task<string> {
  const recipes = Object.entries(context.settings['replace-recipes']);
  if (recipes.length === 0) throw missing(context, 'No recipes yet: replace something, then run replace-save-recipe');
  const rows = recipes.map(([label, recipe]) => ({ label, description: describeRecipe(recipe) }));
  return (yield* completingRead(context, 'Run recipe', rows)).label;
}
