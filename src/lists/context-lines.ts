// `+` and `-`: more and fewer lines around the entries of a list.
import { userError } from '../base/errors';
import { inBatches } from '../base/run-tasks';
import type { Task } from '../base/task';
import type { Context } from '../interaction/frontend';
import { type Note, noteFor, showNotes } from '../files/notes';
import { chosenItems } from './chosen-items';
import type { Item, Listing } from './listing';
import { movePoint, thisList } from './lists';
import { withContext } from './rows/rebuild';
import type { Row } from './rows/row-walk';
import type { Section } from './rows/section';

const entriesOf = ({ rows }: Section): Row[] => rows.filter(({ kind }) => kind === 'entry');

/** A row stands for the nearest entry, and a heading for all of its file. */
function entriesAt(listing: Listing, at: number): Row[] {
  const { row, section }: Partial<Item> = listing.items[listing.entryOf(at) ?? at] ?? {};
  if (!row || row.kind === 'entry') return row ? [row] : section ? entriesOf(section) : [];
  const distance = ({ line }: Row): number => Math.abs(line - row.line);
  return [entriesOf(section!).reduce((nearest, entry) => (distance(entry) < distance(nearest) ? entry : nearest))];
}

/** With a prefix argument, and on the list's first line, it is for all the entries. */
export function* changeContext(context: Context, by: 1 | -1): Task {
  const list = thisList(context);
  list.checkComplete();
  yield* list.stopEditing();
  const { contents, listing } = list;
  const here = listing.itemAt(context.buffer.point);
  const all = contents.sections.flatMap(entriesOf);
  const isForAll = context.prefix !== undefined || (here === 0 && context.buffer.regions().length === 0);
  const chosen = new Set(isForAll ? all : chosenItems(context, listing).flatMap((at) => entriesAt(listing, at)));
  if (chosen.size === 0) throw userError('No occurrence on this line');
  const notes: Note[] = [];

  function* changed(section: Section): Task<Section> {
    const now = ({ contextLines = section.contextLines }: Row): number => Math.abs(contextLines);
    const changes = (entry: Row): boolean => chosen.has(entry) && now(entry) + by >= 0;
    if (!section.rows.some(changes)) return section;
    try {
      return yield* withContext(section, (entry) => (changes(entry) ? now(entry) + by : entry.contextLines));
    } catch (error) {
      notes.push(noteFor(section.origin, error));
      return section;
    }
  }

  const sections = yield* inBatches(contents.sections, changed);
  showNotes(context.ports, notes, 'not read');
  if (notes.length === 0 && sections.every((section, at) => section === contents.sections[at]))
    throw userError('There are no lines around it to hide');
  const order = listing.items[here]?.row ? all.indexOf(entriesAt(listing, here)[0]) : undefined;
  const heading = contents.sections.indexOf(listing.items[here]?.section as Section);
  yield* list.update({ ...contents, sections }, true);
  const row = order === undefined ? undefined : sections.flatMap(entriesOf)[order];
  const at = list.listing.items.findIndex((item) => (row ? item.row === row : item.section === sections[heading]));
  movePoint(context, list, list.listing.matchesIn(at, 1)[0]?.start ?? list.listing.spanOf(Math.max(0, at)).start);
}
