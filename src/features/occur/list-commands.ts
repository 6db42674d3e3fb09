// The commands that take a list as a whole.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { BoxItem, Context } from '../../interaction/frontend';
import { argument } from '../../interaction/prompts/arguments';
import { completingRead } from '../../interaction/prompts/completing-read';
import { tally, totalOf } from '../../lists/headings';
import { copyOf } from '../../lists/list';
import { searchAgain } from '../../lists/list-search';
import { listsOf, showList, thisList } from '../../lists/lists';

export function* revertList(context: Context): Task {
  const list = thisList(context);
  yield* list.stopEditing();
  yield* searchAgain(context, list.contents.search, list.name);
  if (list.isClosed) listsOf(context.ports).store.save(list.id);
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

export function* selectList(context: Context): Task {
  const lists = listsOf(context.ports);
  const choices: (BoxItem & { id: string })[] = [];
  for (const id of yield* lists.store.latestIds()) {
    const { name, contents } = lists.withId(id) ?? (yield* lists.store.load(id)) ?? {};
    if (!contents) continue;
    const { header, sections, subject } = contents;
    const about = header ?? sections[0]?.title;
    choices.push({
      id,
      label: about ? `${tally(totalOf(sections))} ${about}` : `Matches in ${subject}`,
      description: name,
    });
  }
  if (choices.length === 0) throw userError('There is no list yet');
  yield* lists.showStored((yield* completingRead(context, 'Show list', choices)).id);
}
