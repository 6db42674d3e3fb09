// Moving in a list, and going from there to its sources.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import type { OccurList } from '../../lists/list';
import type { RowItem } from '../../lists/listing';
import { listIn, listsOf, movePoint, pointIn, thisList } from '../../lists/lists';
import { flash } from '../../lists/paint';

const countOf = ({ prefix = 1 }: Context, direction: number): number => direction * Math.trunc(prefix);

const itemAtPoint = (context: Context, list: OccurList): number => list.listing.itemAt(pointIn(context, list));

/** Shows the entry at the list's point, and puts point there. */
function* visit(context: Context, list: OccurList, focus: boolean): Task {
  const { ports } = context;
  const at = list.listing.entryOf(itemAtPoint(context, list));
  if (at === undefined) throw userError('No occurrence on this line');
  listsOf(ports).latest = list;
  const { section, index, row } = list.listing.items[at] as RowItem;
  const document = yield* section.origin.open();
  const span = section.target(document.buffer, index);
  yield* list.view.visit(document, span, focus);
  flash(ports, document, span);
  if (row.note) context.frontend.message(row.note.text);
}

function moveOver(context: Context, list: OccurList, from: number, count: number): void {
  const to = list.listing.matchFrom(from, count);
  if (to === undefined) throw userError(count < 0 ? 'No earlier matches' : 'No more matches');
  movePoint(context, list, to);
  const note = list.listing.items[list.listing.itemAt(to)].row?.note;
  if (note) context.frontend.message(note.text);
}

export function visitAtPoint(context: Context, focus: boolean): Task {
  return visit(context, thisList(context), focus);
}

export function* visitAndClose(context: Context): Task {
  const list = thisList(context);
  yield* list.stopEditing();
  yield* visit(context, list, true);
  yield* list.view.close();
}

/** As in Emacs, the first step leaves the line, and the others go from match to match. */
export function* nextError(context: Context, direction: number, focus: boolean, fromTop = false): Task {
  const list = listIn(context) ?? listsOf(context.ports).latest;
  if (!list)
    return yield* context.frontend.call('flymake-goto-next-error', { prefixArgument: countOf(context, direction) });
  if (list.sync) yield* list.sync.finish();
  const count = countOf(context, direction);
  const { start, end } = list.listing.spanOf(fromTop ? 0 : itemAtPoint(context, list));
  if (count !== 0) moveOver(context, list, count > 0 ? Math.max(start, end - 1) : start, count);
  yield* visit(context, list, focus);
}

export function* nextMatch(context: Context, direction: number): Task {
  const list = thisList(context);
  moveOver(context, list, context.buffer.point, countOf(context, direction));
  if (list.follows) yield* visit(context, list, false);
}

/** Shows the first match of another file. On a heading, the next file is that heading's own. */
export function* nextSection(context: Context, direction: number): Task {
  const list = thisList(context);
  const { listing } = list;
  const count = countOf(context, direction);
  const line = listing.spanOf(itemAtPoint(context, list)).start;
  const spans = listing.sectionSpans();
  const [ahead, behind] = [spans.filter(({ start }) => start >= line), spans.filter(({ end }) => end < line)];
  const section = count > 0 ? ahead[count - 1] : behind[behind.length + count];
  if (count !== 0 && !section) throw userError(count < 0 ? 'No earlier files' : 'No more files');
  if (section) moveOver(context, list, section.start, 1);
  yield* visit(context, list, false);
}

export function* toggleFollowing(context: Context): Task {
  const list = thisList(context);
  list.follows = !list.follows;
  context.frontend.message(`Moving in the list ${list.follows ? 'now shows' : 'no longer shows'} each match`);
}
