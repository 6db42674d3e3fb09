// Type predicates and equality.
import { downcase } from '../../engine/characters/case';
import { eq, eql, equal } from '../data/equality';
import { HashTable } from '../data/hash-table';
import { car, headOf, toArray } from '../data/lists';
import { isFixnum } from '../data/numbers';
import { error } from '../data/signals';
import {
  Cons,
  type Eval,
  Float,
  intern,
  isCharacter,
  isInteger,
  isKeyword,
  isList,
  isNumber,
  MarkerBase,
  nil,
  Str,
  Sym,
  t,
  type Value,
  Vector,
} from '../data/values';
import { defun } from '../eval/define';
import { call } from '../eval/evaluate';
import { any, maybe, number, symbol } from '../eval/parameters';
import { symbolFunction } from '../eval/variables';
import { compare } from './arithmetic';

const isVector = (value: Value): boolean => value instanceof Vector && !value.isRecord;
const isArray = (value: Value): boolean => isVector(value) || value instanceof Str;

const PREDICATES: Record<string, (value: Value) => boolean> = {
  'null not': (value) => value === nil,
  consp: (value) => value instanceof Cons,
  atom: (value) => !(value instanceof Cons),
  listp: isList,
  nlistp: (value) => !isList(value),
  symbolp: (value) => value instanceof Sym,
  keywordp: isKeyword,
  booleanp: (value) => value === nil || value === t,
  stringp: (value) => value instanceof Str,
  'string-or-null-p': (value) => value instanceof Str || value === nil,
  'char-or-string-p': (value) => value instanceof Str || isCharacter(value),
  numberp: isNumber,
  integerp: isInteger,
  'natnump wholenump': (value) => isInteger(value) && value >= 0,
  fixnump: isFixnum,
  bignump: (value) => isInteger(value) && !isFixnum(value),
  floatp: (value) => value instanceof Float,
  markerp: (value) => value instanceof MarkerBase,
  'integer-or-marker-p': (value) => isInteger(value) || value instanceof MarkerBase,
  'number-or-marker-p': (value) => isNumber(value) || value instanceof MarkerBase,
  vectorp: isVector,
  recordp: (value) => value instanceof Vector && value.isRecord,
  arrayp: isArray,
  'sequencep seqp': (value) => isList(value) || isArray(value),
  'hash-table-p': (value) => value instanceof HashTable,
};
for (const [names, test] of Object.entries(PREDICATES)) defun(names, [any], test);

defun('characterp', [any, maybe], isCharacter);
defun('eq', [any, any], eq);
defun('eql', [any, any], eql);
defun('equal equal-including-properties', [any, any], equal);
defun('xor', [any, any], (a, b) => (a === nil ? b : b === nil && a));
defun('cl-equalp', [any, any], function* equalp(a, b): Eval {
  if (a instanceof Str && b instanceof Str) return downcase(a.text) === downcase(b.text);
  if (isNumber(a) && isNumber(b)) return compare(a, b) === 0;
  if (a instanceof Cons && b instanceof Cons) return (yield equalp(a.car, b.car)) !== nil && equalp(a.cdr, b.cdr);
  return equal(a, b);
});

defun('type-of', [any], (value) => {
  if (value instanceof Vector && value.isRecord) return value.items[0];
  return intern(isInteger(value) ? 'integer' : value.type);
});

function* isOfType(value: Value, type: Value): Eval {
  if (type instanceof Sym) {
    if (type.constant) return type;
    const predicate = ['p', '-p', '']
      .map((suffix) => intern(type.name + suffix))
      .find((name) => symbolFunction(name) !== nil);
    if (!predicate) throw error('Unknown type', type);
    return call(predicate, value);
  }
  const [, ...parts] = toArray(type);
  const name = headOf(type);
  if (name === 'member' || name === 'eql') return parts.some((part) => eql(part, value));
  if (name === 'satisfies') return call(parts[0] ?? nil, value);
  if (name === 'not') return (yield isOfType(value, parts[0] ?? nil)) === nil;
  if (name === 'and' || name === 'or') {
    for (const part of parts) if (((yield isOfType(value, part)) === nil) === (name === 'and')) return name === 'or';
    return name === 'and';
  }
  const isWithin = (limit: Value, i: number): boolean =>
    !isNumber(limit) || compare(number(value), limit) * (i > 0 ? -1 : 1) >= 0;
  return (yield isOfType(value, symbol(car(type)))) !== nil && parts.every(isWithin);
}

defun('cl-typep', [any, any], isOfType);
