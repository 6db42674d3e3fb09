// `perform-replace`: one replace in one buffer, from its first match to its closing message.
import { Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { showScope } from '../../queries/scope-choice';
import { occurrences, type ReplaceJob, type ReplaceOutcome, ReplaceStopped, withRegions } from '../job';
import { FoldedMatches } from './folded-matches';
import { QueryLoop } from './query-loop';
import { Replacer } from './replacer';

/** However it ends, the replacements made until then stay, each one whole. */
export function* performReplace(context: Context, job: ReplaceJob): Task<ReplaceOutcome> {
  const { buffer, frontend } = context;
  const replacer = new Replacer(context, yield* withRegions(job, buffer));
  if (job.ask && job.query.within) yield* showScope(context, job.query.within);
  if (frontend.folds && !context.settings['search-invisible']) replacer.folded = new FoldedMatches(frontend, buffer);
  const loop = job.ask ? new QueryLoop(replacer) : undefined;
  buffer.deactivateMark();
  buffer.pushMark();
  let ending: ReplaceOutcome['ending'] = 'finished';
  let lost = 0;
  try {
    if (loop) ending = yield* loop.run();
    else {
      yield* replacer.listFolded();
      yield* replacer.replaceRest();
      if (job.flushes) lost = (yield* replacer.flush()).length;
    }
  } catch (error) {
    throw error instanceof Quit ? new ReplaceStopped(Math.max(0, replacer.count), error.everything) : error;
  }
  const { matches, filteredOut } = replacer;
  const count = Math.max(0, replacer.count - lost);
  const reasons = [filteredOut > 0 && `${filteredOut} filtered out`, lost > 0 && `${lost} changed from outside`];
  const skipped = reasons.some(Boolean) ? ` (skipped ${reasons.filter(Boolean).join(', ')})` : '';
  const rest = loop?.rest;
  if (!job.multiFile && !rest) frontend.message(loop?.handedOn ? '' : `Replaced ${occurrences(count)}${skipped}`);
  return { count, matches, changed: replacer.changed.size, ending, ...(rest && { rest }) };
}
