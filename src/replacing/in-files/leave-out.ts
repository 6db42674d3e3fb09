// Leaving some changes out of a plan.
import { partitionPoint } from '../../base/binary-search';
import { ChangeSet } from '../../engine/buffer/change-set';
import { applyEdits, type Edit, type Span } from '../../engine/buffer/span';
import type { DiffCursor } from '../../interaction/ports/diffs';
import type { FilePlan } from '../../files/writing/writer';

/** Where each edit is on one side of the diff. */
function spansOn(side: DiffCursor['side'], edits: readonly Edit[]): readonly Span[] {
  return side === 'before' ? edits : ChangeSet.of(edits).invert().changes;
}

/** Those that the cursor or the selection touches, or else all on the cursor's line. */
export function editsAt({ before, edits }: FilePlan, cursor: DiffCursor): Edit[] {
  const text = cursor.side === 'before' ? before : applyEdits(before, edits);
  const spans = spansOn(cursor.side, edits);
  // A change that ends with a line end is not on the next line.
  const lastOf = ({ start, end }: Span): number => (start < end && text[end - 1] === '\n' ? end - 1 : end);
  const touching = (span: Span): Edit[] =>
    edits.filter((_, index) => spans[index].start <= lastOf(span) && lastOf(spans[index]) >= span.start);
  const own = touching(cursor);
  const lineStart = cursor.start > 0 ? text.lastIndexOf('\n', cursor.start - 1) + 1 : 0;
  return own.length > 0
    ? own
    : touching({ start: lineStart, end: text.indexOf('\n', cursor.start) + 1 || text.length });
}

/** `edits` are some of the plan's, in order. */
export function without(plan: FilePlan, edits: readonly Edit[]): FilePlan {
  const isLeftOut = (offset: number): boolean =>
    edits[partitionPoint(edits.length, (index) => edits[index].end < offset)]?.start <= offset;
  const starts = plan.starts!.filter((start) => !isLeftOut(start));
  const out = new Set(edits);
  return { ...plan, edits: plan.edits.filter((edit) => !out.has(edit)), count: starts.length, starts };
}

/** Where on one side the first change from `offset` of the old text on is, or else the last. */
export function nextChange({ edits }: FilePlan, side: DiffCursor['side'], offset: number): number {
  return spansOn(side, edits).at(edits.findIndex(({ start }) => start >= offset))!.start;
}
