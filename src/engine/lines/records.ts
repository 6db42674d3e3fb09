// The records that `sort-regexp-fields` sorts, and the text with them in another order.
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../buffer/buffer';
import { matchSpan } from '../buffer/search';
import type { Edit, Span } from '../buffer/span';
import { downcase } from '../characters/case';
import { codePointAt, compareCodePoints, widthOf } from '../characters/code-points';
import { searchText } from '../regexp/search-text';
import { type Match, NO_CHARACTER, type Regexp } from '../regexp/types';

/** A piece of text that moves as a whole, and the part of it that decides where. */
export interface TextRecord extends Span {
  key: string;
}

/** The group of a record that a key stands for, unless the key is a regexp. */
export function groupOfKey(key: string): number | undefined {
  return key === '' || key === '\\&' ? 0 : /^\\[1-9]$/.test(key) ? Number(key[1]) : undefined;
}

/**
 * The matches of `record` in the span, which is searched as if it were all the text. `key` is `\&` for the whole record,
 * `\N` for one of its groups, or a regexp to find in it. A record that has no such key is left out.
 */
export function* regexpRecords(
  buffer: Buffer,
  span: Span,
  record: string,
  key: string,
  compile: (source: string) => Regexp,
): Task<TextRecord[]> {
  const text = buffer.substring(span.start, span.end);
  const regexp = compile(record);
  const group = groupOfKey(key);
  const keyRegexp = group === undefined ? compile(key) : undefined;

  function* keyIn(match: Match): Task<Span | undefined> {
    if (!keyRegexp) return match[2 * group!] >= 0 ? matchSpan(match, group) : undefined;
    const [from, stop] = match;
    const request = {
      text,
      before: NO_CHARACTER,
      after: NO_CHARACTER,
      direction: 'forward',
      from,
      bound: stop,
      stop,
      point: from,
    } as const;
    const found = yield* keyRegexp.search(request);
    return found ? matchSpan(found) : undefined;
  }

  const records: TextRecord[] = [];
  for (let at = 0, match; at <= text.length && (match = yield* searchText(regexp, text, at));) {
    const { start, end } = matchSpan(match);
    if (start === text.length) break;
    const found = yield* keyIn(match);
    if (found)
      records.push({ start: span.start + start, end: span.start + end, key: text.slice(found.start, found.end) });
    at = end > start ? end : end + widthOf(codePointAt(text, end));
    if (spend(100)) yield;
  }
  return records;
}

/** The most that is sorted without a pause. */
const SORTED_AT_ONCE = 2000;

/** A stable merge sort that can pause. */
function* mergeSort<T>(items: T[], compare: (a: T, b: T) => number): Task<T[]> {
  if (items.length <= SORTED_AT_ONCE) {
    if (spend(100 * items.length)) yield;
    return items.toSorted(compare);
  }
  const left = yield* mergeSort(items.slice(0, items.length >> 1), compare);
  const right = yield* mergeSort(items.slice(items.length >> 1), compare);
  const merged: T[] = [];
  for (let [l, r] = [0, 0]; merged.length < items.length;) {
    const takesRight = l === left.length || (r < right.length && compare(right[r], left[l]) < 0);
    merged.push(takesRight ? right[r++] : left[l++]);
    if (spend(4)) yield;
  }
  return merged;
}

/** Records with equal keys keep their order, in reverse too. */
export function* sortedByKey(records: TextRecord[], reverse: boolean, caseFold: boolean): Task<TextRecord[]> {
  const keyed: TextRecord[] = [];
  for (const record of records) {
    keyed.push(caseFold ? { ...record, key: downcase(record.key) } : record);
    if (spend(record.key.length)) yield;
  }
  return yield* mergeSort(keyed, (a, b) => (reverse ? -1 : 1) * compareCodePoints(a.key, b.key));
}

/** The edits that put `sorted` in the places of `records`. What lies between the records stays where it is. */
export function* reorderingEdits(buffer: Buffer, records: readonly Span[], sorted: readonly Span[]): Task<Edit[]> {
  const edits: Edit[] = [];
  for (const [index, { start, end }] of records.entries()) {
    const text = buffer.substring(sorted[index].start, sorted[index].end);
    if (text !== buffer.substring(start, end)) edits.push({ start, end, text });
    if (spend(10 + (text.length >> 4))) yield;
  }
  return edits;
}
