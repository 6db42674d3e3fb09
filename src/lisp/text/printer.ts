// Data to text. What remains to be printed is kept in an array, so nesting is no danger.
import { HashTable } from '../data/hash-table';
import { checkLength, scanned, work } from '../data/limits';
import { isPowerOfTwo } from '../data/lists';
import { parseNumber, printFloat } from '../data/numbers';
import { codeOf, hasRawBytes } from '../data/raw-bytes';
import {
  atOnce,
  Closure,
  Cons,
  type Eval,
  Float,
  isInteger,
  list,
  nameOf,
  nil,
  Str,
  Sym,
  t,
  type Value,
  Vector,
} from '../data/values';
import { isSet, valueNamed } from '../eval/variables';
import { SHORTHANDS } from './reader';

const PREFIXES = new Map<string | undefined, string>([...SHORTHANDS].map(([prefix, name]) => [name, prefix]));

const BATCH = 1000;

/** Text to emit, a value to print, or the end of a container. */
type PrintItem = string | Value | { readonly leave: Value };

/** As `prin1` prints. It may stop once it has `enough` characters. */
export function print(value: Value, enough = Infinity): string {
  return isContainer(value) ? atOnce(printing(value, true, enough)) : atomText(value, true);
}

/** As `princ` prints. */
export function display(value: Value): string {
  return isContainer(value) ? atOnce(printing(value, false)) : atomText(value, false);
}

/** As `print` or `display`, with pauses. */
export function* printing(root: Value, escape = true, enough = Infinity): Eval<string> {
  const waiting: PrintItem[] = [root];
  const depths = new Map<Value, number>();
  const batches: string[] = [];
  const output: string[] = [];
  const deepest = limitIn('print-level');
  let length = 0;
  for (let piece; length <= enough && (piece = waiting.pop()) !== undefined;) {
    work(8);
    if (typeof piece === 'object' && 'leave' in piece) depths.delete(piece.leave);
    else if (piece instanceof Cons && depths.size >= deepest) waiting.push('...');
    else if (typeof piece !== 'string' && isContainer(piece) && !depths.has(piece)) {
      depths.set(piece, depths.size);
      waiting.push({ leave: piece });
      for (const part of partsOf(piece).reverse()) waiting.push(part);
    } else {
      const text =
        typeof piece === 'string' ? piece : depths.has(piece) ? `#${depths.get(piece)}` : atomText(piece, escape);
      checkLength((length += text.length));
      if (output.push(text) < BATCH) continue;
      batches.push(output.splice(0).join(''));
      yield nil;
    }
  }
  return batches.concat(output).join('');
}

type Container = Cons | Vector | HashTable | Closure;

function isContainer(value: Value): value is Container {
  return value instanceof Cons || value instanceof Vector || value instanceof HashTable || value instanceof Closure;
}

function partsOf(value: Container): PrintItem[] {
  if (value instanceof Cons) return listParts(value);
  if (value instanceof Closure) return enclose('#[', [value.parameters, value.body, value.scope ? list(t) : nil], ']');
  if (value instanceof Vector)
    return value.isRecord ? enclose('#s(', value.items, ')') : enclose('[', abridged(value.items), ']');
  const start = `#s(hash-table${nameOf(value.test) === 'eql' ? '' : ` test ${nameOf(value.test)}`}`;
  const data = value.entries().flatMap((entry) => [entry.key, entry.value]);
  return data.length > 0 ? enclose(`${start} data (`, data, '))') : [`${start})`];
}

function listParts(first: Cons): PrintItem[] {
  const prefix = PREFIXES.get(nameOf(first.car));
  if (prefix && first.cdr instanceof Cons && first.cdr.cdr === nil) return [prefix, first.cdr.car];
  const items: PrintItem[] = [];
  let rest: Value = first;
  // A circle is found as `walk` finds it, and printed as the index of the cell that comes again.
  let remembered: Value = nil;
  let rememberedIndex = 0;
  for (; rest instanceof Cons && rest !== remembered; rest = rest.cdr) {
    if (isPowerOfTwo(items.length)) [remembered, rememberedIndex] = [rest, items.length];
    items.push(rest.car);
  }
  if (items.length > limitIn('print-length')) return enclose('(', abridged(items), ')');
  if (rest !== nil) items.push('.', rest instanceof Cons ? `#${rememberedIndex}` : rest);
  return enclose('(', items, ')');
}

function enclose(open: string, items: readonly PrintItem[], close: string): PrintItem[] {
  const parts: PrintItem[] = [open];
  work(items.length);
  items.forEach((item, i) => (i > 0 ? parts.push(' ', item) : parts.push(item)));
  parts.push(close);
  return parts;
}

function atomText(value: Value, escape: boolean): string {
  if (isInteger(value)) return String(value);
  if (value instanceof Float) return printFloat(value);
  if (value instanceof Sym) return escape ? symbolText(value.name) : value.name;
  if (!(value instanceof Str)) return `#<${value.describe()}>`;
  scanned(value.text.length);
  return escape ? `"${value.text.replace(/["\\\n\f\udc80-\udcff]/gu, escapedInString)}"` : value.text;
}

function escapedInString(character: string): string {
  if (character === '"' || character === '\\') return `\\${character}`;
  if (hasRawBytes(character)) return `\\${codeOf(character.charCodeAt(0)).toString(8)}`;
  return isSet('print-escape-newlines') ? JSON.stringify(character).slice(1, -1) : character;
}

/** What `print-length` or `print-level` allows. */
function limitIn(variable: string): number {
  const limit = valueNamed(variable);
  return typeof limit === 'number' ? limit : Infinity;
}

const abridged = (items: readonly PrintItem[]): readonly PrintItem[] =>
  items.length > limitIn('print-length') ? [...items.slice(0, limitIn('print-length')), '...'] : items;

function symbolText(name: string): string {
  if (name === '') return '##';
  const escaped = name.replace(/[\0- \u00a0"';()[\]#`,\\]/g, '\\$&');
  const misleading = /^[?.]/.test(name) || parseNumber(name)?.[1] === name.length;
  return misleading ? `\\${escaped}` : escaped;
}
