// Bits, floating-point functions and random numbers.
import { checkWidth, integer, isNegative, MOST_POSITIVE_FIXNUM, POSITIVE_NAN, toDouble } from '../data/numbers';
import { outOfRange } from '../data/signals';
import { Float, type Integer, isInteger, type Value } from '../data/values';
import { defun, defvar } from '../eval/define';
import { checked, double, fixnum, maybe, optional, plainNumber, rest, unsupported, whole } from '../eval/parameters';

const float = checked('floatp', (value) => value instanceof Float);

defvar('most-positive-fixnum', () => MOST_POSITIVE_FIXNUM);
defvar('most-negative-fixnum', () => -MOST_POSITIVE_FIXNUM - 1n);
defvar('float-pi', () => new Float(Math.PI));
defvar('float-e', () => new Float(Math.E));

function defineBitwise(name: string, identity: bigint, combine: (a: bigint, b: bigint) => bigint): void {
  defun(name, [rest(whole)], (values) => integer(values.map(BigInt).reduce(combine, identity)));
}

defineBitwise('logand', -1n, (a, b) => a & b);
defineBitwise('logior', 0n, (a, b) => a | b);
defineBitwise('logxor', 0n, (a, b) => a ^ b);
defun('lognot', [whole], (value) => integer(~BigInt(value)));
defun('logcount', [whole], (value) => (value < 0 ? ~BigInt(value) : value).toString(2).replaceAll('0', '').length);

function shift(value: Integer, count: number): Integer {
  if (value === 0) return 0;
  checkWidth(count);
  return integer(BigInt(value) << BigInt(count));
}

defun('ash', [whole, fixnum], shift);
// Shifting right, it takes a negative fixnum for its 62 bits without a sign.
defun('lsh', [whole, fixnum], (value, count) => {
  if (value >= 0 || count >= 0) return shift(value, count);
  if (value < -MOST_POSITIVE_FIXNUM - 1n) throw outOfRange(value, count);
  return shift(BigInt.asUintN(62, BigInt(value)), count);
});

for (const name of ['sqrt', 'exp', 'sin', 'cos', 'tan', 'asin', 'acos', 'log10'] as const) {
  defun(name, [double], (value) => {
    const result = Math[name](value);
    return Number.isNaN(result) && ['asin', 'acos', 'log10'].includes(name) ? POSITIVE_NAN : new Float(result);
  });
}
defun('atan', [double, optional(double)], (y, x = 1) => new Float(Math.atan2(y, x)));
defun('log', [double, optional(double)], (value, base = Math.E) => {
  return new Float(base === 10 ? Math.log10(value) : base === 2 ? Math.log2(value) : Math.log(value) / Math.log(base));
});
defun('logb', [double], (value) => {
  const power = Math.floor(Math.log2(Math.abs(value)));
  return Number.isFinite(power) ? power - Number(2 ** power > Math.abs(value)) : new Float(power);
});
defun('ldexp', [double, fixnum], (value, power) => new Float(value * 2 ** power));
defun('float', [plainNumber], (value) => new Float(toDouble(value)));
defun('isnan', [float], ({ value }) => Number.isNaN(value));
defun('copysign', [float, float], (size, sign) => new Float(Math.abs(size.value) * (isNegative(sign.value) ? -1 : 1)));

function random(limit: Value): Value {
  if (limit instanceof Float) return new Float(Math.random() * limit.value);
  if (isInteger(limit) && limit <= 0) throw outOfRange(limit);
  return Math.floor(Math.random() * Math.min(isInteger(limit) ? Number(limit) : Infinity, Number.MAX_SAFE_INTEGER));
}

defun('random', [maybe], random);
defun('cl-random', [plainNumber, unsupported('a random state')], random);
