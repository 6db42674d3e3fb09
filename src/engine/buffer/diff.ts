// A formatter, or a file that is read again, may replace a long text by one that hardly differs. Markers can follow
// such an edit only once it is split into the real differences.
import { diffArrays } from 'diff';
import { ChangeSet } from './change-set';
import { type Edit, editBetween } from './span';

/** Past these the texts count as wholly different. */
const MOST_DIFFERENCES = 1000;
const MOST_MILLISECONDS = 50;
const LONGEST_BY_WORDS = 500_000;

const LINES = /[^\n]*\n|[^\n]+/g;
const WORDS = /[\p{L}\p{N}_]+|[^]/gu;

/** Small edits that turn `before` into `after`. They are in order and apart, and in offsets of `before`. */
export function differences(before: string, after: string): Edit[] {
  if (before === after) return [];
  const deadline = Date.now() + MOST_MILLISECONDS;
  return [withWholeLines(before, editBetween(before, after))]
    .flatMap((edit) => split(before, edit, LINES, deadline))
    .map((edit) => least(before, edit))
    .flatMap((edit) => (edit.end - edit.start > LONGEST_BY_WORDS ? edit : split(before, edit, WORDS, deadline)));
}

export function changesBetween(before: string, after: string): ChangeSet {
  return ChangeSet.of(differences(before, after));
}

/** Cut in the middle, `a` and a new line `ab` above it would pass for `a` grown to `ab`, and a new line below. */
function withWholeLines(before: string, edit: Edit): Edit {
  if (!edit.text.includes('\n') && !before.slice(edit.start, edit.end).includes('\n')) return edit;
  const start = edit.start > 0 ? before.lastIndexOf('\n', edit.start - 1) + 1 : 0;
  const end = before.indexOf('\n', edit.end) + 1 || before.length;
  return { start, end, text: before.slice(start, edit.start) + edit.text + before.slice(edit.end, end) };
}

function least(before: string, { start, end, text }: Edit): Edit {
  const edit = editBetween(before.slice(start, end), text);
  return { start: start + edit.start, end: start + edit.end, text: edit.text };
}

function split(before: string, edit: Edit, tokens: RegExp, deadline: number): Edit[] {
  const timeout = deadline - Date.now();
  if (edit.start === edit.end || !edit.text || timeout <= 0) return [edit];
  const tokensOf = (text: string): string[] => text.match(tokens) ?? [];
  const old = before.slice(edit.start, edit.end);
  const parts = diffArrays(tokensOf(old), tokensOf(edit.text), { maxEditLength: MOST_DIFFERENCES, timeout });
  if (!parts) return [edit];
  const edits: Edit[] = [];
  let at = edit.start;
  for (const { added, removed, value } of parts) {
    const text = value.join('');
    if ((added || removed) && edits.at(-1)?.end !== at) edits.push({ start: at, end: at, text: '' });
    if (added) edits.at(-1)!.text += text;
    else at += text.length;
    if (removed) edits.at(-1)!.end = at;
  }
  return edits;
}
