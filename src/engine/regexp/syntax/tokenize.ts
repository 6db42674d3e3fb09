// Splits a regexp into its constructs. Here it is decided when `* + ? ^ $` are ordinary characters.
import { codePointAt, widthOf } from '../../characters/code-points';
import { INVALID, InvalidRegexp, MAX_COUNT, PREMATURE_END } from '../errors';
import type { RegexpOptions } from '../types';
import { readSet } from './read-set';
import type { Anchor, Token } from './tokens';

const ESCAPED_ANCHORS: Record<string, Anchor | undefined> = {
  '`': 'buffer-start',
  "'": 'buffer-end',
  '=': 'point',
  b: 'word-boundary',
  B: 'not-word-boundary',
  '<': 'word-start',
  '>': 'word-end',
};

/** The tokens come one by one, so that the leftmost fault is reported, whether it is found here or by the parser. */
export function* tokenize(source: string, options: RegexpOptions = {}, previous?: Token): Generator<Token> {
  const { spacesRegexp, ...names } = options;
  const lastClassEnd = source.lastIndexOf(':]');
  /** The tokens of `spacesRegexp` where it follows a character, which is the usual case. */
  let afterCharacter: Token[] | undefined;
  /** Spaces before this offset are ordinary characters. */
  let literalUpTo = 0;
  for (let at = 0; at < source.length;) {
    if (spacesRegexp !== undefined && source[at] === ' ' && at >= literalUpTo) {
      const start = at;
      const end = skip(source, at, ' ');
      literalUpTo = end;
      if (isRepetitionAt(source, end)) continue;
      // What comes before decides only whether a leading operator or `^` is special.
      const tokens =
        previous?.type === 'character'
          ? (afterCharacter ??= [...tokenize(spacesRegexp, names, previous)])
          : tokenize(spacesRegexp, names, previous);
      for (const token of tokens) {
        previous = { ...token, start, end };
        yield previous;
      }
      at = end;
    } else {
      previous = source[at] === '[' ? readSet(source, at, names, lastClassEnd) : readToken(source, at, previous);
      yield previous;
      at = previous.end;
    }
  }
}

/** A run of spaces that a repetition operator follows stays as it is. */
function isRepetitionAt(source: string, at: number): boolean {
  return ['*', '+', '?', '\\{'].some((operator) => source.startsWith(operator, at));
}

/** The offset of the first character from `at` on that is not one of `characters`. */
function skip(source: string, at: number, characters: string): number {
  while (at < source.length && characters.includes(source[at])) at++;
  return at;
}

function startsBranch(previous: Token | undefined): boolean {
  return !previous || previous.type === 'open' || previous.type === 'or';
}

function canRepeat(previous: Token | undefined): boolean {
  if (previous?.type === 'anchor') return previous.anchor !== 'line-start' && previous.anchor !== 'buffer-start';
  return !startsBranch(previous);
}

function readToken(source: string, start: number, previous: Token | undefined): Token {
  const end = start + 1;
  switch (source[start]) {
    case '\\':
      return readEscape(source, start, previous);
    case '.':
      return { type: 'any', start, end };
    case '^':
      if (start === 0 || startsBranch(previous)) return { type: 'anchor', anchor: 'line-start', start, end };
      break;
    case '$':
      if (end === source.length || source.startsWith('\\)', end) || source.startsWith('\\|', end)) {
        return { type: 'anchor', anchor: 'line-end', start, end };
      }
      break;
    case '*':
    case '+':
    case '?':
      if (canRepeat(previous)) return readOperators(source, start);
  }
  return readCharacter(source, start, start);
}

function readCharacter(source: string, start: number, at: number): Token {
  const codePoint = codePointAt(source, at);
  return { type: 'character', codePoint, start, end: at + widthOf(codePoint) };
}

/** A run of `* + ?` is one operator, in which any `?` but the first character makes it lazy. */
function readOperators(source: string, start: number): Token {
  const end = skip(source, start, '*+?');
  const operators = source.slice(start, end);
  const min = operators[0] === '+' && !operators.includes('*') ? 1 : 0;
  const max = /[*+]/.test(operators) ? Infinity : 1;
  return { type: 'repeat', min, max, greedy: !operators.includes('?', 1), start, end };
}

function readEscape(source: string, start: number, previous: Token | undefined): Token {
  const letter = source[start + 1];
  const end = start + 2;
  switch (letter) {
    case undefined:
      throw new InvalidRegexp('Trailing backslash', { start, end: source.length });
    case '(':
      return readOpen(source, start);
    case ')':
      return { type: 'close', start, end };
    case '|':
      return { type: 'or', start, end };
    case '{': {
      const interval = readInterval(source, start);
      return canRepeat(previous) ? interval : readCharacter(source, start, start + 1);
    }
    case 'w':
    case 'W':
      return { type: 'syntax', name: 'w', negated: letter === 'W', start, end };
    case 's':
    case 'S':
    case 'c':
    case 'C':
    case '_':
      return readEscapeWithArgument(source, start);
  }
  if (letter >= '1' && letter <= '9') return { type: 'back-reference', group: Number(letter), start, end };
  const anchor = ESCAPED_ANCHORS[letter];
  return anchor ? { type: 'anchor', anchor, start, end } : readCharacter(source, start, start + 1);
}

function readEscapeWithArgument(source: string, start: number): Token {
  if (start + 2 === source.length) throw new InvalidRegexp(PREMATURE_END, { start, end: source.length });
  const letter = source[start + 1];
  const name = String.fromCodePoint(codePointAt(source, start + 2));
  const end = start + 2 + name.length;
  if (letter === 'c' || letter === 'C') return { type: 'category', name, negated: letter === 'C', start, end };
  if (letter !== '_') return { type: 'syntax', name: name === '-' ? ' ' : name, negated: letter === 'S', start, end };
  if (name !== '<' && name !== '>') throw new InvalidRegexp(INVALID, { start, end });
  return { type: 'anchor', anchor: name === '<' ? 'symbol-start' : 'symbol-end', start, end };
}

const DIGITS = '0123456789';

function readOpen(source: string, start: number): Token {
  const numberStart = start + 3;
  if (source[start + 2] !== '?' || numberStart === source.length) {
    return { type: 'open', shy: false, start, end: start + 2 };
  }
  const colon = skip(source, numberStart, DIGITS);
  const span = { start, end: Math.min(colon + 1, source.length) };
  if (source[numberStart] === '0') throw new InvalidRegexp(INVALID, span);
  if (source[colon] !== ':') throw new InvalidRegexp(colon === source.length ? PREMATURE_END : INVALID, span);
  if (colon === numberStart) return { type: 'open', shy: true, ...span };
  return { type: 'open', shy: false, number: Number(source.slice(numberStart, colon)), ...span };
}

function readInterval(source: string, start: number): Token {
  const comma = skip(source, start + 2, DIGITS);
  const close = source[comma] === ',' ? skip(source, comma + 1, DIGITS) : comma;
  const min = Number(source.slice(start + 2, comma));
  const upper = close === comma ? String(min) : source.slice(comma + 1, close);
  const max = upper ? Number(upper) : Infinity;
  const span = { start, end: Math.min(close + 2, source.length) };
  const invalid = 'Invalid content of \\{\\}';
  if (min > MAX_COUNT || Number(upper) > MAX_COUNT) throw new InvalidRegexp(invalid, span);
  if (close === source.length) throw new InvalidRegexp('Unmatched \\{', span);
  if (max < min || source[close] !== '\\') throw new InvalidRegexp(invalid, span);
  if (close + 1 === source.length) throw new InvalidRegexp('Trailing backslash', span);
  if (source[close + 1] !== '}') throw new InvalidRegexp(invalid, span);
  return { type: 'repeat', min, max, greedy: true, ...span };
}
