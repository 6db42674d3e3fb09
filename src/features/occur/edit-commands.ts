// The commands for editing the sources through a list.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Context } from '../../interaction/frontend';
import { chosenItems } from '../../lists/chosen-items';
import type { ListSync } from '../../lists/editing/list-sync';
import { addEdit, type ListEdits } from '../../lists/editing/read-edits';
import type { OccurList } from '../../lists/list';
import { thisList } from '../../lists/lists';
import { remindOfUnsaved } from '../../lists/save-sources';

export function* startEditing(context: Context): Task {
  const list = thisList(context);
  list.checkComplete();
  if (!list.listing.items.some(({ row }) => row)) {
    // Collected text stands for no source lines, and is there to be worked on and saved.
    yield* list.view.showCopy();
    return context.frontend.message('Editing a copy, since this list has no source lines');
  }
  yield* list.startEditing();
  context.frontend.message('Editing: each change goes to its source line. C-c C-c ends, C-c C-k takes all back');
}

export function* stopEditing(context: Context): Task {
  const list = thisList(context);
  yield* list.stopEditing();
  remindOfUnsaved(context, list);
}

function syncOf({ sync }: OccurList): ListSync {
  if (!sync) throw userError('The list is not being edited; e starts that');
  return sync;
}

/** Waits until the list's buffer, its listing and its sources agree. */
function* catchUp({ ports }: Context, list: OccurList): Task {
  yield* syncOf(list).finish();
  // This lets the buffer follow what was done to its document meanwhile.
  yield* ports.documents.open(list.view.uri);
}

export function* deleteSourceLines(context: Context): Task {
  const { buffer, frontend } = context;
  const list = thisList(context);
  const { listing } = list;
  yield* catchUp(context, list);
  const chosen = chosenItems(context, listing).filter((at) => listing.items[at].row);
  if (chosen.length === 0) throw userError('No source line here');
  const edits: ListEdits = new Map();
  for (const item of chosen.map((at) => listing.items[at])) {
    if (item.row) addEdit(edits, item.section, { index: item.index, text: undefined });
  }
  yield* syncOf(list).make(edits);
  yield* catchUp(context, list);
  const next = listing.itemAt(listing.spanOf(chosen[0]).start);
  buffer.deactivateMark();
  buffer.point = (listing.items[next]?.row ? listing.rowSpanOf(next) : listing.spanOf(next)).start;
  frontend.message(`Deleted ${counted(chosen.length, 'line')}`);
}

/** What others have done to the same lines meanwhile stays. */
export function* takeBackEdits(context: Context): Task {
  const list = thisList(context);
  const sync = syncOf(list);
  yield* sync.finish();
  const edited = list.contents.sections.filter(({ rows }) => rows.some(({ unedited }) => unedited !== undefined));
  const edits: ListEdits = new Map();
  let [restored, lost] = [0, 0];
  for (const section of edited) {
    // The editor keeps only so many documents open, so each is looked at before the next is opened.
    section.follow((yield* section.origin.open()).buffer);
    if (section.outsideEdits().length > 0) yield* sync.finish();
    for (const [index, { text, unedited, isDeleted }] of section.rows.entries()) {
      if (unedited === undefined || (unedited === text && !isDeleted)) continue;
      if (section.isLost(index)) lost++;
      else {
        addEdit(edits, section, { index, text: unedited });
        restored++;
      }
    }
  }
  yield* sync.make(edits);
  yield* list.stopEditing();
  const left = lost > 0 ? `; ${counted(lost, 'line')} could not be found any more` : '';
  context.frontend.message(`Took back the edits of ${counted(restored, 'line')}${left}`);
}
