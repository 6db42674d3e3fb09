// Whitespace, indentation and the order of lines.
import type { Span } from '../../../engine/buffer/span';
import { downcase } from '../../../engine/characters/case';
import { work } from '../data/limits';
import { type Eval, nil, t } from '../data/values';
import { defun, defvar } from '../eval/define';
import { any, fixnum, flag, maybe, natural, optional, position } from '../eval/parameters';
import { now } from '../eval/state';
import { isSet } from '../eval/variables';
import { compareTexts } from '../library/sorting';
import { repeated } from '../library/strings';
import { here, offsetNear } from './current-buffer';
import { insert, remove, transform } from './insertion';
import { columnAt, isBlank, tabWidth, walkLine } from './lines';
import { endOfRun } from './motion';

function* blanksAround(): Eval<Span> {
  return { start: yield* endOfRun(-1, isBlank), end: yield* endOfRun(1, isBlank) };
}

defun('delete-horizontal-space', [flag], function* (onlyBefore) {
  const { start, end } = yield* blanksAround();
  remove({ start, end: onlyBefore ? here().point : end });
});
defun('just-one-space', [optional(fixnum)], function* (count = 1) {
  remove(yield* blanksAround());
  insert(repeated(32, Math.abs(count)));
});
defun('delete-trailing-whitespace', [optional(position), optional(position)], function* (from = 1, to) {
  const buffer = here();
  const end = buffer.marker(offsetNear(to ?? Number.MAX_SAFE_INTEGER));
  for (let at = offsetNear(from); at <= end.position; work(2)) {
    const lineEnd = buffer.lineEnd(at);
    const start = yield* endOfRun(-1, isBlank, lineEnd, at);
    if (lineEnd > end.position) break;
    remove({ start, end: lineEnd });
    at = start + 1;
    yield nil;
  }
  if (to !== undefined || buffer.pointMax < buffer.size) return;
  const blankLines = yield* endOfRun(-1, (code) => code === 10, buffer.size);
  if (blankLines < buffer.size) remove({ start: blankLines + 1, end: buffer.size });
});

function* indentTo(goal: number, least = 0): Eval<number> {
  const column = yield* columnAt(here().point);
  const [end, tab] = [Math.max(goal, column + least), tabWidth()];
  const tabs = isSet('indent-tabs-mode') ? Math.floor(end / tab) - Math.floor(column / tab) : 0;
  insert(repeated(9, tabs) + repeated(32, tabs > 0 ? end % tab : end - column));
  return end;
}

defun('indent-to indent-to-column', [fixnum, optional(natural)], indentTo);
defun('move-to-column', [natural, maybe], function* (goal, force) {
  const [offset, column] = yield* walkLine(here().point, here().pointMax, goal);
  here().point = offset;
  return column < goal && force === t ? indentTo(goal) : column;
});

/** Rearranges the lines between two positions. */
function withLines(from: number, to: number, change: (lines: string[]) => string[]): void {
  transform(now.buffer.span(from, to), (text) => {
    const ending = text.endsWith('\n') ? '\n' : '';
    const lines = text.slice(0, text.length - ending.length).split('\n');
    work(4 * lines.length);
    return change(lines).join('\n') + ending;
  });
}

defvar('sort-fold-case', () => nil);
defun('sort-lines', [any, position, position], (reverse, from, to) => {
  const keyOf = isSet('sort-fold-case') ? downcase : String;
  withLines(from, to, (lines) => lines.sort((a, b) => compareTexts(keyOf(a), keyOf(b)) * (reverse === nil ? 1 : -1)));
});
defun('reverse-region', [position, position], (from, to) => withLines(from, to, (lines) => lines.reverse()));
defun('delete-duplicate-lines', [position, position], (from, to) => {
  let deleted = 0;
  withLines(from, to, (lines) => {
    const kept = [...new Set(lines)];
    deleted = lines.length - kept.length;
    return kept;
  });
  return deleted;
});
