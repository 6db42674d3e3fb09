// What lists, vectors and strings have in common.
import { remember } from '../data/journal';
import { allocate, checkLength, work } from '../data/limits';
import { car, cellsOf, findCell, nthcdr, setCar, setCdr } from '../data/lists';
import { codeOf } from '../data/raw-bytes';
import { error, outOfRange, wrongType } from '../data/signals';
import { Cons, type Eval, isList, listOf, nil, Str, type Value, Vector } from '../data/values';
import { defun } from '../eval/define';
import { apply, call } from '../eval/evaluate';
import { any, character, fixnum, maybe, natural, optional, rest, sequence } from '../eval/parameters';
import { inPieces, reversed } from '../text/pieces';
import { nconc } from './lists';

/** The text of a string, or of a list or vector of characters. */
export function textOf(value: Value): string {
  return value instanceof Str ? value.text : fromCharacters(sequence(value));
}

export function fromCharacters(codes: readonly Value[]): string {
  return codes.map((code) => String.fromCodePoint(character(code))).join('');
}

export function joinTexts(texts: readonly string[], separator = ''): string {
  checkLength(texts.reduce((length, text) => length + text.length + separator.length, 0));
  return texts.join(separator);
}

/** A sequence of the same type as `model`. */
export function like(model: Value, items: Value[]): Value {
  if (model instanceof Str) return new Str(fromCharacters(items));
  return model instanceof Vector ? new Vector(items, model.isRecord) : listOf(items);
}

export function lengthOf(value: Value): number {
  if (value instanceof Str) return value.index.length;
  if (value instanceof Vector) return value.items.length;
  if (!isList(value)) throw wrongType('sequencep', value);
  let length = 0;
  findCell(value, () => void length++);
  return length;
}

/** The part of a sequence between two indexes, which count from its end if negative. */
export function part(value: Value, from = 0, to?: number): Value {
  const length = lengthOf(value);
  const [start, end] = [from, to ?? length].map((index) => (index < 0 ? index + length : index));
  if (start < 0 || start > end || end > length) {
    throw isList(value) ? error(`Bad bounding indices: ${from}, ${to}`) : outOfRange(value, from, to);
  }
  if (value instanceof Str) return new Str(value.text.slice(value.index.toOffset(start), value.index.toOffset(end)));
  return like(value, sequence(value).slice(start, end));
}

function array(value: Value): Str | Vector {
  if (value instanceof Str || value instanceof Vector) return value;
  throw wrongType('arrayp', value);
}

function aref(items: Str | Vector, index: number): Value {
  if (index < 0 || index >= lengthOf(items)) throw outOfRange(items, index);
  return items instanceof Vector ? items.items[index] : codeOf(items.text.codePointAt(items.index.toOffset(index))!);
}

/** Puts other elements in a sequence's place. */
export function overwrite(target: Value, items: readonly Value[]): Value {
  if (target instanceof Str) setText(target, fromCharacters(items));
  else if (target instanceof Vector) items.forEach((item, i) => setItem(target, i, item));
  else cellsOf(target).forEach((cell, i) => setCar(cell, items[i] ?? cell.car));
  return target;
}

export function setText(target: Str, text: string): void {
  remember(target, 'text');
  target.text = text;
}

function setItem({ items }: Vector, index: number, item: Value): void {
  remember(items, index);
  items[index] = item;
}

defun('length seq-length', [any], lengthOf);
defun('length=', [any, fixnum], (items, length) => lengthOf(items) === length);
defun('length<', [any, fixnum], (items, length) => lengthOf(items) < length);
defun('length>', [any, fixnum], (items, length) => lengthOf(items) > length);

defun('aref', [array, fixnum], aref);
defun('aset', [array, fixnum, any], (items, index, item) => {
  aref(items, index);
  if (items instanceof Vector) setItem(items, index, item);
  else setText(items, textOf(part(items, 0, index)) + fromCharacters([item]) + textOf(part(items, index + 1)));
  return item;
});
defun('elt seq-elt', [any, fixnum], (items, index) => {
  if (items instanceof Str || items instanceof Vector) return aref(items, index);
  if (!isList(items)) throw wrongType('sequencep', items);
  return car(nthcdr(index, items));
});
defun('fillarray', [array, any], (items, item) => overwrite(items, sequence(items).fill(item)));

defun('substring substring-no-properties', [array, optional(fixnum), optional(fixnum)], part);
defun('seq-subseq cl-subseq', [any, fixnum, optional(fixnum)], part);
defun('copy-sequence seq-copy cl-copy-list cl-copy-seq', [any], (items) => part(items));
defun('reverse seq-reverse', [any], (items) =>
  items instanceof Str ? reversed(items.text) : like(items, sequence(items).reverse()),
);
defun('nreverse', [any], (items) => {
  if (items instanceof Str) return reversed(items.text);
  const elements = sequence(items);
  if (!(items instanceof Cons)) return overwrite(items, elements.reverse());
  return cellsOf(items).reduce<Value>((previous, cell) => {
    setCdr(cell, previous);
    return cell;
  }, nil);
});

defun('vector', [rest(any)], (items) => new Vector(items));
defun('record', [any, rest(any)], (type, slots) => new Vector([type, ...slots], true));
defun('vconcat', [rest(sequence)], (parts) => new Vector(parts.flat()));
defun('make-vector', [natural, any], (length, item) => {
  allocate(8 * length);
  work(length >> 4);
  return new Vector(new Array<Value>(length).fill(item));
});
defun('string-to-list', [any], function* (items) {
  if (!(items instanceof Str)) return sequence(items);
  let list: Value = nil;
  yield* inPieces(yield* reversed(items.text), (piece) => {
    for (const char of piece) list = new Cons(codeOf(char.codePointAt(0)!), list);
  });
  return list;
});
defun('string-to-vector', [sequence], (items) => new Vector(items));

/** Calls `callee` with the first element of each sequence, then the second, until the shortest ends. */
export function* map(callee: Value, first: Value[], others: Value[][] = []): Eval<Value[]> {
  const sequences = [first, ...others];
  const results: Value[] = [];
  for (let i = 0; sequences.every(({ length }) => i < length); i++)
    results.push(
      yield apply(
        callee,
        sequences.map((items) => items[i]),
      ),
    );
  return results;
}

defun('mapcar seq-map', [any, sequence], (callee, items) => map(callee, items));
defun('cl-mapcar seq-mapn', [any, sequence, rest(sequence)], map);
defun('mapc seq-do seq-each', [any, any], function* (callee, items) {
  for (const item of sequence(items)) yield call(callee, item);
  return items;
});

function* mapAndJoin(callee: Value, first: Value[], others?: Value[][]): Eval {
  return nconc(yield* map(callee, first, others));
}

defun('mapcan', [any, sequence], mapAndJoin);
defun('cl-mapcan', [any, sequence, rest(sequence)], mapAndJoin);
defun('mapconcat', [any, sequence, maybe], function* (callee, items, separator) {
  return joinTexts((yield* map(callee, items)).map(textOf), textOf(separator));
});
defun('string-join', [sequence, maybe], (items, separator) => joinTexts(items.map(textOf), textOf(separator)));
