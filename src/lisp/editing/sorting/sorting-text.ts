// Sorting the lines, paragraphs or other records of a buffer.
import { spend } from '../../../base/task';
import type { Span } from '../../../engine/buffer/span';
import { regexpRecords, reorderingEdits, sortedByKey, type TextRecord } from '../../../engine/lines/records';
import { work } from '../../data/limits';
import { parseNumber } from '../../data/numbers';
import { error } from '../../data/signals';
import { type Eval, nil, type Value } from '../../data/values';
import { defun, defvar } from '../../eval/define';
import { boolean, fixnum, position, string } from '../../eval/parameters';
import { now } from '../../eval/state';
import { isSet, valueNamed } from '../../eval/variables';
import { sortedIndexes } from '../../library/sorting';
import { compile } from '../../searching/compile';
import { here, writable } from '../current-buffer';
import { insertAt } from '../insertion';
import { afterSeparators, paragraphEnd } from '../paragraphs';

defvar('sort-numeric-base', () => 10);

const textOf = ({ start, end }: Span): string => here().substring(start, end);

/** Point and the mark inside `span` go to its start, whether or not anything moves. */
function* reorder(span: Span, records: Span[], sorted: Span[]): Eval<void> {
  if (records.length === 0) return;
  const buffer = writable(span.end - span.start);
  const edits = yield* reorderingEdits(buffer, records, sorted);
  const isInside = (offset = -1): boolean => offset > span.start && offset < span.end;
  const [point, mark] = [buffer.point, buffer.mark].map((offset) => (isInside(offset) ? span.start : offset));
  if (edits.length > 0) buffer.replaceEach(edits);
  buffer.point = point!;
  if (mark !== undefined) buffer.setMark(mark);
}

function* sortByText(span: Span, records: TextRecord[], reverse = false): Eval<void> {
  yield* reorder(span, records, yield* sortedByKey(records, reverse, isSet('sort-fold-case')));
}

export function* sortByValue(
  span: Span,
  records: Span[],
  keys: Value[],
  reverse = false,
  predicate?: Value,
): Eval<void> {
  const turn = <T>(items: T[]): T[] => (reverse ? items.toReversed() : items);
  const turned = turn(records);
  yield* reorder(span, records, turn((yield* sortedIndexes(turn(keys), predicate)).map((index) => turned[index])));
}

export function* linesOf({ start, end }: Span): Eval<Span[]> {
  const lines: Span[] = [];
  for (let at = start; at < end; at = lines.at(-1)!.end + 1, work(2)) {
    lines.push({ start: at, end: here().lineEnd(at, end) });
    yield nil;
  }
  return lines;
}

function* keyedLines(span: Span, keyOf: (line: string) => string): Eval<TextRecord[]> {
  const records: TextRecord[] = [];
  for (const line of yield* linesOf(span)) {
    records.push({ ...line, key: keyOf(textOf(line)) });
    if (spend(20)) yield;
  }
  return records;
}

/** Fields count from 1, or if negative from the right. */
function fieldOf(line: string, field: number): string {
  const found = line.match(/[^ \t]+/g)?.at(field > 0 ? field - 1 : field);
  if (found === undefined) throw error(`Line has too few fields: ${line}`);
  return found;
}

function numberIn(field: string): Value {
  const [, hex, octal] = /^(?:(0x)(?=[\da-f])|(0)(?=[0-7]))?/i.exec(field)!;
  const radix = hex ? 16 : octal ? 8 : fixnum(valueNamed('sort-numeric-base'));
  return parseNumber(hex ? field.slice(2) : field, radix)?.[0] ?? 0;
}

defun('sort-lines', [boolean, position, position], function* (reverse, from, to) {
  const span = now.buffer.span(from, to);
  yield* sortByText(span, yield* keyedLines(span, String), reverse);
});
defun('sort-fields', [fixnum, position, position], function* (field, from, to) {
  const span = now.buffer.span(from, to);
  yield* sortByText(span, yield* keyedLines(span, (line) => fieldOf(line, field || 1)));
});
defun('sort-numeric-fields', [fixnum, position, position], function* (field, from, to) {
  const span = now.buffer.span(from, to);
  const lines = yield* keyedLines(span, (line) => (/[^ \t]/.test(line) ? fieldOf(line, field || 1) : ''));
  yield* sortByValue(
    span,
    lines,
    lines.map(({ key }) => numberIn(key)),
  );
});

/** Runs `body` narrowed to a span that it does not change the length of. Point stays where it is. */
function* narrowedTo<T>({ start, end }: Span, body: () => Eval<T>): Eval<T> {
  const buffer = here();
  const { point, pointMin, pointMax } = buffer;
  buffer.narrow(start, end);
  try {
    return yield* body();
  } finally {
    buffer.narrow(pointMin, pointMax);
    buffer.point = point;
  }
}

defun('sort-regexp-fields', [boolean, string, string, position, position], function* (reverse, record, key, from, to) {
  const span = now.buffer.span(from, to);
  yield* sortByText(span, yield* regexpRecords(here(), span, record, key, compile), reverse);
});

defun('sort-paragraphs', [boolean, position, position], function* (reverse, from, to) {
  const span = now.buffer.span(from, to);
  const paragraphs = yield* narrowedTo(span, function* () {
    const found: Span[] = [];
    for (let start = span.start; start < span.end; start = yield* afterSeparators(found.at(-1)!.end)) {
      found.push({ start, end: (yield* paragraphEnd(start))[0] });
    }
    return found;
  });
  // The last one needs a newline of its own, to be able to go before another.
  if (paragraphs.at(-1)?.end === span.end && here().charBefore(span.end) !== 10) {
    insertAt(span.end, '\n');
    paragraphs.at(-1)!.end = ++span.end;
  }
  yield* sortByText(
    span,
    paragraphs.map((paragraph) => ({ ...paragraph, key: textOf(paragraph) })),
    reverse,
  );
});
