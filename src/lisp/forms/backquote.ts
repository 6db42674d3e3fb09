import { descend } from '../data/limits';
import { cadr, cellsOf, headOf } from '../data/lists';
import { Cons, nil, type Value, Vector } from '../data/values';
import { defmacro } from '../eval/define';
import { any } from '../eval/parameters';
import { code, quoted } from '../eval/template';

const LEVEL_CHANGES = new Map<string | undefined, number>([
  ['`', 1],
  [',', -1],
  [',@', -1],
]);

/** Code that builds `form`. `level` counts the backquotes around it that no comma has matched, but for the first. */
function build(form: Value, level: number): Value {
  if (form instanceof Vector) return code`(vconcat ${buildList(code`(${form.items})`, level)})`;
  if (!(form instanceof Cons)) return quoted(form);
  const change = LEVEL_CHANGES.get(headOf(form));
  if (change === undefined) return buildList(form, level);
  return level + change < 0 ? cadr(form) : code`(cons ${quoted(form.car)} ${buildList(form.cdr, level + change)})`;
}

function buildList(list: Value, level: number): Value {
  const all = cellsOf(list);
  // `(a . ,b)` reads as `(a \, b)`.
  const dot = all.findIndex((cell, i) => i > 0 && i === all.length - 2 && headOf(cell) === ',');
  const cells = dot < 0 ? all : all.slice(0, dot);
  const tail = cells.at(-1)?.cdr ?? list;
  return descend(() => {
    const parts = cells.map(({ car }) =>
      level === 0 && headOf(car) === ',@' ? cadr(car) : code`(list ${build(car, level)})`,
    );
    return code`(append ${parts} ${tail === nil ? [] : build(tail, level)})`;
  });
}

defmacro('` backquote', [any], (form) => build(form, 0));
