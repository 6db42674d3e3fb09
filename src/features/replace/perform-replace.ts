// `perform-replace`: one replace in one buffer, from its first match to its closing message.
import { Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { occurrences, type ReplaceJob, type ReplaceOutcome, ReplaceStopped } from './job';
import { QueryLoop } from './query-loop';
import { Replacer } from './replacer';

/** However it ends, the replacements made until then stay, each one whole. */
export function* performReplace(context: Context, job: ReplaceJob): Task<ReplaceOutcome> {
  const { buffer, frontend } = context;
  const replacer = new Replacer(context, job);
  const loop = job.ask ? new QueryLoop(replacer) : undefined;
  buffer.deactivateMark();
  buffer.pushMark();
  let ending: ReplaceOutcome['ending'] = 'finished';
  try {
    if (loop) ending = yield* loop.run();
    else yield* replacer.replaceRest();
  } catch (error) {
    throw error instanceof Quit ? new ReplaceStopped(replacer.count, error.everything) : error;
  }
  const { count, matches, filteredOut } = replacer;
  const skipped = filteredOut > 0 ? ` (skipped ${filteredOut} filtered out)` : '';
  if (!job.multiFile) frontend.message(loop?.handedOn ? '' : `Replaced ${occurrences(count)}${skipped}`);
  return { count, matches, ending, replaceAllFiles: loop?.replaceAllFiles ?? false };
}
