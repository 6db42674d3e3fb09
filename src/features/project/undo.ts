// `project-undo-replace`: takes back the newest replace across files, and after asking, older ones.
import { EmacsError, Quit, userError } from '../../base/errors';
import { uninterruptibly } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import { progressReporter } from '../../interaction/progress';
import { askAfresh } from '../../interaction/prompts/ask';
import { migrateFormat1 } from '../../files/journal/format-1';
import { Journal, type JournalRecord, type Logged } from '../../files/journal/journal';
import { Undo } from '../../files/journal/undo';
import { cleanUpAfterCrashes } from '../../files/writing/leftovers';

const titleOf = ({ title }: JournalRecord): string => (title ? `: ${title}` : '');

export function* projectUndoReplace(context: Context): Task {
  const { ports } = context;
  const journal = new Journal(ports);
  yield* cleanUpAfterCrashes(ports);
  const damage = yield* migrate(ports);
  let isNewest = true;
  let hasTried = false;
  for (const record of yield* journal.records()) {
    const logged = record.undone === 'wholly' ? [] : yield* journal.read(record);
    if (logged.length > 0) {
      if (!isNewest && !(yield* askToGoBack(context, record, logged))) return;
      // Files that were left alone before, and are again, must not bar the way to the older replaces.
      if ((yield* undo(context, journal, record, logged)) > 0 || !record.undone) return;
      hasTried = true;
    }
    isNewest &&= logged.length === 0 && !record.undone;
  }
  if (!hasTried) throw damage ?? userError('There is no project replace to undo');
}

/** Gives its error, which matters only if there is nothing newer to undo. */
function* migrate(ports: Ports): Task<EmacsError | undefined> {
  try {
    yield* migrateFormat1(ports);
    return undefined;
  } catch (error) {
    if (error instanceof Quit || !(error instanceof EmacsError)) throw error;
    return error;
  }
}

function* askToGoBack(context: Context, record: JournalRecord, logged: readonly Logged[]): Task<boolean> {
  const entries = logged.map(({ entries: [last] }) => last);
  const count = counted(
    entries.reduce((sum, entry) => sum + entry.count, 0),
    'replacement',
  );
  const files = counted(new Set(entries.map(({ uri }) => uri)).size, 'file');
  const answer = yield* askAfresh(context, {
    title: `Undo an earlier replace too, of ${count} in ${files}${titleOf(record)}?`,
    answers: [
      ['y', 'discard', 'Take it back'],
      ['n', 'close', 'Leave it'],
    ],
  });
  if (answer !== 'act') context.frontend.message('Nothing more was undone');
  return answer === 'act';
}

/** Gives the number of changes that it has dealt with. */
function* undo(
  { ports, frontend, settings }: Context,
  journal: Journal,
  record: JournalRecord,
  logged: Logged[],
): Task<number> {
  const work = new Undo(ports, settings['project-replace-write']);
  const { outcome, done } = work;
  let isStopped = false;
  try {
    yield* work.run(
      logged,
      progressReporter(frontend, () => `Undoing: ${done.length} of ${logged.length} files…`),
    );
  } catch (error) {
    if (!(error instanceof Quit)) throw error;
    isStopped = true;
  } finally {
    yield* uninterruptibly(work.settle());
    yield* uninterruptibly(journal.markUndone(record, done, done.length === logged.length));
  }
  const edited = work.edited > 0 ? `; ${work.edited} that had been edited ${work.edited === 1 ? 'stays' : 'stay'}` : '';
  const verb = isStopped ? 'Quit after undoing' : 'Undid';
  frontend.message(outcome.summary(`${verb} ${outcome.tally('replacement')}${titleOf(record)}`) + edited);
  outcome.showNotes();
  return done.length + Number(isStopped);
}
