// Making, converting and cutting strings, without regexps.
import {
  capitalize,
  caseSyntax,
  type CaseSyntax,
  downcase,
  downcaseChar,
  isUppercase,
  upcase,
  upcaseChar,
  upcaseInitials,
} from '../../engine/characters/case';
import { checkLength, scanned } from '../data/limits';
import { keywords } from '../data/lists';
import { parseInRadix, parseNumber } from '../data/numbers';
import { error, outOfRange, signal, wrongType } from '../data/signals';
import { type Eval, isCharacter, nil, Str } from '../data/values';
import { here } from '../editing/current-buffer';
import { defun } from '../eval/define';
import {
  any,
  character,
  fixnum,
  flag,
  maybe,
  natural,
  optional,
  plainNumber,
  rest,
  str,
  string,
} from '../eval/parameters';
import { isSet } from '../eval/variables';
import { format, formatMessage } from '../text/format';
import { convertInPieces, reversed } from '../text/pieces';
import { display } from '../text/printer';
import { fromCharacters, joinTexts, part, setText, textOf } from './sequences';

export function repeated(code: number, count: number): string {
  checkLength(count);
  return String.fromCodePoint(code).repeat(Math.max(0, count));
}

// The longest part is not read, so that adding to a string again and again takes linear time.
defun('concat', [rest(any)], (parts) => {
  const texts = parts.map((each) => (each instanceof Str ? each.rope : textOf(each)));
  checkLength(texts.reduce((length, text) => length + text.length, 0));
  const longest = texts.reduce((length, text) => Math.max(length, text.length), 0);
  return new Str(
    texts.reduce((whole, text) => whole + text, ''),
    longest,
  );
});
defun('string', [rest(any)], fromCharacters);
defun('char-to-string', [character], (code) => String.fromCodePoint(code));
defun('make-string', [natural, character, maybe], (count, code) => repeated(code, count));
defun('string-to-char', [string], (text) => text.codePointAt(0) ?? 0);
defun('format', [string, rest(any)], format);
defun('format-message', [string, rest(any)], formatMessage);
// Strings have no text properties here.
defun('propertize', [string, rest(any)], (text) => text);

defun('number-to-string int-to-string', [plainNumber], display);
defun('string-to-number string-to-int', [string, optional(fixnum)], (text, radix = 10) => {
  if (radix < 2 || radix > 16) throw outOfRange(radix);
  return parseNumber(text.replace(/^[ \t]+/, ''), radix)?.[0] ?? 0;
});
defun('cl-parse-integer', [string, rest(any)], (text, args) => {
  const { start = nil, end = nil, radix = 10, 'junk-allowed': junkAllowed = nil } = keywords(args);
  const digits = textOf(part(new Str(text), optional(fixnum)(start), optional(fixnum)(end))).trim();
  const found = parseInRadix(digits, fixnum(radix));
  if (junkAllowed === nil && found?.[1] !== digits.length) throw error(`Not an integer string: ‘${text}’`);
  return found?.[0];
});
defun(
  'cl-digit-char-p',
  [character, optional(fixnum)],
  (code, radix = 10) => parseInRadix(String.fromCodePoint(code), radix)?.[0],
);

type CaseChange = (text: string, table: CaseSyntax) => string;

export const CASE_CHANGES: Record<string, CaseChange> = {
  upcase,
  downcase,
  capitalize,
  'upcase-initials': upcaseInitials,
};

/** A long text is converted in pieces, which end where no word can go on. */
export function changeCase(text: string, change: CaseChange): Eval<string> {
  const table = caseSyntax(here().syntaxTable, isSet('case-symbols-as-words'));
  const afterSpace = (_: string, offset: number): number => text.indexOf(' ', offset) + 1 || text.length;
  return convertInPieces(text, (piece) => change(piece, table), afterSpace);
}

for (const [name, change] of Object.entries(CASE_CHANGES)) {
  defun(name, [any], (value) => {
    if (isCharacter(value)) {
      const [first, ...more] = change(String.fromCodePoint(value), here().syntaxTable);
      return more.length === 0 ? first.codePointAt(0) : name === 'downcase' ? downcaseChar(value) : upcaseChar(value);
    }
    if (!(value instanceof Str)) throw wrongType('char-or-string-p', value);
    return changeCase(value.text, change);
  });
}
defun('char-uppercase-p', [character], isUppercase);

defun('string-search', [string, str, optional(fixnum)], (needle, { text, index }, start = 0) => {
  if (start < 0 || start > index.length) throw outOfRange(start);
  const from = index.toOffset(start);
  const found = text.indexOf(needle, from);
  scanned(((found < 0 ? text.length : found) - from) >> 2);
  return found >= 0 && index.toCharacters(found);
});
defun('string-replace', [string, string, string], (from, to, text) => {
  if (from === '') throw signal('wrong-length-argument', 0);
  return joinTexts(text.split(from), to);
});
defun('subst-char-in-string', [character, character, str, flag], (from, to, source, inPlace) => {
  const text = source.text.split(String.fromCodePoint(from)).join(String.fromCodePoint(to));
  if (inPlace) setText(source, text);
  return inPlace ? source : text;
});
defun('string-remove-prefix', [string, string], (prefix, text) =>
  text.startsWith(prefix) ? text.slice(prefix.length) : text,
);

const withoutSuffix = (suffix: string, text: string): string =>
  text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;

defun('string-remove-suffix', [string, string], withoutSuffix);
defun('string-chop-newline', [string], (text) => withoutSuffix('\n', text));
defun('string-reverse', [string], reversed);
defun('string-clean-whitespace', [string], (text) => text.replace(/[\p{Zs}\t\n\r]+/gu, ' ').replace(/^ | $/g, ''));
defun('string-lines', [string, flag, flag], (text, omitsEmpty, keepsNewlines) => {
  const lines = text.split(/(?<=\n)/).filter((line) => !omitsEmpty || (line !== '\n' && line !== ''));
  return keepsNewlines ? lines : lines.map((line) => withoutSuffix('\n', line));
});

for (const form of ['NFC', 'NFD', 'NFKC', 'NFKD']) {
  defun(`ucs-normalize-${form}-string`, [string], (text) => text.normalize(form));
}
