// Calendar dates: a time as Emacs's list of second, minute, hour, day, month, year, weekday, DST and zone.
import { given, keywords, toArray } from '../data/lists';
import { error, notSupported } from '../data/signals';
import { nil, type Result, t, type Value } from '../data/values';
import { defun, defvar } from '../eval/define';
import { any, fixnum, maybe, rest, string } from '../eval/parameters';
import { isSet, valueNamed } from '../eval/variables';
import { dayOfYear, formatTime, type Moment, wallClock } from './format-time';
import { asList, asPair, DAY, optionalTimestamp, ticksAt, type Timestamp, timestamp, wholeSeconds } from './timestamps';
import { zoneAt } from './zones';

export const DECODED_FIELDS = 'second minute hour day month year weekday dst zone'.split(' ');
const BILLION = 1_000_000_000n;
/** From the last day of 1 BC to the first of 1970. */
const DAYS_BEFORE_1970 = 719_163;

function momentOf(stamp: Timestamp, zone: Value): Moment {
  const seconds = wholeSeconds(stamp);
  const nanoseconds = Number(ticksAt(stamp, BILLION) - ticksAt(stamp, 1n) * BILLION);
  return { seconds, nanoseconds, ...zoneAt(seconds, zone) };
}

function fieldsOf(date: Date): number[] {
  const clock = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
  return [...clock, date.getUTCDate(), date.getUTCMonth() + 1, date.getUTCFullYear(), date.getUTCDay()];
}

/** The seconds since 1970 of a date in UTC. A field that is too large carries into the next. */
export function secondsOf([second, minute, hour, day, month, year]: readonly number[]): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + hour * 3600 + minute * 60 + second;
}

/** `dst` says whether to take the time for summer time, or with -1, to find out. */
export function encodeTime(fields: readonly Value[], zone: Value, dst: Value = -1): Timestamp {
  const second = timestamp(fields[0] === nil ? fixnum(nil) : fields[0]);
  const wall = secondsOf([0, ...[1, 2, 3, 4, 5].map((i) => fixnum(fields[i] ?? nil))]);
  let found = zoneAt(wall - zoneAt(wall, zone).offset, zone);
  if (dst !== -1 && found.isDst !== undefined && found.isDst !== (dst !== nil)) {
    found = zoneAt(wall + 182 * DAY, zone);
  }
  return { ticks: BigInt(wall - found.offset) * second.hz + second.ticks, hz: second.hz };
}

export function encodedForm(stamp: Timestamp): Result {
  if (stamp.hz !== 1n) return asPair(stamp);
  return isSet('current-time-list') ? asList(stamp, 2) : wholeSeconds(stamp);
}

export function daysSinceYearOne(stamp: Timestamp): number {
  return Math.floor(wallClock(momentOf(stamp, nil)).getTime() / 1000 / DAY) + DAYS_BEFORE_1970;
}

const daysInMonth = (year: number, month: number): number =>
  (secondsOf([0, 0, 0, 1, month + 1, year]) - secondsOf([0, 0, 0, 1, month, year])) / DAY;

// Any locale whose names are English will do.
defvar('system-time-locale', () => nil);

defun('format-time-string', [string, optionalTimestamp, maybe], (template, stamp, zone) => {
  const locale = isSet('system-time-locale') ? string(valueNamed('system-time-locale')) : 'C';
  if (!/^(C|POSIX|en)(?![a-z])/.test(locale)) throw notSupported(`the locale ${locale}`);
  return formatTime(template, momentOf(stamp, zone));
});
defun('current-time-string', [optionalTimestamp, maybe], (stamp, zone) => formatTime('%c', momentOf(stamp, zone)));
defun('current-time-zone', [optionalTimestamp, maybe], (stamp, zone) => {
  const { offset, name } = momentOf(stamp, zone);
  return [offset, name];
});
defun('decode-time', [optionalTimestamp, maybe, maybe], (stamp, zone, form) => {
  const moment = momentOf(stamp, zone);
  const [second, ...others] = fieldsOf(wallClock(moment));
  const { ticks, hz } = stamp;
  const exact = form === t && hz > 1n && asPair({ ticks: ticks - BigInt(moment.seconds - second) * hz, hz });
  return [exact || second, ...others, moment.isDst, moment.offset];
});
defun('encode-time', [any, rest(any)], (first, others) => {
  if (others.length > 0) return encodedForm(encodeTime([first, ...others], others.slice(5).at(-1) ?? nil));
  const fields = toArray(first);
  return encodedForm(encodeTime([fields[0] ?? nil, ...fields.slice(1)], fields[8] ?? nil, fields[7]));
});

DECODED_FIELDS.forEach((field, index) => defun(`decoded-time-${field}`, [toArray], (decoded) => decoded[index]));
defun('make-decoded-time', [rest(any)], (args) => {
  const values = { dst: -1, ...keywords(args) } as Partial<Record<string, Value>>;
  return DECODED_FIELDS.map((field) => values[field]);
});
defun('decoded-time-add', [toArray, toArray], (time, delta) => {
  const numbers = (fields: Value[]): number[] => [0, 1, 2, 3, 4, 5].map((i) => fixnum(given(fields[i]) ?? 0));
  const [start, change] = [numbers(time), numbers(delta)];
  const sums = start.map((value, i) => value + change[i]);
  // A month after 31 January is the last day of February.
  sums[3] = Math.min(start[3], daysInMonth(sums[5], sums[4])) + change[3];
  const fields = fieldsOf(new Date(secondsOf(sums) * 1000));
  if (fields.some(Number.isNaN)) throw error('Specified time is not representable');
  return time.map((old, i) => (i < 6 && (old !== nil || fields[i] !== 0) ? fields[i] : old));
});

defun('time-to-days', [timestamp], daysSinceYearOne);
defun('time-to-day-in-year', [timestamp], (stamp) => dayOfYear(wallClock(momentOf(stamp, nil))) + 1);
defun('date-leap-year-p', [fixnum], (year) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0));
defun('date-days-in-month', [fixnum, fixnum], (year, month) => {
  if (month < 1 || month > 12) throw error(`Month ${month} is invalid`);
  // The calendar repeats every 400 years.
  return daysInMonth(2000 + (year % 400), month);
});
