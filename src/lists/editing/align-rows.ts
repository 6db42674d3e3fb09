// Finds each row in the edited text of a list.
import { userError } from '../../base/errors';
import { countNewlines } from '../../base/line-ends';
import { spend, type Task } from '../../base/task';
import { editBetween, type Span } from '../../engine/buffer/span';
import { BLANK_MARGIN, type Item, type Listing, marginOf, textOf } from '../listing';

const MOVED = 'Rows cannot be moved, copied or joined; C-c C-d deletes a line';
const MARGIN = /^[ \d]{7,}:/;

/** For each item, how many lines it has. A line with no margin was split off the row above it. */
type LineCounts = number[];

/** For each item, where its source text is. A label has none, nor has a row that is not there. Throws if rows are out of order. */
export function* alignRows(listing: Listing, text: string, isUndo: boolean): Task<(Span | undefined)[]> {
  const { items } = listing;
  if (text === listing.text)
    return items.map(({ row }, at) => (row && !row.isDeleted ? listing.rowSpanOf(at) : undefined));
  const lines = text.split('\n');
  if (lines.pop()) throw userError('Nothing can be added at the end of the list');
  const counts = (yield* byOldCounts(listing, text, lines)) ?? (yield* byMargins(listing, lines, isUndo));
  let [next, at] = [0, 0];
  return items.map(({ row }, index) => {
    const start = at;
    for (let left = counts[index]; left > 0; left--) at += lines[next++].length + 1;
    return row && at > start ? { start: start + marginOf(row).length, end: at - 1 } : undefined;
  });
}

function begins(line: string | undefined, item: Item): boolean {
  return item.row ? (line?.startsWith(marginOf(item.row)) ?? false) : line === item.label;
}

/** Where no row has gained or lost a line, or only one row has changed, it does not matter what its lines look like. */
function* byOldCounts(listing: Listing, text: string, lines: readonly string[]): Task<LineCounts | undefined> {
  const { items } = listing;
  const counts = items.map((item) => countNewlines(textOf(item)));
  const added = lines.length - counts.reduce((sum, count) => sum + count, 0);
  if (added !== 0) {
    const at = onlyChanged(listing, text);
    if (at === undefined || counts[at] + added < 1) return undefined;
    const first = counts.slice(0, at).reduce((sum, count) => sum + count, 0);
    const own = new Set(lines.slice(first + 1, first + (counts[at] += added)));
    // Such a line is a row that has been copied, or has come back.
    if (items.some((item) => own.has(item.row ? marginOf(item.row) + item.row.text : item.label))) return undefined;
  }
  let next = 0;
  for (const [at, item] of items.entries()) {
    if (spend(20)) yield;
    if (counts[at] > 0 && !begins(lines[next], item)) return undefined;
    next += counts[at];
  }
  return counts;
}

/** The row that has changed, if all the text before and after it has not. */
function onlyChanged(listing: Listing, text: string): number | undefined {
  const { length } = listing.text;
  const edit = editBetween(listing.text, text, 0);
  const last = listing.itemAt(editBetween(listing.text, text).start);
  for (let at = listing.itemAt(edit.end); at <= last; at++) {
    if (!listing.items[at]?.row || listing.items[at].row!.isDeleted) continue;
    const { start, end } = listing.rowSpanOf(at);
    const fits = start + length - end <= text.length;
    if (fits && text.startsWith(listing.text.slice(0, start)) && text.endsWith(listing.text.slice(end))) return at;
  }
  return undefined;
}

function* byMargins(listing: Listing, lines: readonly string[], isUndo: boolean): Task<LineCounts> {
  const { items } = listing;
  const starts = new Set(items.map((item) => (item.row ? marginOf(item.row) : item.label)).filter(Boolean));
  const splitOff = new Set(items.flatMap(({ row }) => (row?.text.includes('\n') ? row.text.split('\n').slice(1) : [])));
  const startsItem = (line: string): boolean => starts.has(MARGIN.exec(line)?.[0] ?? line) && !splitOff.has(line);
  const shown = items.filter((item) => (item.row ? !item.row.isDeleted : item.label)).length;
  // Undo, redo and a replace can bring back the rows of deleted lines, and take them out again.
  let surplus = lines.filter(startsItem).length - shown;
  const counts: LineCounts = [];
  let next = 0;
  for (const [at, item] of items.entries()) {
    if (spend(20)) yield;
    const { row } = item;
    let end = next + 1;
    while (row && end < lines.length && !startsItem(lines[end])) end++;
    const isThere = begins(lines[next], item);
    // Rows with no number all have the same margin, so their texts have to tell which one has come or gone.
    const isOwn = isThere && (row?.kind === 'entry' || lines.slice(next, end).join('\n') === BLANK_MARGIN + row?.text);
    const comesBack = row?.isDeleted && (isUndo || row.wasJoined) && surplus > 0 && isOwn;
    const goes = row && !row.isDeleted && ((isUndo && row.wasDeleted) || row.wasJoined) && surplus < 0 && !isOwn;
    if (goes || (row?.isDeleted && !comesBack)) end = next;
    else if (!isThere) throw refusal(listing, lines, at);
    surplus += goes ? 1 : comesBack ? -1 : 0;
    counts.push(end - next);
    next = end;
  }
  if (next < lines.length) throw userError(MOVED);
  return counts;
}

/** Says why the item at `at` is not among `lines` as it should be. */
function refusal(listing: Listing, lines: readonly string[], at: number): Error {
  const before = listing.text.split('\n').slice(0, -1);
  const inItsPlace = lines[countNewlines(listing.text.slice(0, listing.spanOf(at).start))];
  if (lines.length !== before.length || before.includes(inItsPlace)) return userError(MOVED);
  return userError(`${listing.items[at].row ? 'Line numbers' : 'Headings'} in the list cannot be edited`);
}
