// Numbers as text, and the line between small and big integers.
import { allocate, LIMITS, work } from './limits';
import { signal } from './signals';
import { Float, type Integer, type Value } from './values';

export type LispNumber = Integer | Float;

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export const MOST_POSITIVE_FIXNUM = 2n ** 61n - 1n;

export function isFixnum(value: Value): value is Integer {
  return typeof value === 'number' || (typeof value === 'bigint' && BigInt.asIntN(62, value) === value);
}

export function integer(value: bigint): Integer {
  if (value >= -SAFE && value <= SAFE) return Number(value);
  const bits = bitLength(value);
  checkWidth(bits);
  allocate(bits >> 3);
  work(bits >> 3);
  return value;
}

export function bitLength(value: Integer): number {
  const hex = (value < 0 ? -value : value).toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex[0], 16));
}

export function checkWidth(bits: number): void {
  if (bits > LIMITS.integerBits) throw signal('overflow-error', `An integer is limited to ${LIMITS.integerBits} bits`);
}

export function toDouble(value: LispNumber): number {
  return value instanceof Float ? value.value : Number(value);
}

/** The integer equal to a float without a fraction. */
export function fromDouble(whole: number): Integer {
  if (!Number.isFinite(whole)) throw signal('overflow-error');
  return Number.isSafeInteger(whole) ? whole + 0 : BigInt(whole);
}

/** A number as an exact fraction. */
export function fraction(value: LispNumber): [bigint, bigint] {
  if (!(value instanceof Float)) return [BigInt(value), 1n];
  let [scaled, denominator] = [value.value, 1n];
  for (; Number.isFinite(scaled) && !Number.isInteger(scaled); scaled *= 2) denominator *= 2n;
  return [BigInt(fromDouble(scaled)), denominator];
}

/** A NaN that arithmetic gives is negative in Emacs. This one is read, or comes of a function outside its domain. */
export const POSITIVE_NAN = new Float(NaN);

const DECIMAL = /^[-+]?(?:\d*\.\d+|\d+\.?)(?:e(?:[-+]?\d+|\+INF|\+NaN))?/i;

/** The number that `text` starts with, and how long it is. */
export function parseNumber(text: string, radix = 10): [LispNumber, number] | undefined {
  if (radix !== 10) return parseInRadix(text, radix);
  const written = DECIMAL.exec(text)?.[0];
  if (written === undefined) return undefined;
  if (/^[-+]?\d+\.?$/.test(written)) {
    if (written.length < 16) return [Number(written) + 0, written.length];
    checkWidth((written.length - 2) * 3);
    return [integer(BigInt(written.replace('.', ''))), written.length];
  }
  if (/^[^-].*NaN$/.test(written)) return [POSITIVE_NAN, written.length];
  const infinity = written.startsWith('-') ? -Infinity : Infinity;
  return [new Float(written.endsWith('INF') ? infinity : Number(written)), written.length];
}

export function parseInRadix(text: string, radix: number): [Integer, number] | undefined {
  const first = /^[-+]/.test(text) ? 1 : 0;
  let value = 0n;
  let end = first;
  for (let digit; !Number.isNaN((digit = parseInt(text[end] ?? '', radix))); end++) {
    checkWidth((end - first) * Math.log2(radix));
    value = value * BigInt(radix) + BigInt(digit);
  }
  return end === first ? undefined : [integer(text.startsWith('-') ? -value : value), end];
}

/** The shortest text that reads back as the same float. */
export function printFloat(float: Float): string {
  const { value } = float;
  if (Number.isNaN(value)) return float === POSITIVE_NAN ? '0.0e+NaN' : '-0.0e+NaN';
  const sign = isNegative(value) ? '-' : '';
  if (!Number.isFinite(value)) return `${sign}1.0e+INF`;
  const [digits, exponent] = Math.abs(value).toExponential().split('e');
  const power = Number(exponent);
  if (power < -4 || power >= Math.max(15, digits.length - 1)) return sign + withExponent(digits, power);
  const plain = String(Math.abs(value));
  return sign + (plain.includes('.') ? plain : `${plain}.0`);
}

export function withExponent(digits: string, power: number): string {
  return `${digits}e${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}
