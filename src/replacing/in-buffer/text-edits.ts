// Replacing in a copy of a buffer, to learn what a replace would do.
import { userError } from '../../base/errors';
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import { Buffer } from '../../engine/buffer/buffer';
import type { Excerpt } from '../../engine/buffer/excerpt';
import type { Edit } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import { type ReplaceJob, type Replacements, withRegions, withRules } from '../job';
import type { Occurrence } from './occurrence';
import { Replacer } from './replacer';

export function copyOf(buffer: Buffer): Buffer {
  const { findExcerpts } = buffer;
  const copy = new Buffer(buffer.text(), buffer.name, buffer.language);
  copy.syntaxTable = buffer.syntaxTable;
  copy.uri = buffer.uri;
  // What is joined in a copy stays apart in the list.
  copy.findExcerpts = findExcerpts && ((text) => findExcerpts(text).map(withoutJoining));
  copy.narrow(buffer.pointMin, buffer.pointMax);
  copy.point = buffer.point;
  copy.selections = buffer.regions();
  return copy;
}

function withoutJoining(excerpt: Excerpt): Excerpt {
  return { ...excerpt, rows: excerpt.rows.map((row) => ({ ...row, onJoin() {} })) };
}

/** Works in a copy of the context's buffer. The user cannot see that copy, so it asks nothing. */
export class CopyReplacer extends Replacer {
  constructor(context: Context, job: ReplaceJob) {
    super({ ...context, buffer: copyOf(context.buffer) }, { ...job, log: undefined });
  }

  override readReplacement(): Task<string> {
    throw userError('\\? asks at each match, so it cannot be used here');
  }
}

/** What has been edited in `copy` since it was made. */
export function takeEdits(copy: Buffer): Edit[] {
  return copy.takeChanges().editsIn(copy);
}

/** What `job` would do in `buffer`, which stays as it is. */
export function* editsFor(
  context: Context,
  job: ReplaceJob,
  buffer = context.buffer,
  settings: Settings = context.settings,
): Task<Replacements> {
  const replacer = new CopyReplacer({ ...context, buffer, settings }, yield* withRegions(job, buffer));
  yield* replacer.replaceRest();
  return { edits: takeEdits(replacer.context.buffer), count: replacer.count, starts: replacer.starts };
}

/** Goes on from `current` in a copy. It gives that copy's replacer, and `current` there. */
function* goOnInCopy(replacer: Replacer, job: ReplaceJob, current: Occurrence): Task<[Replacer, Occurrence]> {
  const { context, regions, only, folded, count } = replacer;
  const copy = new CopyReplacer(context, { ...job, regions: regions.toArray(), only: only?.toArray() });
  const there = current.copyIn(copy.context.buffer);
  copy.count = count;
  copy.folded = folded?.copyIn(copy.context.buffer);
  yield* copy.returnTo(there);
  return [copy, there];
}

/** How many matches come after `current`. */
export function* countRest(replacer: Replacer, current: Occurrence): Task<number> {
  const [copy] = yield* goOnInCopy(replacer, withoutLisp(replacer.job), current);
  return yield* countOn(copy);
}

/** How many matches `job` would meet in the context's buffer. */
export function* countMatches(context: Context, job: ReplaceJob): Task<number> {
  return yield* countOn(new CopyReplacer(context, yield* withRegions(withoutLisp(job), context.buffer)));
}

function withoutLisp(job: ReplaceJob): ReplaceJob {
  return withRules(job, () => ({ replacement: '' }));
}

function* countOn(replacer: Replacer): Task<number> {
  while (yield* replacer.next());
  return replacer.matches;
}

/** What `!` would do at `current`. The replacement that was worked out for it is used, so Lisp does not run twice. */
export function* editsForRest(replacer: Replacer, current: Occurrence): Task<Replacements> {
  yield* replacer.listFolded();
  const [rest, first] = yield* goOnInCopy(replacer, replacer.job, current);
  if (!current.isReplaced) yield* rest.replace(first);
  yield* rest.replaceRest();
  return { edits: takeEdits(rest.context.buffer), count: rest.count - replacer.count, starts: rest.starts };
}
