// Making a recipe of the last replacement.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { argumentOrRead } from '../../interaction/prompts/arguments';
import { describePairs } from '../../replacing/prompts/pair-history';
import { pastCommands } from '../../replacing/prompts/past-commands';
import { parseRecipe, parseStep, type Recipe } from '../../replacing/recipes/recipes';
import { checkedPairs } from './parallel';

/** The name of a recipe that is there already adds the replacement to its steps. */
export function* saveRecipe(context: Context): Task {
  const last = lastAsRecipe(context);
  const recipes = context.settings['replace-recipes'];
  const has = (name: string): boolean => Object.hasOwn(recipes, name.trim());

  function checkName(answer: string): string {
    const name = answer.trim();
    if (!name) throw userError('A recipe needs a name');
    if (has(name) && !parseRecipe(name, recipes[name]).parallel && last.parallel) {
      throw userError(`The steps of "${name}" run one after another, so parallel pairs need another recipe`);
    }
    return name;
  }

  const name = checkName(
    yield* argumentOrRead(context, 'name', {
      prompt: `Save ${describePairs(last.steps.map(({ from, to }) => [from, to]))} as recipe`,
      suggestions: Object.keys(recipes),
      items: (text) => (has(text) ? [{ label: 'It becomes the last step of this recipe', icon: 'info' }] : []),
      validate: checkName,
    }),
  );
  const blank = last.parallel ? { version: 2, parallel: true, steps: [] } : { steps: [] };
  const stored = has(name) ? (recipes[name] as { steps: unknown[] }) : blank;
  // JSON leaves out the options that are undefined.
  const recipe = { version: 1, ...stored, steps: [...stored.steps, ...JSON.parse(JSON.stringify(last.steps))] };
  if (parseRecipe(name, recipe).steps.some(({ mode }) => mode === 'code')) recipe.version = 3;
  const { documents, configuration } = context.ports;
  try {
    yield* configuration.setEntry('replace-recipes', name, recipe, documents.holding(context.buffer));
  } catch (error) {
    throw userError(`The recipe was not saved: ${(error as Error).message}`);
  }
  context.frontend.message(
    has(name) ? `Added step ${recipe.steps.length} to the recipe "${name}"` : `Saved the recipe "${name}"`,
  );
}

function lastAsRecipe(context: Context): Recipe {
  const [last] = pastCommands(context);
  if (!last) throw userError('There is no replacement to save yet');
  if (last.name === 'map-query-replace-regexp') throw userError('A recipe cannot hold strings that are used in turn');
  // A recipe says what to replace. Where is said when it is run.
  const { pairs, ...args }: Record<string, unknown> = last.args;
  delete args.within;
  const to = last.name === 'query-replace-regexp-eval' ? `\\,${args.to}` : args.to;
  const halves = pairs ? checkedPairs(pairs) : [[args.from, to]];
  const steps = halves.map(([from, to]) => parseStep({ ...args, from, to, regexp: last.name.includes('regexp') }));
  return { parallel: steps.length > 1, steps };
}
