// A section made anew from its source's text, for the matches that it had.
import { spend, type Task } from '../../base/task';
import { Buffer } from '../../engine/buffer/buffer';
import { ChangeSet } from '../../engine/buffer/change-set';
import { applyEdits } from '../../engine/buffer/span';
import type { Replaced } from '../../files/writing/outcome';
import { detached, type RowMatch, rowsOf } from '../find-rows';
import type { Row } from './row-walk';
import { type ListedMatch, Section } from './section';

function* sectionLike({ origin, contextLines, title }: Section, text: string, matches: RowMatch[]): Task<Section> {
  return new Section(origin, detached(yield* rowsOf(new Buffer(text), matches, contextLines)), title);
}

function rowMatch({ start, end, text, state, entry: { note, contextLines } }: ListedMatch): RowMatch {
  return { start, end, was: state === 'intact' ? undefined : text, note, contextLines };
}

/** A match that has been replaced stays in the list with its new text, and no later `r` takes it. */
export function* afterReplace(section: Section, { before, edits, isUndo }: Replaced): Task<Section> {
  const changes = ChangeSet.of(edits);
  const after = applyEdits(before, edits);
  yield;
  const back = section.buffer?.text() === after ? changes.invert() : undefined;
  const old = new Buffer(before);
  const matches: RowMatch[] = [];
  for (const listed of section.matchesIn(old, back)) {
    if (spend(50)) yield;
    const isEmpty = listed.start === listed.end;
    const start = Math.max(changes.mapPos(listed.start, !isEmpty), matches.at(-1)?.end ?? 0);
    const end = Math.max(changes.mapPos(listed.end, isEmpty), start);
    // Whole lines that were deleted leave no row.
    if (start === end && changes.touches(listed) && isLineDeleted(old, listed.start, changes)) continue;
    const isIntact = changes.alters(listed)
      ? isUndo && after.slice(start, end) === listed.text
      : listed.state === 'intact';
    matches.push({ ...rowMatch(listed), start, end, was: isIntact ? undefined : listed.text });
  }
  return yield* sectionLike(section, after, matches);
}

function isLineDeleted(old: Buffer, offset: number, changes: ChangeSet): boolean {
  const [start, end] = [old.lineStart(offset), Math.min(old.lineEnd(offset) + 1, old.size)];
  return start < end && changes.mapPos(start) === changes.mapPos(end, true) && old.lineStart(end) === end;
}

/** `contextFor` says how many lines an entry is to have around it. An entry whose line has gone is left out. */
export function* withContext(section: Section, contextFor: (entry: Row) => number | undefined): Task<Section> {
  const buffer = yield* section.origin.read();
  const matches = section
    .matchesIn(buffer)
    .map((listed) => ({ ...rowMatch(listed), contextLines: contextFor(listed.entry) }));
  return yield* sectionLike(section, buffer.text(), matches);
}

/** With the entries of `other` too, which has the same source. */
export function* merged(section: Section, other: Section): Task<Section> {
  const buffer = yield* section.origin.read();
  const matches: RowMatch[] = [];
  for (const listed of [section, other].flatMap((one) => one.matchesIn(buffer)).sort((a, b) => a.start - b.start)) {
    if (listed.start >= (matches.at(-1)?.end ?? 0)) matches.push(rowMatch(listed));
  }
  return yield* sectionLike(section, buffer.text(), matches);
}
