// Reads the edited text of a list as edits of its rows.
import { userError } from '../../base/errors';
import { countNewlines } from '../../base/line-ends';
import { spend, type Task } from '../../base/task';
import { BLANK_MARGIN, type Listing, marginOf } from '../listing';
import type { RowEdit, Section } from '../rows/section';

export type ListEdits = Map<Section, RowEdit[]>;

const MARGIN = /^[ \d]{7,}:/;
const MOVED = 'Rows cannot be moved, copied or joined; C-c C-d deletes a line';

export function addEdit(edits: ListEdits, section: Section, edit: RowEdit): void {
  if (!edits.has(section)) edits.set(section, []);
  edits.get(section)!.push(edit);
}

/** Throws if any part of the change cannot be written back. A line with no margin was split off the row above it. */
export function* readEdits(listing: Listing, text: string, isUndo: boolean): Task<ListEdits> {
  const edits: ListEdits = new Map();
  const { items } = listing;
  const lines = text.split('\n');
  const labels = new Set(items.flatMap((item) => (item.row || !item.label ? [] : [item.label])));
  const startsItem = (line: string): boolean => MARGIN.test(line) || labels.has(line);
  const shown = items.filter((item) => (item.row ? !item.row.isDeleted : item.label)).length;
  // Undo and redo can bring back the rows of deleted lines, and take them out again.
  let surplus = lines.filter(startsItem).length - shown;
  if (lines.pop()) throw userError('Nothing can be added at the end of the list');
  let next = 0;
  for (const [at, item] of items.entries()) {
    if (spend(20)) yield;
    const line = lines[next] as string | undefined;
    if (!item.row) {
      if (line !== item.label) throw refusal(listing, lines, at);
      next++;
      continue;
    }
    const { row, section, index } = item;
    const margin = marginOf(row);
    let end = next + 1;
    while (end < lines.length && !startsItem(lines[end])) end++;
    const wanted = line?.startsWith(margin) ? lines.slice(next, end).join('\n').slice(margin.length) : undefined;
    // Rows with no number all have the same margin, so their texts have to tell which one has come or gone.
    const isOwn = wanted !== undefined && (margin !== BLANK_MARGIN || wanted === row.text);
    const comesBack = isUndo && row.isDeleted && surplus > 0 && isOwn;
    const goesAgain = isUndo && row.wasDeleted && !row.isDeleted && surplus < 0 && !isOwn;
    if (goesAgain) {
      surplus++;
      addEdit(edits, section, { index, text: undefined });
    } else if (comesBack || !row.isDeleted) {
      if (wanted === undefined) throw refusal(listing, lines, at);
      if (comesBack) surplus--;
      if (comesBack || wanted !== row.text) addEdit(edits, section, { index, text: wanted });
      next = end;
    }
  }
  if (next < lines.length) throw userError(MOVED);
  return edits;
}

/** Says why the item at `at` is not among `lines` as it should be. */
function refusal(listing: Listing, lines: readonly string[], at: number): Error {
  const before = listing.text.split('\n').slice(0, -1);
  const inItsPlace = lines[countNewlines(listing.text.slice(0, listing.spanOf(at).start))];
  if (lines.length !== before.length || before.includes(inItsPlace)) return userError(MOVED);
  return userError(`${listing.items[at].row ? 'Line numbers' : 'Headings'} in the list cannot be edited`);
}
