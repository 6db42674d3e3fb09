// Asking which recipe to run.
import { type EmacsError, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { argument } from '../../interaction/prompts/arguments';
import { completingRead } from '../../interaction/prompts/completing-read';
import type { ReplacementLisp } from '../replacement-lisp';
import { type Pass, passesOf } from './recipe-passes';
import { describeRecipe, parseRecipe } from './recipes';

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
