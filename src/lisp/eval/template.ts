// Lisp code with holes, in which macros write their expansions.
import { cellsOf } from '../data/lists';
import { Cons, listOf, nil, Sym, type Value } from '../data/values';
import { readOne } from '../text/reader';

/** An array is spliced in. */
type Filling = Value | readonly Value[];

const HOLE = /^\$(\d+)$/;
const parsed = new WeakMap<TemplateStringsArray, Value>();

export function code(parts: TemplateStringsArray, ...fillings: Filling[]): Value {
  if (!parsed.has(parts)) parsed.set(parts, readOne(parts.reduce((text, part, i) => `${text} $${i - 1} ${part}`)));
  return fill(parsed.get(parts)!, fillings) as Value;
}

function fill(form: Value, fillings: readonly Filling[]): Filling {
  const hole = form instanceof Sym && HOLE.exec(form.name);
  if (hole) return fillings[Number(hole[1])];
  return form instanceof Cons ? listOf(cellsOf(form).flatMap(({ car }) => fill(car, fillings))) : form;
}

/** A variable that the user's code cannot name. */
export function temporary(name = 'value'): Sym {
  return new Sym(name);
}

export function quoted(value: Value = nil): Value {
  return code`(quote ${value})`;
}
