// Reading dates: those of ISO 8601, and those in the style of mail headers.
import { error, notSupported, signal } from '../data/signals';
import { nil, type Result, t, toValue } from '../data/values';
import { defun } from '../eval/define';
import { maybe, string } from '../eval/parameters';
import { daysSinceYearOne, encodedForm, encodeTime, secondsOf } from './calendar';
import { MONTHS, WEEKDAYS } from './format-time';
import type { Timestamp } from './timestamps';
import { offsetIn } from './zones';

/** What a text says of a time. The rest is left undefined. */
interface ParsedTime {
  second?: number;
  minute?: number;
  hour?: number;
  day?: number;
  month?: number;
  year?: number;
  weekday?: number;
  isDst?: boolean;
  zone?: number;
}

const toNumber = (digits: string | undefined): number | undefined =>
  digits === undefined ? undefined : Number(digits);

function dayInYear(year: number, ordinal: number): ParsedTime {
  const date = new Date(secondsOf([0, 0, 0, ordinal, 1, year]) * 1000);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Week 1 is the one with 4 January in it, and a week starts on Monday. */
function dayInWeek(year: number, week: number, weekday = 0): ParsedTime {
  const fourth = new Date(secondsOf([0, 0, 0, 4, 1, year]) * 1000).getUTCDay() || 7;
  return dayInYear(year, 7 * week + weekday - fourth - 3);
}

const ISO_DATES: [RegExp, (parts: number[]) => ParsedTime][] = [
  [/^([-+]?\d{4})(?:-(\d\d))?$/, ([year, month]) => ({ year, month })],
  [/^([-+]?\d{4})-?(\d\d)-?(\d\d)$/, ([year, month, day]) => ({ year, month, day })],
  [/^--(\d\d)(?:-?(\d\d))?$/, ([month, day]) => ({ month, day })],
  [/^---(\d\d)$/, ([day]) => ({ day })],
  [/^([-+]?\d{4})-?W(\d\d)(?:-?(\d))?$/, ([year, week, weekday]) => dayInWeek(year, week, weekday)],
  [/^([-+]?\d{4})-?(\d{3})$/, ([year, ordinal]) => dayInYear(year, ordinal)],
];
const ISO_TIME = /^(\d\d)(?::?(\d\d)(?::?(\d\d))?)?([.,]\d+)?(Z|[-+]\d\d(?::?\d\d)?)?$/;

function isoDate(text: string): ParsedTime | undefined {
  for (const [pattern, read] of ISO_DATES) {
    const found = pattern.exec(text);
    if (found) return read(found.slice(1).map(toNumber) as number[]);
  }
  return undefined;
}

function parseIso(text: string): ParsedTime | undefined {
  const [dateText, timeText, ...more] = text.split('T');
  const date = isoDate(dateText);
  if (timeText === undefined) return date;
  const found = ISO_TIME.exec(timeText);
  if (!date || !found || more.length > 0) return undefined;
  // A fraction is one of the last unit that is written. That of a second is dropped.
  const units = found.slice(1, 4).filter(Boolean).map(Number);
  const fraction = Number(`0${found[4]?.replace(',', '.') ?? ''}`);
  const [hour, minute = Math.floor(60 * fraction), second = units.length === 2 ? Math.floor(60 * fraction) : 0] = units;
  const zone = found[5] === undefined ? undefined : offsetIn(found[5]);
  return { ...date, hour, minute, second, zone, isDst: found[5] === 'Z' ? false : undefined };
}

/** Hours east of UTC. */
const ZONES = new Map(
  Object.entries({ z: 0, ut: 0, gmt: 0, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 }),
);

function indexIn(names: string[], token: string): number {
  return names.findIndex((name) => [name, name.slice(0, 3)].some((each) => each.toLowerCase() === token));
}

/** What a word or number may stand for, the likeliest first. */
function readingsOf(token: string): ParsedTime[] {
  if (/^\d+$/.test(token)) {
    const number = Number(token);
    const year = number >= 100 ? number : number + (number < 50 ? 2000 : 1900);
    return number >= 1 && number <= 31 ? [{ day: number }, { year }] : [{ year }];
  }
  const clock = /^(\d\d?):(\d\d)(?::(\d\d))?$/.exec(token);
  if (clock) return [{ hour: Number(clock[1]), minute: Number(clock[2]), second: Number(clock[3] ?? 0) }];
  if (/^\d{4}-\d\d-\d\d$/.test(token)) return [isoDate(token)!];
  if (/^[-+]\d{4}$/.test(token)) return [{ zone: offsetIn(token) }];
  if (ZONES.has(token)) return [{ zone: ZONES.get(token)! * 3600, isDst: token.endsWith('dt') }];
  if (indexIn(WEEKDAYS, token) >= 0) return [{ weekday: indexIn(WEEKDAYS, token) }];
  return indexIn(MONTHS, token) >= 0 ? [{ month: indexIn(MONTHS, token) + 1 }] : [];
}

function parseTime(text: string): ParsedTime {
  const iso = parseIso(text);
  if (iso) return iso;
  const parsed: ParsedTime = {};
  for (const token of text.toLowerCase().match(/[-+:a-z\d]+/g) ?? []) {
    Object.assign(
      parsed,
      readingsOf(token).find((reading) => !(Object.keys(reading)[0] in parsed)),
    );
  }
  return parsed;
}

function toList({ second, minute, hour, day, month, year, weekday, isDst, zone }: ParsedTime): Result {
  return [second, minute, hour, day, month, year, weekday, isDst ?? -1, zone];
}

function dateToTime(text: string): Timestamp {
  const { second = 0, minute = 0, hour = 0, day = 1, month = 1, year, zone } = parseTime(text);
  if (year === undefined) throw error(`Invalid date: ${text}`);
  return encodeTime([second, minute, hour, day, month, year], zone ?? nil);
}

/** Defines a parser whose second argument asks for the fraction of a second too. */
function defineParser(name: string, parse: (text: string) => Result): void {
  defun(name, [string, maybe], (text, form) => {
    if (form === t && /T.*[.,]\d/.test(text)) throw notSupported('fractions of a second in a parsed time');
    return parse(text);
  });
}

defineParser('parse-time-string', (text) => toList(parseTime(text)));
defineParser('iso8601-parse', (text) => {
  const parsed = parseIso(text);
  if (!parsed) throw signal('wrong-type-argument', text);
  return toList(parsed);
});
defineParser('parse-iso8601-time-string', (text) => {
  const { second, minute, hour, day, month, year, zone } = parseTime(text);
  return encodedForm(encodeTime([second, minute, hour, day, month, year].map(toValue), zone ?? nil));
});
defun('date-to-time', [string], (text) => encodedForm(dateToTime(text)));
defun('date-to-day', [string], (text) => daysSinceYearOne(dateToTime(text)));
defun('days-between', [string, string], (a, b) => daysSinceYearOne(dateToTime(a)) - daysSinceYearOne(dateToTime(b)));
