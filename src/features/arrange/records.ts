// The records that `sort-regexp-fields` sorts, and the text with them in another order.
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import { codePointAt, widthOf } from '../../engine/characters/code-points';
import { searchText } from '../../engine/regexp/search-text';
import type { Match, Regexp } from '../../engine/regexp/types';

/** A piece of text that moves as a whole, and the part of it that decides where. */
export interface TextRecord extends Span {
  key: string;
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
  const group = key === '' || key === '\\&' ? 0 : /^\\[1-9]$/.test(key) ? Number(key[1]) : undefined;
  const keyRegexp = group === undefined ? compile(key) : undefined;

  function* keyIn(match: Match): Task<Span | undefined> {
    if (!keyRegexp) return match[2 * group!] >= 0 ? matchSpan(match, group) : undefined;
    const [from, stop] = match;
    const request = {
      text,
      before: -1,
      after: -1,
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

/** The text of the span with `sorted` in the places of `records`. What lies between the records stays where it is. */
export function inOrder(buffer: Buffer, span: Span, records: readonly Span[], sorted: readonly Span[]): string {
  const text = buffer.substring(span.start, span.end);
  const part = (start: number, end: number): string => text.slice(start - span.start, end - span.start);
  const parts = records.map(
    ({ start }, i) => part(records[i - 1]?.end ?? span.start, start) + part(sorted[i].start, sorted[i].end),
  );
  return parts.join('') + part(records.at(-1)?.end ?? span.start, span.end);
}
