// Taking rows out of a list. Their sources stay as they are.
import { userError } from '../base/errors';
import { spend, type Task } from '../base/task';
import { counted } from '../base/wording';
import type { Span } from '../engine/buffer/span';
import { searchText } from '../engine/regexp/search-text';
import type { Regexp } from '../engine/regexp/types';
import type { MatchSource } from '../engine/search/matches';
import { matchSource } from '../engine/search/query';
import { spansOf } from '../engine/search/scope';
import type { Context } from '../interaction/frontend';
import { readQuery, showSpans } from '../queries/read-query';
import { chosenItems } from './chosen-items';
import { totalOf } from './headings';
import type { OccurList } from './list';
import { type Listing, textOf } from './listing';
import { movePoint, thisList } from './lists';
import { merged } from './rows/rebuild';
import type { Row } from './rows/row-walk';
import type { Section } from './rows/section';

/** Drops the entry at point or those selected, and on a heading all of its file. */
export function* dropChosen(context: Context): Task {
  const list = thisList(context);
  list.checkComplete();
  yield* list.stopEditing();
  const { listing } = list;
  const chosen = chosenItems(context, listing);
  const entries = chosen.flatMap((at) => listing.entryOf(at) ?? []).map((at) => listing.items[at].row!);
  // A selection that runs over a heading may end before its file does.
  const wholeFiles = entries.length > 0 ? [] : chosen.map((at) => listing.items[at]).filter(({ row }) => !row);
  const dropped = [...entries, ...wholeFiles.flatMap(({ section }) => section?.rows ?? [])];
  if (dropped.length === 0) throw userError('No occurrence on this line');
  yield* drop(context, list, new Set(dropped.filter(({ kind }) => kind === 'entry')));
}

/** `keep-lines` and `flush-lines` in a list. They look at the sources' text, and not at numbers and headings. */
export function* dropByRegexp(context: Context, list: OccurList, keepsMatching: boolean): Task {
  const { buffer, settings, frontend } = context;
  list.checkComplete();
  const { listing } = list;

  function* doomed({ regexp }: MatchSource<Regexp>, ranges: Span[]): Task<number[]> {
    const found = new Set<number>();
    for (const { start, end } of ranges) {
      for (let at = listing.itemAt(start); at < listing.items.length && listing.spanOf(at).start < end; at++) {
        if (spend(20)) yield;
        if (listing.entryOf(at) !== at) continue;
        const matches = (yield* searchText(regexp, entryText(listing, at), 0)) !== null;
        if (matches !== keepsMatching) found.add(at);
      }
    }
    return [...found];
  }

  function* preview(source: MatchSource<Regexp>, ranges: Span[]): Task {
    const entries = yield* doomed(source, ranges);
    showSpans(
      context,
      'preview',
      entries.map((at) => listing.rowSpanOf(at)),
    );
    frontend.message(`${counted(entries.length, 'row')} would be dropped`);
  }

  const prompt = `${keepsMatching ? 'Keep' : 'Flush'} rows containing match for regexp`;
  const query = yield* readQuery(context, { prompt, preview, scope: 'rest' });
  const entries = yield* doomed(matchSource(query, buffer, settings), spansOf(query.scope, buffer));
  yield* drop(context, list, new Set(entries.map((at) => listing.items[at].row!)));
}

function entryText(listing: Listing, entry: number): string {
  const lines: string[] = [];
  for (let at = entry; listing.entryOf(at) === entry; at++) lines.push(listing.items[at].row!.text);
  return lines.join('\n');
}

/** Point goes to the first entry that is left after it, or else to the last. */
function* drop({ buffer, frontend }: Context, list: OccurList, entries: ReadonlySet<Row>): Task {
  const { contents, listing } = list;
  const above = listing.items.slice(0, listing.itemAt(buffer.regions()[0]?.start ?? buffer.point));
  const order = above.filter(({ row }) => row?.kind === 'entry' && !entries.has(row)).length;
  const staysAtTop = above.length === 0;
  const isOnHeading = !listing.items[above.length]?.row;
  buffer.deactivateMark();
  const sections = contents.sections.map((section) => keeping(section, (entry) => !entries.has(entry)));
  const taken = contents.sections
    .filter((old, at) => old !== sections[at])
    .map((old) => keeping(old, (entry) => entries.has(entry)));
  const dropped = taken.length > 0 ? [...(contents.dropped ?? []), taken] : contents.dropped;
  yield* list.update({ ...contents, sections, dropped }, true);
  const { items } = list.listing;
  const left = [...items.keys()].filter((at) => items[at].row?.kind === 'entry');
  let at = staysAtTop ? 0 : (left[order] ?? left.at(-1) ?? 0);
  // After a file has gone, the next one is as easy to drop.
  if (isOnHeading && order < left.length) while (at > 0 && items[at].row) at--;
  buffer.point = list.listing.matchesIn(at, 1)[0]?.start ?? list.listing.spanOf(at).start;
  frontend.message(`Dropped ${counted(entries.size, 'row')}; u brings ${entries.size === 1 ? 'it' : 'them'} back`);
}

/** Brings back the rows that were last dropped, as their lines are now. */
export function* undoDrop(context: Context): Task {
  const list = thisList(context);
  yield* list.stopEditing();
  const { contents } = list;
  const taken = new Map(contents.dropped?.at(-1)?.map((section) => [section.origin, section]));
  if (taken.size === 0) throw userError('No dropped row to bring back');
  const sections: Section[] = [];
  for (const one of contents.sections)
    sections.push(taken.has(one.origin) ? yield* merged(one, taken.get(one.origin)!) : one);
  const before = list.listing.items;
  yield* list.update({ ...contents, sections, dropped: contents.dropped!.slice(0, -1) }, true);
  const { listing } = list;
  const back = listing.items.findIndex((item, at) => item.row && textOf(item) !== (before[at] && textOf(before[at])));
  if (back >= 0) movePoint(context, list, listing.matchesIn(back, 1)[0]?.start ?? listing.spanOf(back).start);
  const count = Math.max(0, totalOf(sections).entryCount - totalOf(contents.sections).entryCount);
  const lost = totalOf([...taken.values()]).entryCount - count;
  context.frontend.message(
    `Brought back ${counted(count, 'row')}${lost > 0 ? `; ${lost} could not be found any more` : ''}`,
  );
}

/** An entry's context goes with it, unless it is also that of an entry that stays. */
function keeping(section: Section, keeps: (entry: Row) => boolean): Section {
  const { rows } = section;
  if (rows.every((row) => row.kind !== 'entry' || keeps(row))) return section;
  const kept = new Set<number>();
  const keepContext = (from: number, step: number, count: number): void => {
    const isNear = (at: number): boolean => Math.abs(rows[at].line - rows[from].line) <= count;
    for (let at = from + step; rows[at]?.kind === 'context' && isNear(at); at += step) kept.add(at);
  };
  for (const [first, row] of rows.entries()) {
    if (row.kind !== 'entry' || !keeps(row)) continue;
    const { contextLines = section.contextLines } = row;
    let last = first;
    for (kept.add(first); rows[last + 1]?.kind === 'continuation';) kept.add(++last);
    keepContext(first, -1, Math.abs(contextLines));
    keepContext(last, 1, contextLines);
  }
  return section.filter((index) => kept.has(index));
}
