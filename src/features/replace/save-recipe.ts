// Making a recipe of the last replacement.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { argumentOrRead } from '../../interaction/arguments';
import type { Context } from '../../interaction/frontend';
import { pastCommands } from './past-commands';
import { RECIPE_VERSION } from './recipe-format';
import { parseRecipe, parseStep } from './recipes';
import type { ReplaceSpec } from './spec';

/** Writes a recipe to the settings. */
export type RecipeStore = (name: string, recipe: object) => Task;

/** The name of a recipe that is there already makes the replacement its last step. */
export function* saveRecipe(context: Context, store: RecipeStore): Task {
  const step = lastStep(context);
  const recipes = context.settings['replace-recipes'];
  const has = (name: string): boolean => Object.hasOwn(recipes, name.trim());
  const answer = yield* argumentOrRead(context, 'name', {
    prompt: `Save ${step.from} → ${step.to} as recipe`,
    suggestions: Object.keys(recipes),
    items: (text) => (has(text) ? [{ label: 'It becomes the last step of this recipe', icon: 'info' }] : []),
    validate: checkName,
  });
  const name = checkName(answer);
  const stored = has(name) ? (recipes[name] as { steps: unknown[] }) : { steps: [] };
  parseRecipe(name, stored);
  const steps = [...stored.steps, JSON.parse(JSON.stringify(step))];
  yield* store(name, { version: RECIPE_VERSION, ...stored, steps });
  context.frontend.message(
    has(name) ? `Added step ${steps.length} to the recipe "${name}"` : `Saved the recipe "${name}"`,
  );
}

function checkName(name: string): string {
  if (!name.trim()) throw userError('A recipe needs a name');
  return name.trim();
}

function lastStep(context: Context): ReplaceSpec {
  const [last] = pastCommands(context);
  if (!last) throw userError('There is no replacement to save yet');
  const { name, args } = last;
  if (name === 'map-query-replace-regexp') throw userError('A recipe cannot hold strings that are used in turn');
  const to = name === 'query-replace-regexp-eval' ? `\\,${args.to}` : args.to;
  return parseStep({ ...args, to, regexp: name.includes('regexp') });
}
