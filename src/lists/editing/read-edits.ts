// Reads the edited text of a list as edits of its rows, and as excerpts of its sources.
import { runToEnd, spend, type Task } from '../../base/task';
import type { Excerpt, ExcerptRow } from '../../engine/buffer/excerpt';
import type { Listing } from '../listing';
import { shownText } from '../rows/clip';
import type { RowEdit, Section } from '../rows/section';
import { alignRows } from './align-rows';

export type ListEdits = Map<Section, RowEdit[]>;

export function addEdit(edits: ListEdits, section: Section, edit: RowEdit): void {
  if (!edits.has(section)) edits.set(section, []);
  edits.get(section)!.push(edit);
}

/** Throws if any part of the change cannot be written back. */
export function* readEdits(listing: Listing, text: string, isUndo: boolean): Task<ListEdits> {
  const edits: ListEdits = new Map();
  for (const [at, span] of (yield* alignRows(listing, text, isUndo)).entries()) {
    if (spend(10)) yield;
    const item = listing.items[at];
    if (!item.row) continue;
    const wanted = span && text.slice(span.start, span.end);
    if (wanted !== (item.row.isDeleted ? undefined : shownText(item.row))) {
      addEdit(edits, item.section, { index: item.index, text: wanted });
    }
  }
  return edits;
}

/** The runs of rows that are neighbours in their sources. A row that is shown only in part belongs to none. */
export function excerptsOf(listing: Listing, text: string): Excerpt[] {
  const excerpts: Excerpt[] = [];
  let rows: ExcerptRow[] | undefined;
  for (const [at, span] of runToEnd(alignRows(listing, text, false)).entries()) {
    const { row, section } = listing.items[at];
    if (!row || row.clip || listing.items[at - 1]?.row?.line !== row.line - 1) rows = undefined;
    if (!row || row.clip || !span) continue;
    const { language, syntaxTable } = section!.origin.syntax;
    if (!rows) excerpts.push({ language, syntaxTable, rows: (rows = []) });
    rows.push({ ...span, onJoin: () => void (row.wasJoined = true) });
  }
  return excerpts;
}
