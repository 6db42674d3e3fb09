// A review of many files.
import { Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { progressReporter } from '../../interaction/progress';
import type { ProjectFile } from '../../files/file-modes';
import { noteFor } from '../../files/notes';
import { type FilePlan, Writer } from '../../files/writing/writer';
import { askToWrite } from './ask-to-write';
import { startReview } from './review';

/** All that is applied from one review shares a writer, so `project-undo-replace` takes it back as one. */
export function reviewInFiles(
  first: Context,
  title: string,
  plans: FilePlan[],
  writer = new Writer(first.ports, first.settings['project-replace-write'], title),
  onApplied?: (file: ProjectFile) => void,
): Task {
  return startReview(first, {
    title,
    plans,
    writer,
    *apply(context, chosen, applied) {
      yield* writer.resume();
      const { outcome } = writer;
      const counts = new Map(outcome.counts);
      try {
        return writer.summary('Replaced', !(yield* carryOutAll(context, chosen, writer)));
      } finally {
        for (const plan of chosen.filter(({ file }) => outcome.counts.get(file.uri) !== counts.get(file.uri))) {
          applied(plan);
          onApplied?.(plan.file);
        }
        outcome.showNotes();
      }
    },
  });
}

/** False if it has to pause before the last. */
function* carryOutAll(context: Context, plans: readonly FilePlan[], writer: Writer): Task<boolean> {
  if (
    !(yield* askToWrite(
      context,
      writer,
      plans.map(({ file }) => file),
    ))
  )
    throw new Quit();
  let done = 0;
  const showProgress = progressReporter(context.frontend, () => `Replacing: ${done} of ${plans.length} files…`);
  try {
    for (const plan of plans) {
      if (writer.recorder.isFull) return false;
      try {
        yield* writer.carryOut(plan);
      } catch (error) {
        writer.outcome.notes.push(noteFor(plan.file, error));
      }
      showProgress();
      yield* writer.write(++done === plans.length, showProgress);
    }
    return true;
  } finally {
    yield* writer.settle();
  }
}
