// A review: replacements that have been worked out and shown as a diff, and wait for the user to apply them.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { applyEdits } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import { perEditor } from '../../interaction/ports/per-editor';
import type { FilePlan, Writer } from '../../files/writing/writer';
import { occurrences } from '../job';

/** Set while the diff's tab is the active one. */
export const IN_REVIEW = 'emacs-search.inReview';

/** The editor loads the texts of all the files of a diff at once. */
const MOST_SHOWN = 300;

export interface Review {
  title: string;
  plans: FilePlan[];
  /** The writer of a replace across files. */
  writer?: Writer;
  /** Carries the plans out, tells `applied` of each as it is made, and gives a report for the echo area. */
  apply(context: Context, plans: readonly FilePlan[], applied: (plan: FilePlan) => void): Task<string>;
}

const stateOf = perEditor(({ diffs, background }) => {
  const state: { review?: Review } = {};
  diffs.onDidChange(() => {
    background.setContext(IN_REVIEW, diffs.isActive);
    if (!diffs.isOpen) state.review = undefined;
  });
  return state;
});

export function summary(plans: readonly FilePlan[]): string {
  const total = occurrences(plans.reduce((sum, { count }) => sum + count, 0));
  return `${total} in ${plans.length === 1 ? plans[0].file.name : counted(plans.length, 'file')}`;
}

function* show({ ports }: Context, review: Review): Task {
  const state = stateOf(ports);
  const comparisons = review.plans.slice(0, MOST_SHOWN).map(({ file, before, edits }) => ({
    uri: file.uri,
    name: file.name,
    language: file.mode.language,
    before,
    after: applyEdits(before, edits),
  }));
  const title = comparisons.length === 1 ? `${comparisons[0].name}: ${review.title}` : review.title;
  // Until the new diff is there, no answer may apply either the old or the new.
  state.review = undefined;
  yield* comparisons.length > 0 ? ports.diffs.show(title, comparisons) : ports.diffs.close();
  if (ports.diffs.isOpen) state.review = review;
}

function question({ plans }: Review): string {
  const keys = plans.length === 1 ? 'y applies, q discards' : '! all, y this file, n skip, q discard';
  const shown = plans.length > MOST_SHOWN ? `, of which ${MOST_SHOWN} are shown` : '';
  return `Replace ${summary(plans)}${shown}? ${keys}`;
}

/** Takes the place of any review before it, unless it would change nothing. */
export function* startReview(context: Context, review: Review): Task {
  const plans = review.plans.filter(({ before, edits }) =>
    edits.some(({ start, end, text }) => before.slice(start, end) !== text),
  );
  const hasMatches = review.plans.some(({ count }) => count > 0);
  if (plans.length === 0) return context.frontend.message(hasMatches ? 'Nothing would change' : 'No matches');
  yield* show(context, { ...review, plans });
  context.frontend.message(question({ ...review, plans }));
}

/** A replace that goes on by its questions has no more use for its diff. */
export function* closeReviewOf(context: Context, writer: Writer): Task {
  const { review } = stateOf(context.ports);
  if (review?.writer === writer) yield* show(context, { ...review, plans: [] });
}

function reviewIn({ ports }: Context): Review {
  const { review } = stateOf(ports);
  if (!review) throw userError('There is no diff to apply: replace-regexp-as-diff makes one');
  return review;
}

function planAtCursor(context: Context): FilePlan {
  const { plans } = reviewIn(context);
  const index = plans.length === 1 ? 0 : context.ports.diffs.current;
  if (index === undefined) throw userError('Go to the tab of the diff first');
  return plans[index];
}

/** Shows the other plans. The one after the cursor comes first, so that the answers go through the files in turn. */
function* drop(context: Context, dropped: ReadonlySet<FilePlan>, report: string): Task {
  const review = reviewIn(context);
  const { plans } = review;
  const at = context.ports.diffs.current ?? 0;
  const rest = { ...review, plans: [...plans.slice(at), ...plans.slice(0, at)].filter((it) => !dropped.has(it)) };
  if (dropped.size > 0) yield* show(context, rest);
  context.frontend.message(dropped.size > 0 && rest.plans.length > 0 ? `${report}. ${question(rest)}` : report);
}

/** What is refused stays in the diff. */
function* apply(context: Context, plans: readonly FilePlan[]): Task {
  const applied = new Set<FilePlan>();
  let report = '';
  try {
    report = yield* reviewIn(context).apply(context, plans, (plan) => applied.add(plan));
  } finally {
    yield* drop(context, applied, report);
  }
}

export function applyAll(context: Context): Task {
  return apply(context, reviewIn(context).plans);
}

export function applyFile(context: Context): Task {
  return apply(context, [planAtCursor(context)]);
}

export function skipFile(context: Context): Task {
  const plan = planAtCursor(context);
  return drop(context, new Set([plan]), `Skipped ${plan.file.name}`);
}

export function discard(context: Context): Task {
  const { plans } = reviewIn(context);
  return drop(context, new Set(plans), `Did not replace ${summary(plans)}`);
}
