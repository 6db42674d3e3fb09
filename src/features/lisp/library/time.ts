// Time values, time zones and calendar dates.
import { work } from '../data/limits';
import { car, cadr, toArray } from '../data/lists';
import { fromDouble, toDouble } from '../data/numbers';
import { error } from '../data/signals';
import { Cons, Float, isInteger, isNumber, nameOf, nil, type Result, Str, t, type Value } from '../data/values';
import { defun } from '../eval/define';
import { any, double, fixnum, maybe, type Parameter, rest, string } from '../eval/parameters';
import { formatOffset, formatTime, microseconds, type Moment, MONTHS, wallClock, WEEKDAYS } from '../text/format-time';

const DAY = 86_400;
/** The range of JavaScript's dates, less a margin for time zones. */
const MOST_SECONDS = 8.6e12;

/** Any form of time value, in seconds. Nil is now. */
const time: Parameter<number> = Object.assign(
  (value: Value) => {
    if (value === nil) return Date.now() / 1000;
    if (isNumber(value)) return toDouble(value);
    if (value instanceof Cons && isInteger(value.car) && isInteger(value.cdr))
      return Number(value.car) / Number(value.cdr);
    const parts = value instanceof Cons && value.cdr instanceof Cons ? toArray(value) : [];
    if (parts.length < 2 || !parts.every(isInteger)) throw error('Invalid time specification');
    const [high, low, micro = 0, pico = 0] = parts.map(Number);
    return high * 65536 + low + micro / 1e6 + pico / 1e12;
  },
  { kind: 'optional' as const },
);

function inRange(seconds: number): number {
  if (Math.abs(seconds) < MOST_SECONDS) return seconds;
  throw error('Specified time is not representable');
}

function timeList(seconds: number, length = 4): Result {
  const whole = Math.floor(inRange(seconds));
  return [Math.floor(whole / 65536), ((whole % 65536) + 65536) % 65536, microseconds(seconds), 0].slice(0, length);
}

/** A zone that has a place's name, or the local one. */
function inNamedZone(seconds: number, timeZone?: string): Moment {
  const name = (timeZoneName: 'short' | 'longOffset'): string =>
    new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName }).formatToParts(seconds * 1000).at(-1)!.value;
  work(2000);
  try {
    return { seconds, offset: offsetIn(name('longOffset')), zone: name('short') };
  } catch {
    throw error('Invalid time zone specification', timeZone);
  }
}

/** The offset in seconds that a text ends with, such as `+05:30`. */
function offsetIn(text: string): number {
  const [, sign = '', hours = 0, minutes = 0] = /([-+]?)(\d\d?):?(\d\d)?(?::\d\d)?$/.exec(text) ?? [];
  return (sign === '-' ? -60 : 60) * (Number(hours) * 60 + Number(minutes)) + 0;
}

function inZone(seconds: number, zone: Value): Moment {
  inRange(seconds);
  if (zone === t) return { seconds, offset: 0, zone: 'GMT' };
  if (zone === nil || nameOf(zone) === 'wall') return inNamedZone(seconds);
  if (zone instanceof Str) {
    const name = /^([A-Z]{3,5})[-+\d:]*$/.exec(zone.text)?.[1];
    // A POSIX rule counts westward.
    return name ? { seconds, offset: 0 - offsetIn(zone.text), zone: name } : inNamedZone(seconds, zone.text);
  }
  const offset = fixnum(zone instanceof Cons ? car(zone) : zone) % (2 * DAY);
  return {
    seconds,
    offset,
    zone: zone instanceof Cons ? string(cadr(zone)) : formatOffset(offset, 3).replaceAll(':', ''),
  };
}

function encode([second, minute, hour, day, month, year]: readonly number[], zone: Value): number {
  const wall = new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + hour * 3600 + minute * 60 + second;
  return wall - inZone(wall - inZone(wall, zone).offset, zone).offset;
}

defun('current-time', [], () => timeList(time(nil)));
defun('float-time time-to-seconds', [time], (seconds) => new Float(seconds));
defun('seconds-to-time', [time], (seconds) => timeList(seconds));
defun('days-to-time', [double], (days) => timeList(days * DAY, 2));
defun('time-convert', [time, maybe], (seconds, form) => {
  if (nameOf(form) === 'integer') return fromDouble(Math.floor(seconds));
  return typeof form === 'number' ? new Cons(fromDouble(Math.floor(seconds * form)), form) : timeList(seconds);
});

const asTime = (seconds: number): Result => (Number.isSafeInteger(seconds) ? seconds : timeList(seconds));

defun('time-add', [time, time], (a, b) => asTime(a + b));
defun('time-subtract', [time, time], (a, b) => asTime(a - b));
defun('time-since', [time], (start) => asTime(time(nil) - start));
defun('time-less-p', [time, time], (a, b) => a < b);
defun('time-equal-p', [time, time], (a, b) => a === b);
defun('time-to-days', [time], (seconds) => Math.floor((seconds + inZone(seconds, nil).offset) / DAY) + 719_163);
defun('date-leap-year-p', [fixnum], (year) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0));

defun('format-time-string', [string, time, maybe], (template, seconds, zone) =>
  formatTime(template, inZone(seconds, zone)),
);
defun('current-time-string', [time, maybe], (seconds, zone) => formatTime('%c', inZone(seconds, zone)));
defun('decode-time', [time, maybe, maybe], (seconds, zone) => {
  const moment = inZone(seconds, zone);
  const date = wallClock(moment);
  const clock = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
  return [
    ...clock,
    date.getUTCDate(),
    date.getUTCMonth() + 1,
    date.getUTCFullYear(),
    date.getUTCDay(),
    nil,
    moment.offset,
  ];
});
'second minute hour day month year weekday dst zone'.split(' ').forEach((field, index) => {
  defun(`decoded-time-${field}`, [toArray], (decoded) => decoded[index]);
});
defun('encode-time', [any, rest(any)], (first, others) => {
  const parts = others.length > 0 ? [first, ...others] : toArray(first);
  const fields = Array.from({ length: 6 }, (_, i) => double(parts[i] ?? nil));
  return timeList(encode(fields, (others.length > 0 ? parts.slice(6).at(-1) : parts[8]) ?? nil), 2);
});

/** The fields of `decode-time` that a date in ISO or mail style gives. */
function parseTime(text: string): (number | undefined)[] {
  const numbers = (pattern: RegExp): (number | undefined)[] => {
    const [whole = '', ...groups] = pattern.exec(text) ?? [];
    text = text.replace(whole, ' ');
    return groups.map((group) => (group === undefined ? undefined : Number(group)));
  };
  const named = (names: string[]): number | undefined => {
    const index = names.findIndex((name) => new RegExp(`\\b(${name}|${name.slice(0, 3)})\\b`, 'i').test(text));
    return index < 0 ? undefined : index;
  };
  const [isoYear, isoMonth, isoDay] = numbers(/(\d{4})-(\d\d)-(\d\d)T?/);
  const [hour, minute, second = hour === undefined ? undefined : 0] = numbers(/(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?/);
  const zone = /(?:\b(?:Z|UTC?|GMT)|[-+]\d\d:?\d\d)\s?$/.exec(text)?.[0] ?? '';
  text = text.slice(0, text.length - zone.length);
  const [year = isoYear] = numbers(/\b(\d{4})\b/);
  const [day = isoDay] = numbers(/\b(\d\d?)\b/);
  const month = isoMonth ?? (named(MONTHS) === undefined ? undefined : named(MONTHS)! + 1);
  return [
    second,
    minute,
    hour,
    day,
    month,
    year,
    named(WEEKDAYS),
    zone && isoYear ? undefined : -1,
    zone ? offsetIn(zone.trim()) : undefined,
  ];
}

defun('parse-time-string iso8601-parse', [string], parseTime);
defun('date-to-time', [string], (text) => {
  const [second = 0, minute = 0, hour = 0, day = 1, month = 1, year, , , zone] = parseTime(text);
  if (year === undefined) throw error(`Invalid date: ${text}`);
  return timeList(encode([second, minute, hour, day, month, year], zone ?? nil), 2);
});
