// Whether the files of a replace that have no tab go straight to disk.
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { askAfresh } from '../../interaction/prompts/ask';
import type { ProjectFile } from '../../files/file-modes';
import type { Writer } from '../../files/writing/writer';

/** With `project-replace-write` at `ask`, a replace may open this many files without asking. */
const MOST_OPENED = 20;

/** Tells the writer. False if the user would rather stop. */
export function* askToWrite(context: Context, writer: Writer, files: readonly ProjectFile[]): Task<boolean> {
  let count = 0;
  for (const file of writer.policy === 'ask' ? files : []) {
    if (!context.ports.documents.find(file.uri)?.hasTab && (yield* writer.canWrite(file))) count++;
  }
  const answer =
    count > MOST_OPENED &&
    (yield* askAfresh(context, {
      title: `Write ${count} files straight to disk?`,
      answers: [
        ['y', 'save-all', 'Write them; project-undo-replace takes it back'],
        ['n', 'files', 'Open each as an unsaved document'],
        ['q', 'close', 'Stop'],
      ],
    }));
  if (answer !== 'exit') writer.writesToDisk = answer ? answer === 'act' : writer.policy === 'always';
  return answer !== 'exit';
}
