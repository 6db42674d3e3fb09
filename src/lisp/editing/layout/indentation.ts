// Shifting lines sideways, and changing between tabs and spaces.
import { blanksBetween } from '../../../engine/buffer/columns';
import { editBetween } from '../../../engine/buffer/span';
import { work } from '../../data/limits';
import { type Eval, nil } from '../../data/values';
import { defun, defvar } from '../../eval/define';
import { maybe, natural, position, prefixNumber } from '../../eval/parameters';
import { now } from '../../eval/state';
import { blanks, columnAt, indentationEnd, tabs } from '../columns';
import { here } from '../current-buffer';
import { deleteAndInsert, insertAt, remove } from '../insertion';
import { isBlank, nextLine } from '../lines';
import { endOfRun } from '../motion';

defvar('standard-indent', () => 4);

defun('indent-line-to', [natural], function* (goal) {
  const buffer = here();
  const [start, end] = [buffer.lineStart(), yield* indentationEnd()];
  buffer.point = end;
  if ((yield* columnAt(end)) === goal) return;
  const edit = editBetween(buffer.substring(start, end), blanks(0, goal));
  deleteAndInsert({ start: start + edit.start, end: start + edit.end }, edit.text);
  buffer.point = yield* indentationEnd();
});

defun('indent-rigidly', [position, position, prefixNumber, maybe], function* (from, to, shift) {
  const buffer = here();
  const span = now.buffer.span(from, to);
  const limit = buffer.marker(from <= to ? span.end : span.start);
  const first = buffer.lineStart(span.start) === span.start ? span.start : nextLine(span.start);
  for (let line = first; line < limit.position; line = nextLine(line), work(4)) {
    const end = yield* indentationEnd(line);
    const indentation = end === buffer.lineEnd(end) ? '' : blanks(0, (yield* columnAt(end)) + shift);
    // Markers at the start of the line stay there, so that the region still holds whole lines.
    insertAt(line, indentation);
    remove({ start: line + indentation.length, end: end + indentation.length });
    yield nil;
  }
});

/** Writes each run of characters that pass `test` anew, as `write` has it for the columns that it spans. */
function* rewriteRuns(
  from: number,
  to: number,
  test: (code: number) => boolean,
  write: (from: number, to: number, length: number) => string | undefined,
): Eval<void> {
  const span = now.buffer.span(from, to);
  const limit = here().marker(span.end);
  let start = span.start;
  while ((start = yield* endOfRun(1, (code) => !test(code), start, limit.position)) < limit.position) {
    const end = yield* endOfRun(1, test, start, limit.position);
    const text = write(yield* columnAt(start), yield* columnAt(end), end - start) ?? here().substring(start, end);
    if (text !== here().substring(start, end)) deleteAndInsert({ start, end }, text);
    start += text.length;
  }
}

defun('untabify', [position, position, maybe], (from, to) =>
  rewriteRuns(
    from,
    to,
    (code) => code === 9,
    (start, end) => ' '.repeat(end - start),
  ),
);
defun('tabify', [position, position, maybe], (from, to) =>
  rewriteRuns(from, to, isBlank, (start, end, length) =>
    length > 1 ? blanksBetween(start, end, { ...tabs(), inserted: true }) : undefined,
  ),
);
