// `%e`, `%f` and `%g`. JavaScript's own methods round a tie upward, and C's to the even digit.
import { work } from '../data/limits';
import { withExponent } from '../data/numbers';

/** No double has a digit other than 0 further from the point than this. */
const MOST_PLACES = 1100;

/** The digits of `magnitude` times ten to the `power`, rounded to an integer. */
function scaled(magnitude: number, power: number): string {
  const exact = Math.min(power, MOST_PLACES);
  let denominator = 10n ** BigInt(Math.max(0, -exact));
  for (; !Number.isInteger(magnitude); magnitude *= 2) denominator *= 2n;
  const numerator = BigInt(magnitude) * 10n ** BigInt(Math.max(0, exact));
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  work(20 + Math.abs(exact));
  return (
    (excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient) + '0'.repeat(power - exact)
  );
}

function withPoint(digits: string, places: number, always: boolean): string {
  const padded = digits.padStart(places + 1, '0');
  return places > 0 || always
    ? `${padded.slice(0, padded.length - places)}.${padded.slice(padded.length - places)}`
    : padded;
}

/** The first `count` digits, and the power of ten of the first. */
function significant(magnitude: number, count: number): [string, number] {
  const power = Number(magnitude.toExponential(60).split('e')[1]);
  const digits = scaled(magnitude, count - 1 - power);
  return digits.length > count ? [digits.slice(0, -1), power + 1] : [digits, power];
}

export function formatFloat(magnitude: number, letter: string, precision = 6, alternate = false): string {
  if (!Number.isFinite(magnitude)) return Number.isNaN(magnitude) ? 'nan' : 'inf';
  if (letter === 'f') return withPoint(scaled(magnitude, precision), precision, alternate);
  const count = letter === 'e' ? precision + 1 : Math.max(1, precision);
  const [digits, power] = significant(magnitude, count);
  const isPlain = letter === 'g' && power >= -4 && power < count;
  let text = withPoint(digits, count - 1 - (isPlain ? power : 0), alternate);
  if (letter === 'g' && !alternate && text.includes('.')) text = text.slice(0, MOST_PLACES).replace(/\.?0*$/, '');
  return isPlain ? text : withExponent(text, power);
}
