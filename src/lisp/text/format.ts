// `format`.
import { checkLength, scanned, work } from '../data/limits';
import { fromDouble, isNegative, type LispNumber, toDouble } from '../data/numbers';
import { error, wrongType } from '../data/signals';
import { Float, isCharacter, isNumber, type Value } from '../data/values';
import { formatFloat } from './format-float';
import { display, print } from './printer';
import { fitting, stringWidth } from './width';

const DIRECTIVE = /%(?:(\d{1,9})\$)?([-+ #0]*)(\d*)(?:\.(\d*))?([^]?)/g;
const RADIXES: Partial<Record<string, number>> = { d: 10, i: 10, o: 8, x: 16, X: 16 };
const MISMATCH = 'Format specifier doesn’t match argument type';

interface Directive {
  flags: string;
  width: number;
  precision?: number;
  letter: string;
}

export function format(template: string, args: readonly Value[]): string {
  let next = 0;
  let length = template.length;
  scanned(length);
  return template.replace(DIRECTIVE, (_, field?: string, flags = '', width = '', precision?: string, letter = '') => {
    if (letter === '%') return '%';
    if (letter === '') throw error('Format string ends in middle of format specifier');
    if (field) next = Number(field) - 1;
    if (args[next] === undefined) throw error('Not enough arguments for format string');
    checkLength(length + Number(width) + Number(precision ?? 0));
    work(4);
    const text = formatOne(args[next++], {
      flags,
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      letter,
    });
    checkLength((length += text.length));
    return text;
  });
}

/** `format-message`, which also curves the template's quotes. */
export function formatMessage(template: string, args: readonly Value[]): string {
  return format(template.replaceAll('`', '‘').replaceAll("'", '’'), args);
}

function formatOne(value: Value, directive: Directive): string {
  const { flags, width, precision, letter } = directive;
  let text: string;
  if (letter === 's' || letter === 'S') text = letter === 's' ? display(value) : print(value);
  else if (!'cdioxXefg'.includes(letter)) throw error(`Invalid format operation %${letter}`);
  else if (letter === 'c' && isCharacter(value)) text = String.fromCodePoint(value);
  else if (letter === 'c' && typeof value === 'number') throw wrongType('characterp', value);
  else if (letter !== 'c' && isNumber(value)) text = formatNumber(value, directive);
  else throw error(MISMATCH);
  if (precision !== undefined && 'sSc'.includes(letter)) text = fitting(text, precision);
  const padding = width > 0 ? ' '.repeat(Math.max(0, width - stringWidth(text))) : '';
  return flags.includes('-') ? text + padding : padding + text;
}

function formatNumber(value: LispNumber, { flags, width, precision, letter }: Directive): string {
  const double = toDouble(value);
  const radix = RADIXES[letter];
  const isFinite = !(value instanceof Float) || Number.isFinite(double);
  const alternate = flags.includes('#');
  const negative = radix ? double <= -1 : isNegative(double);
  let prefix = negative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  let digits: string;
  if (radix && (isFinite || radix !== 10)) {
    const whole = value instanceof Float ? fromDouble(Math.trunc(double)) : value;
    digits =
      whole === 0 && precision === 0
        ? ''
        : whole
            .toString(radix)
            .replace('-', '')
            .padStart(precision ?? 0, '0');
    if (alternate && radix === 8 && !digits.startsWith('0')) digits = `0${digits}`;
    if (alternate && radix === 16 && whole !== 0) prefix += `0${letter}`;
    if (letter === 'X') digits = digits.toUpperCase();
  } else digits = formatFloat(Math.abs(double), letter, precision, alternate);
  const padsWithZeros = flags.includes('0') && !flags.includes('-') && isFinite && !(radix && precision !== undefined);
  return prefix + (padsWithZeros ? digits.padStart(width - prefix.length, '0') : digits);
}
