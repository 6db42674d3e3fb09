// Columns, and moving by them.
import { blanksBetween, EMACS_TABS, type Tabs } from '../../engine/buffer/columns';
import { charWidth } from '../../engine/characters/width';
import { checkLength } from '../data/limits';
import { signal } from '../data/signals';
import { type Eval, nameOf, nil, t } from '../data/values';
import { defun, defvar } from '../eval/define';
import { fixnum, maybe, natural, optional } from '../eval/parameters';
import { now } from '../eval/state';
import { isSet, setNamed, valueNamed } from '../eval/variables';
import { currentDocument, here } from './current-buffer';
import { insert, replaceSpan } from './insertion';
import { isBlank, lineAhead } from './lines';
import { DIRECTIONS, endOfRun } from './motion';

/** Asking the editor is slow, and a loop may want the tab width for every line. */
function documentTabs(): Tabs {
  const known = now.tabs.get(now.buffer) ?? currentDocument()?.tabs ?? EMACS_TABS;
  now.tabs.set(now.buffer, known);
  return known;
}

defvar('tab-width', () => documentTabs().width, { perBuffer: true });
defvar('indent-tabs-mode', () => documentTabs().inserted, { perBuffer: true });

export function tabs(): Tabs {
  return { width: natural(valueNamed('tab-width')) || 8, inserted: isSet('indent-tabs-mode') };
}

/** The tabs and spaces that lead from one column to another. */
export function blanks(from: number, to: number): string {
  checkLength(to - from);
  return blanksBetween(from, to, tabs());
}

/** Walks the line of `from` up to the offset `limit` or the column `goal`, and gives the offset and column reached. */
export function* walkLine(from: number, limit: number, goal = Infinity): Eval<[number, number]> {
  const { width } = tabs();
  let column = 0;
  const passes = (code: number): boolean => {
    if (code === 10 || column >= goal) return false;
    column += code === 9 ? width - (column % width) : charWidth(code);
    return true;
  };
  return [yield* endOfRun(1, passes, here().lineStart(from), limit), column];
}

export function* columnAt(offset: number): Eval<number> {
  return (yield* walkLine(offset, offset))[1];
}

/** Where the blanks end that start the line of `offset`. */
export function indentationEnd(offset = here().point): Eval<number> {
  return endOfRun(1, isBlank, here().lineStart(offset));
}

export function* indentTo(goal: number, least = 0): Eval<number> {
  const column = yield* columnAt(here().point);
  const end = Math.max(goal, column + least);
  insert(blanks(column, end));
  return end;
}

defun('current-column', [], () => columnAt(here().point));
defun('current-indentation', [], function* () {
  return yield* columnAt(yield* indentationEnd());
});
defun('back-to-indentation', [], function* () {
  here().point = yield* indentationEnd();
});
for (const [direction, sign] of DIRECTIONS) {
  defun(`${direction}-to-indentation`, [optional(fixnum)], function* (count = 1) {
    const [line] = yield* lineAhead(sign * count);
    here().point = yield* endOfRun(1, isBlank, line);
    return here().point - line;
  });
}

defun('indent-to indent-to-column', [fixnum, optional(natural)], indentTo);
defun('move-to-column', [natural, maybe], function* (goal, force) {
  const [offset, column] = yield* walkLine(here().point, here().pointMax, goal);
  here().point = offset;
  if (force !== nil && column > goal && here().charBefore() === 9) {
    const spaces = ' '.repeat(goal - (yield* columnAt(offset - 1)));
    replaceSpan({ start: offset - 1, end: offset }, spaces + blanks(goal, column));
    here().point = offset - 1 + spaces.length;
    return goal;
  }
  return column < goal && force === t ? indentTo(goal) : column;
});

defvar('temporary-goal-column', () => 0);
for (const [name, sign] of Object.entries({ 'next-line': 1, 'previous-line': -1 })) {
  defun(name, [optional(fixnum), maybe], function* (count = 1) {
    const buffer = here();
    const keepsGoal = /^(next|previous)-line$/.test(nameOf(valueNamed('last-command')) ?? '');
    if (!keepsGoal) setNamed('temporary-goal-column', yield* columnAt(buffer.point));
    const [line, missing] = yield* lineAhead(sign * count);
    buffer.point = line;
    if (missing > 0) throw signal(sign * count > 0 ? 'end-of-buffer' : 'beginning-of-buffer');
    [buffer.point] = yield* walkLine(line, buffer.pointMax, natural(valueNamed('temporary-goal-column')));
  });
}
