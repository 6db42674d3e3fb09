// Editing the sources through a list. A command only edits the list's text, which is written back like typing.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Context } from '../../interaction/frontend';
import { chosenItems } from './chosen-items';
import type { OccurList } from './list';
import { marginOf } from './listing';
import { thisList } from './lists';

export function* startEditing(context: Context): Task {
  const list = thisList(context);
  list.checkComplete();
  if (!list.listing.items.some(({ row }) => row)) throw userError('This list has no lines to edit');
  yield* list.startEditing();
  context.frontend.message('Editing: each change goes to its source line. C-c C-c ends, C-c C-k takes all back');
}

export function stopEditing(context: Context): Task {
  return thisList(context).stopEditing();
}

/** The list, once its text is that of its listing. */
function* editedList(context: Context): Task<OccurList> {
  const list = thisList(context);
  if (!list.sync) throw userError('The list is not being edited; e starts that');
  yield* list.sync.finish();
  context.buffer.readOnly = false;
  return list;
}

export function* deleteSourceLines(context: Context): Task {
  const { buffer, frontend } = context;
  const { listing, sync } = yield* editedList(context);
  const chosen = chosenItems(context, listing).filter((at) => listing.items[at].row);
  if (chosen.length === 0) throw userError('No source line here');
  for (const at of chosen.toReversed()) {
    const { start, end } = listing.spanOf(at);
    listing.items[at].row!.deletion = 'asked';
    buffer.replace(start, end, '');
    buffer.point = start;
  }
  buffer.deactivateMark();
  yield* frontend.flush();
  if (!(yield* sync!.finish())) {
    for (const at of chosen) listing.items[at].row!.deletion = undefined;
    return;
  }
  const next = listing.itemAt(buffer.point);
  if (listing.items[next]?.row) buffer.point = listing.rowSpanOf(next).start;
  frontend.message(`Deleted ${counted(chosen.length, 'line')}`);
}

/** What others have done to the same lines meanwhile stays. */
export function* takeBackEdits(context: Context): Task {
  const { buffer, frontend } = context;
  for (const section of thisList(context).contents.sections) {
    if (section.rows.some(({ unedited }) => unedited !== undefined))
      section.follow((yield* section.origin.open()).buffer);
  }
  const list = yield* editedList(context);
  const { listing } = list;
  let [restored, lost] = [0, 0];
  for (let at = listing.items.length - 1; at >= 0; at--) {
    const item = listing.items[at];
    const { row } = item;
    if (row?.unedited === undefined || (row.unedited === row.text && !row.isDeleted)) continue;
    const { start, end } = listing.spanOf(at);
    if (item.row && item.section.isLost(item.index)) lost++;
    else {
      buffer.replace(start, end, `${marginOf(row)}${row.unedited}\n`);
      restored++;
    }
  }
  yield* frontend.flush();
  if (!(yield* list.sync!.finish())) return;
  yield* list.stopEditing();
  const left = lost > 0 ? `; ${counted(lost, 'line')} could not be found any more` : '';
  frontend.message(`Took back the edits of ${counted(restored, 'line')}${left}`);
}
