// Building, walking and changing lists.
import { descend, work } from '../data/limits';
import { car, cdr, cellsOf, nthcdr, ORDINALS, setCar, setCdr, toArray, walk } from '../data/lists';
import { error } from '../data/signals';
import { Cons, isList, list, listOf, nil, type Value, Vector } from '../data/values';
import { defun } from '../eval/define';
import { any, cons, fixnum, flag, natural, number, optional, rest, sequence } from '../eval/parameters';
import { add, compare, multiply } from './arithmetic';

defun('car', [any], car);
defun('cdr cl-rest', [any], cdr);
defun('car-safe', [any], (value) => (value instanceof Cons ? value.car : nil));
defun('cdr-safe', [any], (value) => (value instanceof Cons ? value.cdr : nil));
for (let bits = 4; bits < 32; bits++) {
  const path = [...bits.toString(2).slice(1)].map((bit) => (bit === '0' ? 'a' : 'd'));
  const name = `c${path.join('')}r`;
  defun(`${name} cl-${name}`, [any], (value) =>
    path.reduceRight((part, letter) => (letter === 'a' ? car(part) : cdr(part)), value),
  );
}
ORDINALS.forEach((name, index) => defun(`cl-${name} ${name}`, [any], (items) => car(nthcdr(index, items))));

defun('nth', [fixnum, any], (index, items) => car(nthcdr(index, items)));
defun('nthcdr drop', [fixnum, any], nthcdr);
defun('take', [fixnum, any], (count, items) => {
  const taken: Value[] = [];
  for (; taken.length < count && items !== nil; items = cdr(items), work(1)) taken.push(car(items));
  return taken;
});
defun(
  'last',
  [any, optional(fixnum)],
  (items, count = 1) => count >= 0 && nthcdr(cellsOf(items).length - count, items),
);
defun('butlast', [toArray, optional(fixnum)], (items, count = 1) => items.slice(0, Math.max(0, items.length - count)));

/** Cuts the list itself short. */
function shorten(items: Value, length: number): Value {
  const last = cellsOf(items)[length - 1];
  if (last) setCdr(last, nil);
  return length > 0 ? items : nil;
}

defun('nbutlast', [any, optional(fixnum)], (items, count = 1) => shorten(items, toArray(items).length - count));
defun('ntake', [fixnum, any], (count, items) => shorten(items, count));
defun('safe-length', [any], (items) => cellsOf(items).length);
defun('proper-list-p', [any], (items) => walk(items, () => false) === nil && cellsOf(items).length);

defun('cons', [any, any], (first, second) => new Cons(first, second));
defun('list cl-values', [rest(any)], (items) => items);
defun('cl-list*', [any, rest(any)], (first, others) => listOf([first, ...others].slice(0, -1), others.at(-1) ?? first));
defun('ensure-list', [any], (value) => (isList(value) ? value : list(value)));
defun('make-list', [natural, any], function* (length, item) {
  let result: Value = nil;
  for (let i = 0; i < length; i++, work(1)) result = yield new Cons(item, result);
  return result;
});
defun('append', [rest(any)], (parts) => {
  const last = parts.pop() ?? nil;
  return parts.map(sequence).reduceRight((tail, items) => listOf(items, tail), last);
});
defun('number-sequence', [number, optional(number), optional(number)], function* (from, to = from, step = 1) {
  if (compare(from, to) === 0) return [from];
  if (step === 0) throw error('The increment can not be zero');
  const head = new Cons(nil, nil);
  for (let last = head, count = 0; ; count++, work(4)) {
    const next = count > 0 ? add(from, multiply(count, step)) : from;
    if (!(compare(next, to) * compare(step, 0) <= 0)) return head.cdr;
    yield (last = last.cdr = new Cons(next, nil));
  }
});

defun('setcar rplaca', [cons, any], setCar);
defun('setcdr rplacd', [cons, any], setCdr);

export function nconc(lists: readonly Value[]): Value {
  return lists.reduceRight((tail, items) => {
    if (items !== nil) setCdr(cellsOf(cons(items)).at(-1)!, tail);
    return items === nil ? tail : items;
  }, nil);
}

defun('nconc', [rest(any)], (lists) => {
  const last = lists.pop() ?? nil;
  const joined = nconc(lists);
  if (joined !== nil) setCdr(cellsOf(joined).at(-1)!, last);
  return joined === nil ? last : joined;
});

function copyTree(tree: Value, vectors: boolean): Value {
  const copy = (part: Value): Value => descend(() => copyTree(part, vectors));
  if (tree instanceof Vector && vectors) return new Vector(tree.items.map(copy), tree.isRecord);
  if (!(tree instanceof Cons)) return tree;
  const cells = cellsOf(tree);
  return listOf(
    cells.map((cell) => copy(cell.car)),
    copy(cells.at(-1)!.cdr),
  );
}

defun('copy-tree', [any, flag], copyTree);
defun('flatten-tree flatten-list', [any], (tree) => {
  const leaves: Value[] = [];
  for (const waiting = [tree]; waiting.length > 0; work(2)) {
    const part = waiting.pop()!;
    if (part instanceof Cons) waiting.push(part.cdr, part.car);
    else if (part !== nil) leaves.push(part);
  }
  return leaves;
});
