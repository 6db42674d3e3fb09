// Emacs's time values, and arithmetic on them.
import { toArray } from '../data/lists';
import { fraction, integer } from '../data/numbers';
import { error } from '../data/signals';
import { Cons, Float, isInteger, nameOf, nil, type Result, t, type Value } from '../data/values';
import { defun, defvar } from '../eval/define';
import { maybe, type Parameter, plainNumber } from '../eval/parameters';
import { isSet } from '../eval/variables';

/** An exact time: `ticks / hz` seconds since 1970, in UTC. */
export interface Timestamp {
  readonly ticks: bigint;
  readonly hz: bigint;
  /** Whether it was written as `(TICKS . HZ)`. */
  readonly isPair?: boolean;
}

export const DAY = 86_400;
const MILLION = 1_000_000n;
const TRILLION = MILLION * MILLION;

const floorDivide = (a: bigint, b: bigint): bigint => a / b - BigInt(a % b < 0n);
const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

/** The whole number of ticks at another frequency. */
export const ticksAt = ({ ticks, hz }: Timestamp, frequency: bigint): bigint => floorDivide(ticks * frequency, hz);
export const wholeSeconds = (stamp: Timestamp): number => Number(ticksAt(stamp, 1n));
export const fromSeconds = (seconds: number): Timestamp => ({ ticks: BigInt(seconds), hz: 1n });

/** A float has 53 bits, and its frequency says how many of them lie after the point. */
function fromFloat(value: Float): Timestamp {
  if (!Number.isFinite(value.value)) throw error('Invalid time specification');
  const [ticks, hz] = fraction(value);
  const spare = ticks === 0n ? 0 : 53 - (ticks < 0n ? -ticks : ticks).toString(2).length;
  const scale = 2n ** BigInt(Math.max(0, spare));
  return { ticks: ticks * scale, hz: hz * scale };
}

/** Any form of time value. Nil is now. */
export const timestamp: Parameter<Timestamp> = (value) => {
  if (value === nil) return { ticks: BigInt(Date.now()) * MILLION, hz: 1000n * MILLION };
  if (isInteger(value)) return { ticks: BigInt(value), hz: 1n };
  if (value instanceof Float) return fromFloat(value);
  if (value instanceof Cons && isInteger(value.car) && isInteger(value.cdr) && value.cdr > 0) {
    return { ticks: BigInt(value.car), hz: BigInt(value.cdr), isPair: true };
  }
  const parts = value instanceof Cons && value.cdr instanceof Cons ? toArray(value) : [];
  if (parts.length < 2 || !parts.every(isInteger)) throw error('Invalid time specification');
  const [high, low, ...fractions] = parts.slice(0, 4).map(BigInt);
  const ticks = fractions.reduce((sum, part) => sum * MILLION + part, high * 65536n + low);
  return { ticks, hz: MILLION ** BigInt(fractions.length) };
};

export const optionalTimestamp: Parameter<Timestamp> = Object.assign((value: Value) => timestamp(value), {
  kind: 'optional' as const,
});

defvar('current-time-list', () => t);

/** As `(HIGH LOW MICROSECONDS PICOSECONDS)`, or the first `length` of these. */
export function asList(stamp: Timestamp, length = 4): Result {
  const seconds = ticksAt(stamp, 1n);
  const picoseconds = ticksAt(stamp, TRILLION) - seconds * TRILLION;
  const parts = [seconds >> 16n, seconds & 0xffffn, picoseconds / MILLION, picoseconds % MILLION];
  return parts.slice(0, length).map(integer);
}

export const asPair = ({ ticks, hz }: Timestamp): Result => new Cons(integer(ticks), integer(hz));
const inUsualForm = (stamp: Timestamp): Result => (isSet('current-time-list') ? asList(stamp) : asPair(stamp));
export const asFloat = ({ ticks, hz }: Timestamp): number => Number(ticks / hz) + Number(ticks % hz) / Number(hz);

/** The sum in lowest terms, but no coarser than the coarser of the two. */
function sum(a: Timestamp, b: Timestamp, sign: bigint): Timestamp {
  const hz = (a.hz / gcd(a.hz, b.hz)) * b.hz;
  const ticks = ticksAt(a, hz) + sign * ticksAt(b, hz);
  if (a.hz === b.hz) return { ticks, hz };
  const [divisor, coarser] = [gcd(ticks, hz), a.hz < b.hz ? a.hz : b.hz];
  const scale = (coarser + hz / divisor - 1n) / (hz / divisor);
  return { ticks: (ticks / divisor) * scale, hz: (hz / divisor) * scale };
}

function add(a: Timestamp, b: Timestamp, sign: bigint): Result {
  const total = sum(a, b, sign);
  if (total.hz === 1n) return integer(total.ticks);
  return a.isPair || b.isPair || TRILLION % total.hz !== 0n ? asPair(total) : inUsualForm(total);
}

defun('current-time', [], () => inUsualForm(timestamp(nil)));
defun('float-time time-to-seconds', [optionalTimestamp], (stamp) => new Float(asFloat(stamp)));
defun('seconds-to-time', [timestamp], (stamp) => asList(stamp));
defun('time-to-number-of-days', [timestamp], (stamp) => new Float(asFloat(stamp) / DAY));
defun('days-to-time', [plainNumber], (days) =>
  days instanceof Float ? asList(fromFloat(new Float(days.value * DAY))) : asList(fromSeconds(Number(days) * DAY), 2),
);
defun('time-convert', [timestamp, maybe], (stamp, form) => {
  if (form === nil) return inUsualForm(stamp);
  if (form === t) return asPair(stamp);
  if (nameOf(form) === 'list') return asList(stamp);
  if (nameOf(form) === 'integer') return integer(ticksAt(stamp, 1n));
  if (!isInteger(form) || form <= 0) throw error('Invalid time frequency', form);
  return asPair({ ticks: ticksAt(stamp, BigInt(form)), hz: BigInt(form) });
});
defun('time-add', [timestamp, timestamp], (a, b) => add(a, b, 1n));
defun('time-subtract', [timestamp, timestamp], (a, b) => add(a, b, -1n));
defun('time-since', [timestamp], (start) => add(timestamp(nil), start, -1n));
defun('time-less-p', [timestamp, timestamp], (a, b) => a.ticks * b.hz < b.ticks * a.hz);
defun('time-equal-p', [timestamp, timestamp], (a, b) => a.ticks * b.hz === b.ticks * a.hz);
