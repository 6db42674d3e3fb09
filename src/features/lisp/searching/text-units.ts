// Moving by symbols, sentences, paragraphs and pages, and the thing at point.
import { lookingAt, searchBackward, searchForward } from '../../../engine/buffer/search';
import type { Span } from '../../../engine/buffer/span';
import { hasSyntax, sexpAt, symbolAt, urlAt, wordAt } from '../../../engine/buffer/things';
import { work } from '../data/limits';
import { parseNumber } from '../data/numbers';
import { error } from '../data/signals';
import { Cons, type Eval, intern, type Result, type Sym } from '../data/values';
import { here, positionOf } from '../editing/current-buffer';
import { DIRECTIONS, endOfRun } from '../editing/motion';
import { defun } from '../eval/define';
import { fixnum, maybe, optional, string, symbol } from '../eval/parameters';
import { valueNamed } from '../eval/variables';
import { compile } from './compile';
import { sentenceEnd } from './regexp-makers';

/** Gives where one step from an offset ends. */
type Step = (sign: number, from: number) => Eval<number>;

const nextLine = (offset: number): number => here().clamp(here().lineEnd(offset) + 1);
const previousLine = (offset: number): number => here().lineStart(here().clamp(offset - 1));
const isSpace = (code: number): boolean => code === 32 || code === 9 || code === 10;

function* startsWith(variable: string, line: number): Eval<boolean> {
  return (yield* lookingAt(here(), compile(string(valueNamed(variable))), line)) !== null;
}

function* paragraph(sign: number, from: number): Eval<number> {
  const { pointMin, pointMax } = here();
  if (sign > 0) {
    let line = here().lineStart(from);
    while (line < pointMax && (yield* startsWith('paragraph-separate', line))) line = nextLine(line);
    do line = nextLine(line);
    while (
      line < pointMax &&
      !(yield* startsWith('paragraph-start', line)) &&
      !(yield* startsWith('paragraph-separate', line))
    );
    return line;
  }
  let line = previousLine(from);
  while (line > pointMin && (yield* startsWith('paragraph-separate', line))) line = previousLine(line);
  for (; line > pointMin; line = previousLine(line)) {
    const above = previousLine(line);
    if ((yield* startsWith('paragraph-start', line)) || (yield* startsWith('paragraph-separate', above)))
      return above === line - 1 ? above : line;
  }
  return line;
}

function* sentence(sign: number, from: number): Eval<number> {
  const regexp = compile(sign > 0 ? sentenceEnd() : `\\(?:${sentenceEnd()}\\)[^ \t\n]`);
  const start = yield* endOfRun(sign, isSpace, from);
  const limit = yield* endOfRun(-sign, isSpace, yield* paragraph(sign, start), start);
  const match = yield* (sign > 0 ? searchForward : searchBackward)(here(), regexp, start, limit);
  if (!match) return limit;
  return sign > 0 ? yield* endOfRun(-1, isSpace, match[1]) : match[1] - 1;
}

function* page(sign: number, from: number): Eval<number> {
  const regexp = compile(string(valueNamed('page-delimiter')));
  const match = yield* sign > 0
    ? searchForward(here(), regexp, from)
    : searchBackward(here(), regexp, here().clamp(from - 1));
  return match?.[1] ?? here().clamp(sign * Infinity);
}

function* symbolStep(sign: number, from: number): Eval<number> {
  const isPart = (code: number): boolean => hasSyntax(here(), code, 'w_');
  return yield* endOfRun(sign, isPart, yield* endOfRun(sign, (code) => !isPart(code), from));
}

const STEPS: Record<string, Step> = { paragraph, sentence, page, symbol: symbolStep };
for (const [unit, step] of Object.entries(STEPS)) {
  for (const [direction, sign] of DIRECTIONS) {
    defun(`${direction}-${unit}`, [optional(fixnum)], function* (count = 1) {
      const towards = Math.sign(sign * count);
      let left = Math.abs(count);
      for (; left > 0 && here().point !== here().clamp(towards * Infinity); left--, work(4))
        here().point = yield* step(towards, here().point);
      if (unit === 'paragraph') return towards * left + 0;
      const endsSymbol = towards > 0 && left === 0 && hasSyntax(here(), here().charBefore(), 'w_');
      return (unit === 'sentence' || (unit === 'symbol' && endsSymbol)) && positionOf(here().point);
    });
  }
}

/** The match of a JavaScript pattern that touches point, within a short distance. */
function around(pattern: RegExp): Span | undefined {
  const { point } = here();
  const from = here().clamp(point - 200);
  const found = [
    ...here()
      .substring(from, here().clamp(point + 200))
      .matchAll(pattern),
  ];
  return found
    .map(({ 0: text, index }) => ({ start: from + index, end: from + index + text.length }))
    .find(({ start, end }) => start <= point && point <= end);
}

const FINDERS = new Map<string, () => Span | undefined>(
  Object.entries({
    word: () => wordAt(here()),
    symbol: () => symbolAt(here()),
    sexp: () => sexpAt(here()),
    url: () => urlAt(here()),
    line: () =>
      here().pointMin < here().pointMax
        ? {
            start: here().point < here().pointMax ? here().lineStart() : previousLine(here().point),
            end: nextLine(here().point),
          }
        : undefined,
    number: () => around(/-?\d+(?:\.\d+)?/g),
    email: () => around(/[-+\w.]+@[-\w]+(?:\.[-\w]+)+/g),
    filename: () => around(/[-~/\p{L}\p{N}_.${}#%,:@]+/gu),
    whitespace: () => around(/[ \t\n]+/g),
  }),
);

function* boundsOf({ name }: Sym): Eval<Span | undefined> {
  if (FINDERS.has(name)) return FINDERS.get(name)!();
  if (!Object.hasOwn(STEPS, name)) throw error(`Can’t determine how to move over a ${name}`);
  const end = yield* STEPS[name](1, here().point);
  return { start: yield* STEPS[name](-1, end), end };
}

function* thingAt(thing: Sym): Eval<Result> {
  const span = yield* boundsOf(thing);
  const text = span && here().substring(span.start, span.end);
  return text && (thing.name === 'number' ? parseNumber(text)?.[0] : text);
}

defun('bounds-of-thing-at-point', [symbol], function* (thing) {
  const span = yield* boundsOf(thing);
  return span && new Cons(positionOf(span.start), positionOf(span.end));
});
defun('thing-at-point', [symbol, maybe], thingAt);
defun('word-at-point', [maybe], () => thingAt(intern('word')));
defun('number-at-point', [], () => thingAt(intern('number')));
defun('current-word', [maybe, maybe], () => thingAt(intern('symbol')));
defun('symbol-at-point', [], function* () {
  const name = yield* thingAt(intern('symbol'));
  return typeof name === 'string' && intern(name);
});
