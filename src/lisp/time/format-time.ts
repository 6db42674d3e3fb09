// The directives of `format-time-string`, with English names.
import { checkLength } from '../data/limits';

export interface Zone {
  /** Seconds east of UTC. */
  readonly offset: number;
  readonly name: string;
  readonly isDst?: boolean;
}

/** A time as it is seen in one zone. */
export interface Moment extends Zone {
  /** Whole seconds since 1970, in UTC. */
  readonly seconds: number;
  readonly nanoseconds: number;
}

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const DAY = 86_400_000;
const DIRECTIVE = /%([-_0^#+]*)(\d*)[EO]?(:{0,3})([^])/g;
const COMPOUNDS: Partial<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  x: '%m/%d/%y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  X: '%H:%M:%S',
};

/** A date whose UTC fields show the moment's local time. */
export function wallClock({ seconds, offset }: Moment): Date {
  return new Date((seconds + offset) * 1000);
}

/** From 0. */
export function dayOfYear(date: Date): number {
  return Math.round((date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY);
}

/** Each number has its width and what pads it. */
function fields(moment: Moment): Partial<Record<string, string | [number, number, string?]>> {
  const date = wallClock(moment);
  const [year, month, day, hour, weekday] = [
    date.getUTCFullYear(),
    date.getUTCMonth(),
    date.getUTCDate(),
    date.getUTCHours(),
    date.getUTCDay(),
  ];
  const sinceMonday = (weekday + 6) % 7;
  const thursday = new Date(date.getTime() + (3 - sinceMonday) * DAY);
  const week = (daysIntoWeek: number): [number, number] => [Math.floor((dayOfYear(date) + 7 - daysIntoWeek) / 7), 2];
  return {
    Y: [year, 1],
    y: [year % 100, 2],
    C: [Math.floor(year / 100), 2],
    q: [Math.floor(month / 3) + 1, 1],
    G: [thursday.getUTCFullYear(), 1],
    g: [thursday.getUTCFullYear() % 100, 2],
    V: [Math.floor(dayOfYear(thursday) / 7) + 1, 2],
    m: [month + 1, 2],
    B: MONTHS[month],
    b: MONTHS[month].slice(0, 3),
    h: MONTHS[month].slice(0, 3),
    d: [day, 2],
    e: [day, 2, ' '],
    j: [dayOfYear(date) + 1, 3],
    U: week(weekday),
    W: week(sinceMonday),
    A: WEEKDAYS[weekday],
    a: WEEKDAYS[weekday].slice(0, 3),
    u: [sinceMonday + 1, 1],
    w: [weekday, 1],
    H: [hour, 2],
    k: [hour, 2, ' '],
    I: [hour % 12 || 12, 2],
    l: [hour % 12 || 12, 2, ' '],
    p: hour < 12 ? 'AM' : 'PM',
    P: hour < 12 ? 'am' : 'pm',
    M: [date.getUTCMinutes(), 2],
    S: [date.getUTCSeconds(), 2],
    s: [moment.seconds, 1],
    Z: moment.name,
    n: '\n',
    t: '\t',
    '%': '%',
  };
}

/** With no colons `+0530`, with one `+05:30`, with two `+05:30:00`, and with three no more than it takes. */
export function formatOffset(offset: number, colons: number): string {
  const size = Math.abs(offset);
  const parts = [size / 3600, (size / 60) % 60, size % 60].map((part) => String(Math.floor(part)).padStart(2, '0'));
  const text = parts.slice(0, colons < 2 ? 2 : 3).join(colons > 0 ? ':' : '');
  return (offset < 0 ? '-' : '+') + (colons > 2 ? text.replace(/(:00)+$/, '') : text);
}

export function formatTime(template: string, moment: Moment): string {
  const known = fields(moment);
  let length = template.length;
  return template.replace(DIRECTIVE, (whole, flags: string, digits: string, colons: string, letter: string) => {
    const width = Number(digits);
    checkLength((length += width + 24));
    if (letter === 'z') {
      const offset = formatOffset(moment.offset, colons.length);
      return flags.includes('-') ? offset.replace(/^(.)0+(?=\d)/, '$1') : offset;
    }
    if (letter === 'N')
      return String(moment.nanoseconds)
        .padStart(9, '0')
        .padEnd(width || 9, '0')
        .slice(0, width || 9);
    const field = COMPOUNDS[letter] ? formatTime(COMPOUNDS[letter], moment) : known[letter];
    if (field === undefined) return whole;
    const [value, usualWidth, usualPadding = '0'] = typeof field === 'string' ? [field, 0, ' '] : field;
    const padding = flags.includes('_') ? ' ' : flags.includes('0') ? '0' : usualPadding;
    const text = String(value).padStart(flags.includes('-') ? 0 : Math.max(width, usualWidth), padding);
    if (flags.includes('#')) return 'pZ'.includes(letter) ? text.toLowerCase() : text.toUpperCase();
    return flags.includes('^') ? text.toUpperCase() : text;
  });
}
