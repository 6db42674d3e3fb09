// Keeping, deleting and counting lines.
import type { Task } from '../../base/task';
import type { Area } from '../../interaction/command-table';
import type { Context } from '../../interaction/frontend';
import { withThingAtPoint } from '../../queries/at-point';
import { LINE_ARGS } from '../../queries/query-arguments';
import { TOGGLE_CASE } from '../../queries/read-query';
import { SELECT_SCOPE } from '../../queries/scope-choice';
import { dropByRegexp } from '../../lists/drop-rows';
import { listIn } from '../../lists/lists';
import { howManyCommand, lineCommand } from './line-commands';

/** In a list of results that is not being edited, they drop rows. */
function* keepOrFlush(context: Context, name: 'keep' | 'flush'): Task {
  const { buffer, ports } = context;
  const list = listIn(context);
  if (list && !list.isEditing) return yield* dropByRegexp(context, list, name === 'keep');
  const document = ports.documents.holding(buffer);
  buffer.readOnly ||= document !== undefined && (yield* document.isReadOnly());
  buffer.checkWritable();
  yield* lineCommand(context, name);
}

export const linesArea: Area = {
  title: 'Lines',
  commands: {
    'keep-lines': {
      title: 'Keep Only the Lines That Match',
      keys: ['M-s l k'],
      aliases: ['delete-non-matching-lines'],
      menus: [{ menu: 'editor', when: 'editorHasSelection && !editorReadonly', group: '5_lines' }],
      args: LINE_ARGS,
      run: (context) => keepOrFlush(context, 'keep'),
    },
    'flush-lines': {
      title: 'Delete the Lines That Match',
      keys: ['M-s l d'],
      aliases: ['delete-matching-lines'],
      menus: [{ menu: 'editor', when: 'editorHasSelection && !editorReadonly', group: '5_lines' }],
      args: LINE_ARGS,
      run: (context) => keepOrFlush(context, 'flush'),
    },
    'kill-matching-lines': {
      title: 'Cut the Lines That Match',
      keys: ['M-s l x'],
      args: LINE_ARGS,
      edits: true,
      run: (context) => lineCommand(context, 'kill'),
    },
    'copy-matching-lines': {
      title: 'Copy the Lines That Match',
      keys: ['M-s l c'],
      args: LINE_ARGS,
      run: (context) => lineCommand(context, 'copy'),
    },
    'how-many': {
      title: 'Count Matches',
      keys: ['M-s l n'],
      aliases: ['count-matches'],
      args: LINE_ARGS,
      run: howManyCommand,
    },
    'how-many-at-point': {
      title: 'Count the Selection or Symbol',
      menus: [{ menu: 'editor', group: '2_list@3' }],
      immediate: true,
      run: (context) => withThingAtPoint(context, 'how-many'),
    },
    'query-replace-at-point': {
      title: 'Replace the Selection or Symbol',
      menus: [{ menu: 'editor', when: '!editorReadonly', group: '3_replace@1' }],
      edits: true,
      run: (context) => withThingAtPoint(context, 'query-replace', 'from'),
    },
  },
  boxKeys: [TOGGLE_CASE, SELECT_SCOPE],
};
