// `save-some-buffers`: asks about each file with unsaved changes.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import { BUILDER_SCHEME, OCCUR_SCHEME } from '../../interaction/ports/schemes';
import { ask } from '../../interaction/prompts/ask';
import { searchPathAt } from '../../files/finding/file-set';
import { type Note, showNotes } from '../../files/notes';

interface Unsaved {
  name: string;
  readonly isDirty: boolean;
  save(): Task<boolean>;
}

/** As in Emacs, a buffer with no file is left out. */
function unsavedFiles(ports: Ports): Unsaved[] {
  const notebooks = ports.project.notebooks();
  const cells = new Set(notebooks.flatMap((notebook) => notebook.cells));
  const hasFile = ({ uri }: { uri: string }): boolean =>
    !cells.has(uri) && !['untitled', OCCUR_SCHEME, BUILDER_SCHEME].includes(uri.slice(0, uri.indexOf(':')));
  const named = notebooks.map((notebook) => ({ ...notebook, name: searchPathAt(ports, notebook.uri, 'file').path }));
  return [...ports.documents.all(), ...named].filter((file) => file.isDirty && hasFile(file));
}

export function* saveSomeBuffers(context: Context): Task {
  const { ports, frontend } = context;
  const files = unsavedFiles(ports);
  if (files.length === 0) return frontend.message('(No files need saving)');
  const failed: Note[] = [];
  let [savesAll, count] = [context.prefix !== undefined, 0];
  for (const file of files) {
    // Auto-save may have got there first.
    if (!file.isDirty) continue;
    const answer = savesAll
      ? 'act'
      : yield* ask(context, {
          title: `Save file ${file.name}?`,
          answers: [
            ['y', 'save', 'Save it'],
            ['n', 'arrow-down', 'Skip it'],
            ['!', 'save-all', 'Save it and all the rest'],
            ['.', 'check', 'Save it and stop'],
            ['q', 'close', 'Stop'],
          ],
        });
    if (answer === 'exit') break;
    if (answer === 'skip') continue;
    savesAll ||= answer === 'automatic' || answer === 'automatic-all';
    if (yield* file.save()) count++;
    else failed.push({ name: file.name, reason: 'the editor could not write it' });
    if (answer === 'act-and-exit') break;
    yield;
  }
  frontend.message(`Saved ${counted(count, 'file')}`);
  showNotes(ports, failed, 'not saved');
}
