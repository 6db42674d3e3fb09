// Running a recipe: every step over the selection or the whole buffer, with no question, as one undo step.
import { EmacsError, Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { substituteReplacement } from '../../engine/buffer/replace-match';
import type { Span } from '../../engine/buffer/span';
import { argument } from '../../interaction/arguments';
import { completingRead } from '../../interaction/completing-read';
import type { Context } from '../../interaction/frontend';
import { occurrences, type ReplaceJob, ReplaceStopped } from './job';
import type { ReplacementLisp } from './lisp';
import { compileJob } from './compiled-job';
import { describeRecipe, locatingErrors, parseRecipe, stepPlace } from './recipes';
import { Replacer } from './replacer';
import { jobFor, replacementOf, type ReplaceSpec } from './spec';
import { findEscape } from './template';

export function* runRecipe(context: Context, lisp: ReplacementLisp): Task {
  const { buffer, frontend, settings } = context;
  const recipes = settings['replace-recipes'];
  const name = argument(context, 'name', 'string') ?? (yield* pickRecipe(context));
  if (!Object.hasOwn(recipes, name)) throw missing(context, `There is no recipe "${name}"`);
  // A fault in any step is found before the first one edits.
  const jobs = parseRecipe(name, recipes[name]).steps.map((step, index) =>
    locatingErrors(stepPlace(name, index), () => checkedJob(context, step, lisp)),
  );
  const selected = buffer.regions();
  const run = new RecipeRun(
    context,
    selected.length > 0 ? selected : [{ start: buffer.pointMin, end: buffer.pointMax }],
  );
  const point = buffer.marker();
  buffer.deactivateMark();
  try {
    for (const job of jobs) yield* run.step(job);
  } catch (error) {
    if (error instanceof Quit) throw new ReplaceStopped(run.count, error.everything);
    throw error instanceof EmacsError ? userError(`${stepPlace(name, run.stepsDone)}: ${error.message}`) : error;
  } finally {
    buffer.point = point.position;
  }
  frontend.message(`${name}: replaced ${occurrences(run.count)}`);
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

function checkedJob({ buffer, settings }: Context, step: ReplaceSpec, lisp: ReplacementLisp): ReplaceJob {
  const job = jobFor(step, replacementOf(step, lisp), settings);
  if (step.regexp && findEscape(step.to, '?') >= 0) throw userError('A recipe asks nothing, so it cannot use \\?');
  if (step.regexp && typeof job.replacement === 'string')
    substituteReplacement('', [0, 0], step.to, buffer.syntaxTable);
  compileJob(job, buffer, settings);
  return job;
}

class RecipeRun {
  count = 0;
  stepsDone = 0;

  constructor(
    private readonly context: Context,
    private readonly regions: Span[],
  ) {}

  /** Each region grows and shrinks with what is replaced in it, so the next step sees all of that. */
  *step(job: ReplaceJob): Task {
    const { buffer } = this.context;
    const { size } = buffer;
    const before = this.count;
    for (const region of this.regions) {
      const shift = buffer.size - size;
      region.start += shift;
      const replacer = new Replacer(this.context, {
        ...job,
        regions: [{ start: region.start, end: region.end + shift }],
      });
      replacer.count = this.count - before;
      try {
        yield* replacer.replaceRest();
      } finally {
        this.count = before + replacer.count;
      }
      region.end += buffer.size - size;
    }
    this.stepsDone++;
  }
}
