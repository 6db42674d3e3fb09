// The types of built-ins' parameters. Each checks a Lisp value and gives it in the form that JavaScript wants.
import { allocate, work } from '../data/limits';
import { toArray } from '../data/lists';
import { isFixnum, type LispNumber, toDouble } from '../data/numbers';
import { codeOf } from '../data/raw-bytes';
import { notSupported, wrongType } from '../data/signals';
import {
  Cons,
  type Integer,
  isCharacter,
  isInteger,
  isList,
  isNumber,
  MarkerBase,
  nameOf,
  nil,
  Str,
  Sym,
  type Value,
  Vector,
} from '../data/values';

export interface Parameter<T> {
  (value: Value): T;
  readonly kind?: 'optional' | 'rest';
}

export function checked<T extends Value>(predicate: string, test: (value: Value) => value is T): Parameter<T> {
  return (value) => {
    if (test(value)) return value;
    throw wrongType(predicate, value);
  };
}

/** It is undefined if left out or nil. */
export function optional<T>(type: Parameter<T>): Parameter<T | undefined> {
  return Object.assign((value: Value) => (value === nil ? undefined : type(value)), { kind: 'optional' as const });
}

/** It must be given, and is undefined if nil. */
export function nullable<T>(type: Parameter<T>): Parameter<T | undefined> {
  return (value) => (value === nil ? undefined : type(value));
}

/** An optional argument of Emacs's that we cannot honour. Ignoring it would give a wrong answer. */
export function unsupported(what: string): Parameter<undefined> {
  return optional(() => {
    throw notSupported(what);
  });
}

/** All the remaining arguments, as an array. */
export function rest<T>(type: Parameter<T>): Parameter<T[]> {
  return Object.assign((value: Value) => type(value), { kind: 'rest' as const }) as unknown as Parameter<T[]>;
}

export const any: Parameter<Value> = (value) => value;
/** A flag that must be given. */
export const boolean: Parameter<boolean> = (value) => value !== nil;
/** An optional argument that is nil if left out. */
export const maybe: Parameter<Value> = Object.assign((value: Value) => value, { kind: 'optional' as const });
export const flag: Parameter<boolean> = Object.assign((value: Value) => value !== nil, { kind: 'optional' as const });

export const symbol = checked('symbolp', (value) => value instanceof Sym);
export const cons = checked('consp', (value) => value instanceof Cons);
export const str = checked('stringp', (value) => value instanceof Str);
export const character = checked('characterp', isCharacter);

/** A count or an index. One beyond JavaScript's exact integers, such as `most-positive-fixnum`, only means "very many". */
export const fixnum: Parameter<number> = (value) => {
  if (!isFixnum(value)) throw wrongType('integerp', value);
  return Math.max(Number.MIN_SAFE_INTEGER, Math.min(Number(value), Number.MAX_SAFE_INTEGER));
};
export const natural: Parameter<number> = (value) => {
  if (!isFixnum(value) || value < 0) throw wrongType('wholenump', value);
  return fixnum(value);
};
export const plainNumber = checked('numberp', isNumber);

export const string: Parameter<string> = (value) => str(value).text;
/** A string, or a symbol's name. */
export const designator: Parameter<string> = (value) => (value instanceof Sym ? value.name : string(value));
export const double: Parameter<number> = (value) => toDouble(plainNumber(value));

export const number: Parameter<LispNumber> = (value) => {
  if (isNumber(value)) return value;
  if (value instanceof MarkerBase) return value.number;
  throw wrongType('number-or-marker-p', value);
};

export const whole: Parameter<Integer> = (value) => {
  if (isInteger(value)) return value;
  if (value instanceof MarkerBase) return value.number;
  throw wrongType('integer-or-marker-p', value);
};

export const position: Parameter<number> = (value) => Number(whole(value));

/** What `prefix-numeric-value` makes of a raw prefix argument. */
export const prefixNumber: Parameter<number> = (raw) => {
  const value = raw instanceof Cons ? raw.car : raw;
  return typeof value === 'number' ? value : nameOf(raw) === '-' ? -1 : 1;
};

/** The elements of a list, vector or string, in an array that the caller may change. */
export const sequence: Parameter<Value[]> = (value) => {
  if (isList(value)) return toArray(value);
  if (!(value instanceof Vector || value instanceof Str)) throw wrongType('sequencep', value);
  const { length } = value instanceof Str ? value.rope : value.items;
  allocate(8 * length);
  work(length >> 2);
  return value instanceof Str ? Array.from(value.text, (char) => codeOf(char.codePointAt(0)!)) : [...value.items];
};
