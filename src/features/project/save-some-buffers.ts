// `save-some-buffers`: asks about each file with unsaved changes.
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { ask } from '../../interaction/prompts/ask';
import { Saving, unsavedFiles } from '../../files/writing/saving';

export function* saveSomeBuffers(context: Context): Task {
  const { ports, frontend } = context;
  const files = unsavedFiles(ports);
  if (files.length === 0) return frontend.message('(No files need saving)');
  const saving = new Saving();
  let savesAll = context.prefix !== undefined;
  for (const file of files) {
    // Auto-save may have got there first.
    if (!file.isDirty) continue;
    const answer = savesAll
      ? 'act'
      : yield* ask(context, {
          title: `Save file ${file.name}?`,
          answers: [
            ['y', 'save', 'Save it', 'SPC'],
            ['n', 'arrow-down', 'Skip it', 'DEL'],
            ['!', 'save-all', 'Save it and all the rest'],
            ['.', 'check', 'Save it and stop'],
            ['q', 'close', 'Stop'],
          ],
        });
    if (answer === 'exit') break;
    if (answer === 'skip') continue;
    savesAll ||= answer === 'automatic';
    yield* saving.save(file);
    if (answer === 'act-and-exit') break;
    yield;
  }
  saving.report(context);
}
