// Recipes: named lists of replacements, as the setting `replace-recipes` holds them.
import { EmacsError, userError } from '../../base/errors';
import type { CommandArguments } from '../../interaction/keys/input';
import { argument } from '../../interaction/prompts/arguments';
import { optionsFrom, type ReplaceSpec } from '../spec';
import { RECIPE_VERSIONS, STEP_PROPERTIES } from './recipe-format';

export interface Recipe {
  parallel: boolean;
  steps: ReplaceSpec[];
}

/** Runs `action`, and puts `place` before the message of its error. */
export function locatingErrors<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof EmacsError ? userError(`${place}: ${error.message}`) : error;
  }
}

export function stepPlace(name: string, index: number): string {
  return `Recipe "${name}", step ${index + 1}`;
}

export function parseRecipe(name: string, stored: unknown): Recipe {
  const { version = 1, parallel = false, steps } = Object(stored) as Record<string, unknown>;
  if (!RECIPE_VERSIONS.includes(version as number)) {
    throw userError(
      `Recipe "${name}" has version ${JSON.stringify(version)}; this release reads versions 1 to ${RECIPE_VERSIONS.at(-1)}`,
    );
  }
  if (!Array.isArray(steps)) throw userError(`Recipe "${name}" needs a list of "steps"`);
  if (typeof parallel !== 'boolean') throw userError(`In the recipe "${name}", "parallel" must be true or false`);
  const parsed = steps.map((step, index) => locatingErrors(stepPlace(name, index), () => parseStep(step)));
  if (parallel && parsed.some(({ backward }) => !backward !== !parsed[0].backward)) {
    throw userError(`Recipe "${name}" is parallel, so all its steps must go the same way`);
  }
  return { parallel, steps: parsed };
}

/** A misspelt option is an error, since the step would otherwise replace something else. */
export function parseStep(stored: unknown): ReplaceSpec {
  const args: CommandArguments = typeof stored === 'object' ? { ...stored } : {};
  const unknown = Object.keys(args).find((key) => !Object.hasOwn(STEP_PROPERTIES, key));
  if (unknown !== undefined) throw userError(`There is no option "${unknown}"`);
  const [from, to] = [argument({ args }, 'from', 'string'), argument({ args }, 'to', 'string')];
  if (from === undefined || to === undefined) throw userError('A step needs "from" and "to"');
  const options = optionsFrom(args);
  return { from, to, regexp: argument({ args }, 'regexp', 'boolean') ?? options.mode === 'regexp', ...options };
}

/** The recipe's own description, or else its steps. */
export function describeRecipe(stored: unknown): string {
  const { description, steps } = Object(stored) as Record<string, unknown>;
  if (typeof description === 'string') return description;
  return Array.isArray(steps) ? steps.map((step) => `${step?.from} → ${step?.to}`).join(',  ') : '';
}
