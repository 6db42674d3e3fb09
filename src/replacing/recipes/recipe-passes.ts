// A recipe as passes over the text: one for each step, or one for all the steps of a parallel recipe.
import { EmacsError, Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { ChangeSet } from '../../engine/buffer/change-set';
import type { Span } from '../../engine/buffer/span';
import { SpanSet } from '../../engine/buffer/span-set';
import type { Context } from '../../interaction/frontend';
import { checkRule } from '../compiled-job';
import { Replacer } from '../in-buffer/replacer';
import { inParallel, type ReplaceJob, ReplaceStopped } from '../job';
import type { ReplacementLisp } from '../replacement-lisp';
import { jobFor, replacementOf, type ReplaceSpec } from '../spec';
import { findEscape } from '../template';
import { locatingErrors, type Recipe, stepPlace } from './recipes';

export interface Pass {
  job: ReplaceJob;
  /** What goes before the message of an error in it. */
  place: string;
}

/** Throws for a fault in any step, so that it is found before the first one edits. */
export function passesOf(context: Context, name: string, recipe: Recipe, lisp: ReplacementLisp): Pass[] {
  const passes = recipe.steps.map((step, index) => {
    const place = stepPlace(name, index);
    return { place, job: locatingErrors(place, () => checkedJob(context, step, lisp)) };
  });
  if (!recipe.parallel || passes.length === 0) return passes;
  return [{ place: `Recipe "${name}"`, job: inParallel(passes.map(({ job }) => job)) }];
}

function checkedJob(context: Context, step: ReplaceSpec, lisp: ReplacementLisp): ReplaceJob {
  const job = jobFor(step, replacementOf(step, lisp), context.settings);
  if (!job.literal && findEscape(step.to, '?') >= 0) throw userError('A recipe asks nothing, so it cannot use \\?');
  checkRule(job, context);
  return job;
}

/**
 * Gives where each replacement has started, in the text as it was at first. Each region grows and shrinks with them,
 * so the next pass sees all of it.
 */
export function* runPasses(context: Context, passes: readonly Pass[], regions: Span[]): Task<number[]> {
  const { revision } = context.buffer;
  const followed = new SpanSet(revision, regions, 'inclusive');
  const starts: number[] = [];
  for (const { job, place } of passes) {
    const back = ChangeSet.since(revision).invert();
    const replacer = new Replacer(context, { ...job, regions: followed.toArray() });
    try {
      yield* replacer.replaceRest();
    } catch (error) {
      if (error instanceof Quit) throw new ReplaceStopped(starts.length + replacer.count, error.everything);
      throw error instanceof EmacsError ? userError(`${place}: ${error.message}`) : error;
    }
    for (const start of replacer.starts) starts.push(back.mapPos(start));
  }
  return starts;
}
