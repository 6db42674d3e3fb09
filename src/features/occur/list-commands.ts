// The commands that take a list as a whole.
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { argument } from '../../interaction/prompts/arguments';
import { copyOf } from '../../lists/list';
import { listsOf, showList, thisList } from '../../lists/lists';

export function* revertList(context: Context): Task {
  const list = thisList(context);
  yield* list.stopEditing();
  yield* list.contents.redo(context, list.name);
}

export function* renameList(context: Context): Task {
  const list = thisList(context);
  list.checkComplete();
  const wanted = (argument(context, 'name', 'string') || `*Occur: ${list.contents.subject}*`).replaceAll('/', '∕');
  if (wanted === list.name) return;
  yield* list.stopEditing();
  const name = listsOf(context.ports).freeName(wanted);
  yield* showList(context, name, list.contents, { replacing: list, point: () => context.buffer.point });
}

export function* cloneList(context: Context): Task {
  const list = thisList(context);
  list.checkComplete();
  yield* list.stopEditing();
  const name = listsOf(context.ports).freeName(list.name.replace(/<\d+>$/, ''));
  yield* showList(context, name, copyOf(list.contents), {
    beside: list,
    focus: true,
    point: () => context.buffer.point,
  });
}

export function* quitList(context: Context): Task {
  const list = thisList(context);
  yield* list.stopEditing();
  yield* list.view.close();
}
