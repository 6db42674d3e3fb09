// Parts of a text, and edits of them.
import { isHighSurrogate, isLowSurrogate } from '../characters/code-points';

/** A part of a text, in UTF-16 units from 0. */
export interface Span {
  start: number;
  end: number;
}

export function spanBetween(a: number, b: number): Span {
  return { start: Math.min(a, b), end: Math.max(a, b) };
}

/** One replacement that turns a text into another: `start` to `end` gives way to `text`. */
export interface Edit extends Span {
  text: string;
}

/** `edits` are in order and apart. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const edited = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return edited.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

/** The smallest edit from `before` to `after` that splits no character. Of equals, the one that ends nearest `near`. */
export function editBetween(before: string, after: string, near = before.length): Edit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  const growTail = (most: number): void => {
    while (tail < most && before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)) {
      tail++;
    }
  };
  growTail(Math.min(shorter, before.length - near));
  while (head < shorter - tail && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  growTail(shorter - head);
  if (head > 0 && isHighSurrogate(before.charCodeAt(head - 1))) head--;
  if (tail > 0 && isLowSurrogate(before.charCodeAt(before.length - tail))) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}
