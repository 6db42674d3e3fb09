// Merges two edits of the same line: the user's in a list, and somebody else's in the source.
import { diffArrays } from 'diff';
import { type Edit, editBetween } from '../../engine/buffer/span';

/** Words are compared whole, or unrelated texts would seem to share their letters. */
const TOKEN = /[\p{L}\p{N}_]+|[^]/gu;
/** Texts that differ in more tokens count as having one long edit, which is quick to find. */
const MOST_DIFFERENCES = 200;

/** The edits that turn `before` into `after`, in order. */
export function editsBetween(before: string, after: string): Edit[] {
  if (before === after) return [];
  const parts = diffArrays(before.match(TOKEN) ?? [], after.match(TOKEN) ?? [], { maxEditLength: MOST_DIFFERENCES });
  if (!parts) return [editBetween(before, after)];
  const edits: Edit[] = [];
  let at = 0;
  for (const { value, added, removed } of parts) {
    const text = value.join('');
    if ((added || removed) && edits.at(-1)?.end !== at) edits.push({ start: at, end: at, text: '' });
    if (added) edits.at(-1)!.text += text;
    else at += text.length;
    if (removed) edits.at(-1)!.end = at;
  }
  return edits.map(({ start, end, text }) => {
    const inner = editBetween(before.slice(start, end), text);
    return { start: start + inner.start, end: start + inner.end, text: inner.text };
  });
}

/** `edits` are in order and apart. */
export function withEdits(text: string, edits: readonly Edit[]): string {
  const parts = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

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
  const own = editsBetween(base, ours);
  const others = editsBetween(base, theirs).filter(
    (edit) => !own.some((other) => isSameEdit(edit, other) || isTypedAfterTrimmed(base, edit, other)),
  );
  if (others.some((edit) => own.some(({ start, end }) => start < edit.end && edit.start < end))) return undefined;
  // Where both insert, what the user typed stays next to the text that the user saw.
  const inOrder = [...others.filter(({ end }) => end === 0), ...own, ...others.filter(({ end }) => end > 0)];
  inOrder.sort((a, b) => a.start - b.start || a.end - b.end);
  return withEdits(base, inOrder);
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
