// Arithmetic and comparison, on integers of any size and on floats.
import { bitLength, checkWidth, fraction, integer, type LispNumber, toDouble } from '../data/numbers';
import { signal } from '../data/signals';
import { Float, type Integer } from '../data/values';
import { defun } from '../eval/define';
import { number, optional, plainNumber, rest, whole } from '../eval/parameters';

type Operation = (a: LispNumber, b: LispNumber) => LispNumber;

function operation(small: (a: number, b: number) => number, big: (a: bigint, b: bigint) => bigint): Operation {
  return (a, b) => {
    if (a instanceof Float || b instanceof Float) return new Float(small(toDouble(a), toDouble(b)));
    const result = typeof a === 'number' && typeof b === 'number' ? small(a, b) : NaN;
    return Number.isSafeInteger(result) ? result + 0 : integer(big(BigInt(a), BigInt(b)));
  };
}

function divisor(value: bigint): bigint {
  if (value === 0n) throw signal('arith-error');
  return value;
}

export const add = operation(
  (a, b) => a + b,
  (a, b) => a + b,
);
const subtract = operation(
  (a, b) => a - b,
  (a, b) => a - b,
);
export const multiply = operation(
  (a, b) => a * b,
  (a, b) => a * b,
);
const remainder = operation(
  (a, b) => a % b,
  (a, b) => a % divisor(b),
);

function divide(a: LispNumber, b: LispNumber): LispNumber {
  if (a instanceof Float || b instanceof Float) return new Float(toDouble(a) / toDouble(b));
  return integer(BigInt(a) / divisor(BigInt(b)));
}

function modulo(a: LispNumber, b: LispNumber): LispNumber {
  const left = remainder(a, b);
  return Math.sign(toDouble(left)) * Math.sign(toDouble(b)) < 0 ? add(left, b) : left;
}

/** Below, at or above 0; NaN if one of them is. */
export function compare(a: LispNumber, b: LispNumber): number {
  const [x, y] = [a instanceof Float ? a.value : a, b instanceof Float ? b.value : b];
  return x < y ? -1 : x > y ? 1 : x >= y ? 0 : NaN;
}

const negate = (value: LispNumber): LispNumber =>
  value instanceof Float ? new Float(-value.value) : subtract(0, value);
const absolute = (value: LispNumber): LispNumber =>
  value instanceof Float ? new Float(Math.abs(value.value)) : value < 0 ? negate(value) : value;

defun('+', [rest(number)], (terms) => (terms.length > 0 ? terms.reduce(add) : 0));
defun('*', [rest(number)], (factors) => factors.reduce(multiply, 1));
defun('-', [rest(number)], (terms) => (terms.length > 1 ? terms.reduce(subtract) : negate(terms[0] ?? 0)));
defun('/', [number, rest(number)], (first, others) => {
  if (others.length === 0) return divide(1, first);
  return others.reduce(divide, others.some((value) => value instanceof Float) ? new Float(toDouble(first)) : first);
});
defun('%', [whole, whole], remainder);
defun('mod', [number, number], modulo);
defun('1+', [number], (value) => add(value, 1));
defun('1-', [number], (value) => add(value, -1));
defun('abs', [plainNumber], absolute);

const ORDERS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '<': (order) => order < 0,
  '>': (order) => order > 0,
  '<=': (order) => order <= 0,
  '>=': (order) => order >= 0,
};
for (const [name, holds] of Object.entries(ORDERS)) {
  defun(name, [number, rest(number)], (first, others) =>
    others.every((value, i) => holds(compare(i > 0 ? others[i - 1] : first, value))),
  );
}
defun('/=', [number, number], (a, b) => compare(a, b) !== 0);

export function extreme(values: readonly LispNumber[], sign: number): LispNumber {
  return values.reduce((best, value) =>
    compare(value, best) * sign > 0 || Number.isNaN(toDouble(value)) ? value : best,
  );
}

defun('max', [number, rest(number)], (first, others) => extreme([first, ...others], 1));
defun('min', [number, rest(number)], (first, others) => extreme([first, ...others], -1));

defun('zerop', [number], (value) => compare(value, 0) === 0);
defun('cl-plusp plusp', [number], (value) => compare(value, 0) > 0);
defun('cl-minusp minusp', [number], (value) => compare(value, 0) < 0);
defun('cl-evenp evenp', [whole], (value) => remainder(value, 2) === 0);
defun('cl-oddp oddp', [whole], (value) => remainder(value, 2) !== 0);
defun('cl-signum', [number], (value) => compare(value, 0) || 0);

/** Each says whether to go one up from the floor, given twice what is left over less the divisor. */
const ROUNDINGS: Record<string, (floor: bigint, excess: bigint) => boolean> = {
  floor: () => false,
  ceiling: () => true,
  truncate: (floor) => floor < 0n,
  round: (floor, excess) => excess > 0n || (excess === 0n && floor % 2n !== 0n),
};
for (const [name, goesUp] of Object.entries(ROUNDINGS)) {
  const round = (value: LispNumber, by: LispNumber = 1): Integer => {
    const [[a, b], [c, d]] = [fraction(value), fraction(by)];
    const [top, bottom] = divisor(c) < 0n ? [-a * d, -b * c] : [a * d, b * c];
    const left = ((top % bottom) + bottom) % bottom;
    const floor = (top - left) / bottom;
    return integer(left !== 0n && goesUp(floor, 2n * left - bottom) ? floor + 1n : floor);
  };
  defun(name, [plainNumber, optional(plainNumber)], round);
  defun(`cl-${name}`, [plainNumber, optional(plainNumber)], (value, by = 1) => [
    round(value, by),
    subtract(value, multiply(round(value, by), by)),
  ]);
  if (name === 'floor' || name === 'truncate') {
    defun(name === 'floor' ? 'cl-mod' : 'cl-rem', [number, number], (value, by) =>
      subtract(value, multiply(round(value, by), by)),
    );
  }
  defun(`f${name}`, [plainNumber], (value) => {
    const double = toDouble(value);
    return new Float(Number.isFinite(double) ? Number(round(value)) || 0 * Math.sign(double) : double);
  });
}

defun('expt', [plainNumber, plainNumber], (base, power) => {
  if (base instanceof Float || power instanceof Float || power < 0) return new Float(toDouble(base) ** toDouble(power));
  checkWidth((bitLength(base) - 1) * Number(power));
  return integer(BigInt(base) ** BigInt(power));
});

const gcd = (a: LispNumber, b: LispNumber): LispNumber => {
  while (b !== 0) [a, b] = [b, remainder(a, b)];
  return absolute(a);
};
defun('cl-gcd', [rest(whole)], (values) => values.reduce<LispNumber>(gcd, 0));
defun('cl-lcm', [rest(whole)], (values) =>
  values.includes(0) ? 0 : values.reduce<LispNumber>((a, b) => absolute(divide(multiply(a, b), gcd(a, b))), 1),
);
