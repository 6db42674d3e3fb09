// Sorting the lines, paragraphs or other records of a buffer.
import { inOrder, regexpRecords, type TextRecord } from '../../arrange/records';
import type { Span } from '../../../engine/buffer/span';
import { downcase } from '../../../engine/characters/case';
import { work } from '../data/limits';
import { car, cdr, given } from '../data/lists';
import { parseNumber } from '../data/numbers';
import { error } from '../data/signals';
import { Cons, type Eval, nil, Str, type Value } from '../data/values';
import { defun, defvar } from '../eval/define';
import { call } from '../eval/evaluate';
import { any, boolean, fixnum, maybe, position, string } from '../eval/parameters';
import { now } from '../eval/state';
import { isSet, valueNamed } from '../eval/variables';
import { sortedIndexes } from '../library/sorting';
import { compile } from '../searching/compile';
import { here, textBetween, writable } from './current-buffer';
import { insertAt } from './insertion';
import { afterSeparators, paragraphEnd } from './paragraphs';

defvar('sort-fold-case', () => nil);
defvar('sort-numeric-base', () => 10);

const textOf = ({ start, end }: Span): string => here().substring(start, end);
const textKey = (text: string): Value => new Str(isSet('sort-fold-case') ? downcase(text) : text);

/** Records with equal keys keep their order. Point and markers inside `span` go to its start. */
function* sortRecords(span: Span, records: Span[], keys: Value[], reverse = false, predicate?: Value): Eval<void> {
  const turn = <T>(items: T[]): T[] => (reverse ? items.toReversed() : items);
  const turned = turn(records);
  const sorted = turn((yield* sortedIndexes(turn(keys), predicate)).map((index) => turned[index]));
  writable(span.end - span.start).replace(span.start, span.end, inOrder(here(), span, records, sorted));
}

export function* linesOf({ start, end }: Span): Eval<Span[]> {
  const lines: Span[] = [];
  for (let at = start; at < end; at = lines.at(-1)!.end + 1, work(2)) {
    lines.push({ start: at, end: here().lineEnd(at, end) });
    yield nil;
  }
  return lines;
}

function* sortLines(from: number, to: number, keyOf: (line: string) => Value, reverse = false): Eval<void> {
  const span = now.buffer.span(from, to);
  const lines = yield* linesOf(span);
  const keys: Value[] = [];
  for (const line of lines) keys.push(yield keyOf(textOf(line)));
  yield* sortRecords(span, lines, keys, reverse);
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

defun('sort-lines', [boolean, position, position], (reverse, from, to) => sortLines(from, to, textKey, reverse));
defun('sort-fields', [fixnum, position, position], (field, from, to) =>
  sortLines(from, to, (line) => textKey(fieldOf(line, field || 1))),
);
defun('sort-numeric-fields', [fixnum, position, position], (field, from, to) =>
  sortLines(from, to, (line) => (/[^ \t]/.test(line) ? numberIn(fieldOf(line, field || 1)) : 0)),
);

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
  const records: TextRecord[] = yield* regexpRecords(here(), span, record, key, compile);
  const keys = records.map((each) => textKey(each.key));
  yield* sortRecords(span, records, keys, reverse);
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
  const keys = paragraphs.map((paragraph) => textKey(textOf(paragraph)));
  yield* sortRecords(span, paragraphs, keys, reverse);
});

defun(
  'sort-subr',
  [boolean, any, any, maybe, maybe, maybe],
  function* (reverse, nextRecord, endRecord, startKey, endKey, predicate): Eval {
    const buffer = here();
    const records: Span[] = [];
    const keys: Value[] = [];
    for (; buffer.point < buffer.pointMax; work(4)) {
      const start = buffer.point;
      let key = startKey === nil ? nil : yield call(startKey);
      const endsWithKey = key === nil && endKey === nil;
      if (key === nil) {
        const keyStart = now.buffer.positionOf(buffer.point);
        yield call(endsWithKey ? endRecord : endKey);
        key = new Cons(keyStart, now.buffer.positionOf(buffer.point));
      }
      if (!endsWithKey) yield call(endRecord === nil ? nextRecord : endRecord);
      records.push({ start, end: buffer.point });
      const isBounds = predicate === nil && key instanceof Cons;
      keys.push(isBounds ? textKey(textBetween(position(car(key)), position(cdr(key)))) : key);
      if (nextRecord !== nil && endRecord !== nil) yield call(nextRecord);
    }
    yield* sortRecords({ start: buffer.pointMin, end: buffer.pointMax }, records, keys, reverse, given(predicate));
  },
);
