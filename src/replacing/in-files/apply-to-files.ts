// Applying edits that were worked out earlier, as for a diff that the user has reviewed.
import { Quit } from '../../base/errors';
import { uninterruptibly } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { progressReporter } from '../../interaction/progress';
import { projectFiles } from '../../files/file-modes';
import { LeftAlone, noteFor } from '../../files/notes';
import { CHANGED } from '../../files/writing/checks';
import type { ProjectEdit } from './project-edit';
import type { FileChange } from './review';

/** Edits as a project replace does after `Y`, but leaves a file alone that no longer has the text it had. */
export function* applyToFiles(context: Context, changes: readonly FileChange[], edit: ProjectEdit): Task {
  const files = projectFiles(
    context.ports,
    changes.map(({ uri, name }) => ({ uri, name })),
  );
  if (!(yield* edit.decide(context, files))) throw new Quit();
  let done = 0;
  const showProgress = progressReporter(context.frontend, () => `Replacing: ${done} of ${files.length} files…`);
  try {
    for (const file of files) {
      const change = changes[done++];
      try {
        yield* edit.apply(file, function* (buffer) {
          if (buffer.text() !== change.before) throw new LeftAlone(file, CHANGED);
          return change;
        });
      } catch (error) {
        edit.tally.notes.push(noteFor(file, error));
      }
      showProgress();
      yield* edit.write(done === files.length, showProgress);
    }
  } finally {
    yield* uninterruptibly(edit.settle());
  }
}
