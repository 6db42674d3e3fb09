// A section as it is once a replace across files, or its undoing, has changed its source.
import { spend, type Task } from '../../base/task';
import { Buffer } from '../../engine/buffer/buffer';
import { ChangeSet } from '../../engine/buffer/change-set';
import { applyEdits } from '../../engine/buffer/span';
import type { Replaced } from '../../files/writing/outcome';
import { detached, type RowMatch, rowsOf } from '../find-rows';
import { Section } from './section';

/** A match that has been replaced stays in the list with its new text, and no later `r` takes it. */
export function* afterReplace(section: Section, { before, edits, isUndo }: Replaced): Task<Section> {
  const changes = ChangeSet.of(edits);
  const after = applyEdits(before, edits);
  yield;
  const back = section.buffer?.text() === after ? changes.invert() : undefined;
  const matches: RowMatch[] = [];
  for (const listed of section.matchesIn(new Buffer(before), back)) {
    if (spend(50)) yield;
    const { text } = listed;
    const isEmpty = listed.start === listed.end;
    const start = Math.max(changes.mapPos(listed.start, !isEmpty), matches.at(-1)?.end ?? 0);
    const end = Math.max(changes.mapPos(listed.end, isEmpty), start);
    // Whole lines that were deleted leave no row.
    if (start === end && !isEmpty && text.endsWith('\n') && (before[listed.start - 1] ?? '\n') === '\n') continue;
    const isIntact = changes.alters(listed) ? isUndo && after.slice(start, end) === text : listed.state === 'intact';
    matches.push({ start, end, was: isIntact ? undefined : text });
  }
  const findings = yield* rowsOf(new Buffer(after), matches, section.contextLines);
  return new Section(section.origin, detached(findings), section.title);
}
