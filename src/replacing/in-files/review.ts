// A review: replacements that have been worked out and shown as a diff, and wait for the user to apply them.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { applyEdits } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import { perEditor } from '../../interaction/ports/per-editor';
import { completingRead } from '../../interaction/prompts/completing-read';
import { lastPart } from '../../files/uris';
import type { FilePlan, Writer } from '../../files/writing/writer';
import { occurrences } from '../job';
import { editsAt, nextChange, without } from './leave-out';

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

interface State {
  review?: Review;
  /** The index of the plan that the echo area names. Undefined while the user is in another tab. */
  named?: number;
  /** The next key was pressed while the diff was being opened, when nothing has the focus. */
  isTypedAhead?: boolean;
}

const stateOf = perEditor(({ diffs, background }) => {
  const state: State = {};
  diffs.onDidChange(() => {
    background.setContext(IN_REVIEW, diffs.isActive);
    if (!diffs.isOpen) state.review = undefined;
    if (!state.review || diffs.current === state.named) return;
    state.named = diffs.current;
    if (diffs.isActive) background.message(question(state.review, state.named));
  });
  return state;
});

export function summary(plans: readonly FilePlan[]): string {
  const total = occurrences(plans.reduce((sum, { count }) => sum + count, 0));
  return `${total} in ${plans.length === 1 ? plans[0].file.name : counted(plans.length, 'file')}`;
}

function* show({ ports, frontend }: Context, review: Review): Task {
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
  // A click may have come while it opened.
  const { isOpen, current } = ports.diffs;
  if (isOpen) Object.assign(state, { review, named: current, isTypedAhead: frontend.inputPending });
}

/** The status bar is short of room, so folders are left out where the name alone is enough. */
function shortName(plans: readonly FilePlan[], index: number): string {
  const names = plans.map(({ file }) => lastPart(file.name));
  return names.indexOf(names[index]) === names.lastIndexOf(names[index]) ? names[index] : plans[index].file.name;
}

/** It names the file that an answer is about. */
function question({ plans }: Review, current = 0): string {
  const keys =
    plans.length === 1
      ? 'y applies, q discards, ? has more'
      : `! all, q discard; ${shortName(plans, current)}: y apply, n skip, ? more`;
  const shown = plans.length > MOST_SHOWN ? `, of which ${MOST_SHOWN} are shown` : '';
  return `Replace ${summary(plans)}${shown}? ${keys}`;
}

function changesText({ before, edits }: FilePlan): boolean {
  return edits.some(({ start, end, text }) => before.slice(start, end) !== text);
}

/** Takes the place of any review before it, unless it would change nothing. */
export function* startReview(context: Context, review: Review): Task {
  const plans = review.plans.filter(changesText);
  const hasMatches = review.plans.some(({ count }) => count > 0);
  if (plans.length === 0) return context.frontend.message(hasMatches ? 'Nothing would change' : 'No matches');
  yield* show(context, { ...review, plans });
  context.frontend.message(question({ ...review, plans }, context.ports.diffs.current));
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

/** After a click on a heading or a button, or far from the cursor, the user may mean another file than the cursor's. */
function* planMeant(context: Context, verb: string): Task<FilePlan> {
  const review = reviewIn(context);
  const { plans } = review;
  const { current, cursor } = context.ports.diffs;
  if (plans.length === 1) return plans[0];
  if (current === undefined) throw userError('Go to the tab of the diff first');
  const hasLeftCursor = context.frontend.isAway && !stateOf(context.ports).isTypedAhead;
  if (!context.args.fromMenu && !(cursor && (hasLeftCursor || cursor.isOutOfSight))) return plans[current];
  const shown = plans.slice(0, MOST_SHOWN);
  const choices = [...shown.slice(current), ...shown.slice(0, current)].map((plan) => ({
    label: plan.file.name,
    description: occurrences(plan.count),
    plan,
  }));
  const { plan } = yield* completingRead(context, `${verb} which file`, choices);
  if (reviewIn(context) !== review) throw userError('The diff has changed meanwhile');
  return plan;
}

/** Shows the other plans. The one after the cursor comes first, so that the answers go through the files in turn. */
function* drop(context: Context, dropped: ReadonlySet<FilePlan>, report: string): Task {
  const review = reviewIn(context);
  const { plans } = review;
  const at = context.ports.diffs.current ?? 0;
  const rest = { ...review, plans: [...plans.slice(at), ...plans.slice(0, at)].filter((it) => !dropped.has(it)) };
  if (dropped.size > 0) yield* show(context, rest);
  const goesOn = dropped.size > 0 && rest.plans.length > 0;
  context.frontend.message(goesOn ? `${report}. ${question(rest, context.ports.diffs.current)}` : report);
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

export function* applyFile(context: Context): Task {
  yield* apply(context, [yield* planMeant(context, 'Apply')]);
}

export function* skipFile(context: Context): Task {
  const plan = yield* planMeant(context, 'Skip');
  yield* drop(context, new Set([plan]), `Skipped ${plan.file.name}`);
}

export function* skipChange(context: Context): Task {
  const { ports, frontend } = context;
  const review = reviewIn(context);
  const { current = 0, cursor } = ports.diffs;
  const plan = review.plans[current];
  const edits = cursor && !cursor.isOutOfSight && !frontend.isAway ? editsAt(plan, cursor) : [];
  if (edits.length === 0) throw userError('Put the cursor on the change to leave out');
  const rest = without(plan, edits);
  const report = `Left out ${occurrences(plan.count - rest.count)}`;
  if (!changesText(rest)) return yield* drop(context, new Set([plan]), report);
  review.plans = review.plans.with(current, rest);
  yield* ports.diffs.update(applyEdits(rest.before, rest.edits), nextChange(rest, cursor!.side, edits[0].start));
  frontend.message(`${report}. ${question(review, current)}`);
}

export function discard(context: Context): Task {
  const { plans } = reviewIn(context);
  return drop(context, new Set(plans), `Did not replace ${summary(plans)}`);
}
