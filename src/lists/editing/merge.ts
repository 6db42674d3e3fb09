// Merges two edits of the same line: the user's in a list, and somebody else's in the source.
import { differences } from '../../engine/buffer/diff';
import { applyEdits, type Edit } from '../../engine/buffer/span';

/** Whether `after` is `before`, but perhaps for blanks that have gone from the ends of lines. */
export function isSameOrTrimmed(before: string, after: string): boolean {
  if (before === after) return true;
  const [old, now] = [before.split('\n'), after.split('\n')];
  const isTrimmed = (line: string, index: number): boolean =>
    line.startsWith(now[index]) && /^[ \t]*$/.test(line.slice(now[index].length));
  return old.length === now.length && old.every(isTrimmed);
}

/** `base` with the edits that made `ours` of it and those that made `theirs`. Undefined if they overlap. */
export function merge(base: string, ours: string, theirs: string): string | undefined {
  if (theirs === base || theirs === ours) return ours;
  const own = differences(base, ours);
  const others = differences(base, theirs).filter(
    (edit) => !own.some((other) => isSameEdit(edit, other) || isTypedAfterTrimmed(base, edit, other)),
  );
  if (others.some((edit) => own.some(({ start, end }) => start < edit.end && edit.start < end))) return undefined;
  // Where both insert, what the user typed stays next to the text that the user saw.
  const inOrder = [...others.filter(({ end }) => end === 0), ...own, ...others.filter(({ end }) => end > 0)];
  inOrder.sort((a, b) => a.start - b.start || a.end - b.end);
  return applyEdits(base, inOrder);
}

function isSameEdit(a: Edit, b: Edit): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

/** Saving can trim the space that the user typed before a pause. The next word still needs it. */
function isTypedAfterTrimmed(base: string, theirs: Edit, ours: Edit): boolean {
  const blanks = theirs.text ? undefined : /^[ \t]+(?=\n|$)/.exec(base.slice(theirs.start))?.[0];
  if (!blanks) return false;
  const lineEnd = theirs.start + blanks.length;
  return theirs.end <= lineEnd && ours.end > theirs.start && ours.start <= lineEnd;
}
