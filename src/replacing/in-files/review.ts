// A review: replacements that have been worked out and shown as a diff, and wait for the user to apply them.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { applyEdits } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import { perEditor } from '../../interaction/ports/per-editor';
import { occurrences, type Replacements } from '../job';

/** Set while the diff's tab is the active one. */
export const IN_REVIEW = 'emacs-search.inReview';

/** The editor loads the texts of all the files of a diff at once. */
const MOST_SHOWN = 300;

export interface FileChange extends Replacements {
  uri: string;
  name: string;
  language?: string;
  /** The text that the edits were made for. */
  before: string;
}

export interface Review {
  title: string;
  changes: FileChange[];
  /** Makes the changes, tells `applied` of each as it is made, and gives a report for the echo area. */
  apply(context: Context, changes: readonly FileChange[], applied: (change: FileChange) => void): Task<string>;
}

const stateOf = perEditor(({ diffs, background }) => {
  const state: { review?: Review } = {};
  diffs.onDidChange(() => {
    background.setContext(IN_REVIEW, diffs.isActive);
    if (!diffs.isOpen) state.review = undefined;
  });
  return state;
});

export function summary(changes: readonly FileChange[]): string {
  const total = occurrences(changes.reduce((sum, { count }) => sum + count, 0));
  return `${total} in ${changes.length === 1 ? changes[0].name : counted(changes.length, 'file')}`;
}

function* show({ ports }: Context, review: Review): Task {
  const state = stateOf(ports);
  const comparisons = review.changes.slice(0, MOST_SHOWN).map(({ uri, name, language, before, edits }) => ({
    uri,
    name,
    language,
    before,
    after: applyEdits(before, edits),
  }));
  const title = comparisons.length === 1 ? `${comparisons[0].name}: ${review.title}` : review.title;
  // Until the new diff is there, no answer may apply either the old or the new.
  state.review = undefined;
  yield* comparisons.length > 0 ? ports.diffs.show(title, comparisons) : ports.diffs.close();
  if (ports.diffs.isOpen) state.review = review;
}

function question({ changes }: Review): string {
  const keys = changes.length === 1 ? 'y applies, q discards' : '! all, y this file, n skip, q discard';
  const shown = changes.length > MOST_SHOWN ? `, of which ${MOST_SHOWN} are shown` : '';
  return `Replace ${summary(changes)}${shown}? ${keys}`;
}

/** Takes the place of any review before it, unless it would change nothing. */
export function* startReview(context: Context, review: Review): Task {
  const changes = review.changes.filter(({ before, edits }) =>
    edits.some(({ start, end, text }) => before.slice(start, end) !== text),
  );
  const hasMatches = review.changes.some(({ count }) => count > 0);
  if (changes.length === 0) return context.frontend.message(hasMatches ? 'Nothing would change' : 'No matches');
  yield* show(context, { ...review, changes });
  context.frontend.message(question({ ...review, changes }));
}

function reviewIn({ ports }: Context): Review {
  const { review } = stateOf(ports);
  if (!review) throw userError('There is no diff to apply: replace-regexp-as-diff makes one');
  return review;
}

function changeAtCursor(context: Context): FileChange {
  const { changes } = reviewIn(context);
  const index = changes.length === 1 ? 0 : context.ports.diffs.current;
  if (index === undefined) throw userError('Click in one of the files of the diff first');
  return changes[index];
}

/** Shows the other changes. The one after the cursor comes first, so that the answers go through the files in turn. */
function* drop(context: Context, dropped: ReadonlySet<FileChange>, report: string): Task {
  const review = reviewIn(context);
  const { changes } = review;
  const at = context.ports.diffs.current ?? 0;
  const rest = { ...review, changes: [...changes.slice(at), ...changes.slice(0, at)].filter((it) => !dropped.has(it)) };
  if (dropped.size > 0) yield* show(context, rest);
  context.frontend.message(dropped.size > 0 && rest.changes.length > 0 ? `${report}. ${question(rest)}` : report);
}

/** What is refused stays in the diff. */
function* apply(context: Context, changes: readonly FileChange[]): Task {
  const applied = new Set<FileChange>();
  let report = '';
  try {
    report = yield* reviewIn(context).apply(context, changes, (change) => applied.add(change));
  } finally {
    yield* drop(context, applied, report);
  }
}

export function applyAll(context: Context): Task {
  return apply(context, reviewIn(context).changes);
}

export function applyFile(context: Context): Task {
  return apply(context, [changeAtCursor(context)]);
}

export function skipFile(context: Context): Task {
  const change = changeAtCursor(context);
  return drop(context, new Set([change]), `Skipped ${change.name}`);
}

export function discard(context: Context): Task {
  const { changes } = reviewIn(context);
  return drop(context, new Set(changes), `Did not replace ${summary(changes)}`);
}
