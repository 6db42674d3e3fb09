// Applying edits that were worked out earlier, as for a diff that the user has reviewed.
import { Quit } from '../../base/errors';
import { uninterruptibly } from '../../base/run-tasks';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import type { Replacements } from '../replace/job';
import { CHANGED } from './checks';
import { projectFiles } from './file-modes';
import { LeftAlone, noteFor } from './notes';
import { progressReporter } from './progress';
import { ProjectEdit } from './project-edit';
import type { Tally } from './tally';

export interface FileChange extends Replacements {
  file: { uri: string; name: string };
  /** The text that the edits are for. A file that no longer has it is left alone. */
  before: string;
}

/**
 * Edits as a project replace does after `Y`. The tally tells which files were changed, and which were left alone.
 * Calls that share `edit` are taken back as one by `project-undo-replace`.
 */
export function* applyToFiles(
  context: Context,
  changes: readonly FileChange[],
  edit = new ProjectEdit(context.ports, context.settings['project-replace-write']),
): Task<Tally> {
  const files = projectFiles(
    context.ports,
    changes.map(({ file }) => file),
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
  return edit.tally;
}
