// Time zones.
import { work } from '../data/limits';
import { cadr } from '../data/lists';
import { error, notSupported } from '../data/signals';
import { Cons, nameOf, nil, Str, t, type Value } from '../data/values';
import { fixnum, string } from '../eval/parameters';
import { formatOffset, type Zone } from './format-time';
import { DAY } from './timestamps';

/** The range of JavaScript's dates, less a margin for time zones. */
const MOST_SECONDS = 8.6e12;
/** A locale knows the abbreviations of its own part of the world only. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-CA', 'en-ZA', 'ja-JP'];

const formats = new Map<string, Intl.DateTimeFormat>();

function zoneName(
  seconds: number,
  timeZone: string | undefined,
  style: 'short' | 'longOffset',
  locale = 'en-US',
): string {
  const key = `${locale} ${style} ${timeZone}`;
  if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: style }));
  work(50);
  return formats
    .get(key)!
    .formatToParts(seconds * 1000)
    .find(({ type }) => type === 'timeZoneName')!.value;
}

/** The offset in seconds that a text ends with, such as `+05:30`. */
export function offsetIn(text: string): number {
  const [, sign = '', hours = 0, minutes = 0, seconds = 0] = /([-+]?)(\d\d?):?(\d\d)?(?::(\d\d))?$/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) + 0;
}

const numericName = (offset: number): string => formatOffset(offset, 3).replaceAll(':', '');

/** The zone with a place's name, or the local one. */
function namedZone(seconds: number, timeZone?: string): Zone {
  const offsetAt = (time: number): number => offsetIn(zoneName(time, timeZone, 'longOffset'));
  try {
    const offset = offsetAt(seconds);
    const names = LOCALES.map((locale) => zoneName(seconds, timeZone, 'short', locale));
    const winter = Math.min(offsetAt(seconds - 182 * DAY), offsetAt(seconds + 182 * DAY));
    return { offset, name: names.find((name) => /^[A-Z]+$/.test(name)) ?? numericName(offset), isDst: offset > winter };
  } catch (problem) {
    throw problem instanceof RangeError ? notSupported(`the time zone ${timeZone}`) : problem;
  }
}

/** What Lisp's ZONE argument means at a time. */
export function zoneAt(seconds: number, zone: Value): Zone {
  if (!(Math.abs(seconds) < MOST_SECONDS)) throw error('Specified time is not representable');
  if (zone === t) return { offset: 0, name: 'GMT' };
  if (zone === nil || nameOf(zone) === 'wall') return namedZone(seconds);
  if (zone instanceof Str) {
    const name = /^([A-Z]{3,5})[-+\d:]+$/.exec(zone.text)?.[1];
    // A POSIX rule counts westward.
    return name ? { offset: 0 - offsetIn(zone.text), name } : namedZone(seconds, zone.text);
  }
  const offset = fixnum(zone instanceof Cons ? zone.car : zone) % (2 * DAY);
  return { offset, name: zone instanceof Cons ? string(cadr(zone)) : offset === 0 ? 'GMT' : numericName(offset) };
}
