// Writing a name in the style of another: `account id` after `USER_NAME` is `ACCOUNT_ID`.
import type { Buffer } from '../engine/buffer/buffer';
import type { Span } from '../engine/buffer/span';
import { downcase, upcase } from '../engine/characters/case';

/** What may stand between two words of a name, as an Emacs regexp. */
export const WORD_SEPARATOR = '\\(?:[-_]+\\| \\)?';

const WORD = /(?:\p{Lu}\p{M}*)+(?![\p{Ll}\p{M}])\p{N}*|[\p{Lu}\p{Lt}]?[\p{Ll}\p{Lo}\p{Lm}\p{N}\p{M}]+|\p{Lt}/gu;
const NAME = /[\p{L}\p{N}\p{M}]+(?:(?:[-_]+| )[\p{L}\p{N}\p{M}]+)*/gu;
const SEPARATOR = /(?<=[\p{L}\p{N}])(?:[-_]+| )(?=[\p{L}\p{N}])/u;
/** How much of a match, and of the name around it, is looked at. */
const REACH = 60;

const HYPHEN = 0x2d;

type Casing = (word: string) => string;

const lower: Casing = (word) => downcase(word);
const capital: Casing = (word) => downcase(word).replace(/^./u, upcase);

interface Style {
  separator: string;
  first: Casing;
  rest: Casing;
}

function wordsOf(name: string): string[] {
  return name.match(WORD) ?? [name];
}

/** `text` with a space between the words of each name, however they were joined. */
export function spacedWords(text: string): string {
  return text.replace(NAME, (name) => wordsOf(name).join(' '));
}

/** `text` with each name in the style of the one at `span`, which a pattern of one word or of several has found. */
export function inStyleOf(text: string, buffer: Buffer, span: Span, isSeveralWords: boolean): string {
  const { separator, first, rest } = styleAt(buffer, span, isSeveralWords);
  return text.replace(NAME, (name) =>
    wordsOf(name)
      .map((word, index) => (index === 0 ? first : rest)(word))
      .join(separator),
  );
}

function casingOf(word: string): Casing {
  return !/^\p{Lu}/u.test(word) ? lower : /^\p{Lu}{2}/u.test(word) ? upcase : capital;
}

function styleAt(buffer: Buffer, { start, end }: Span, isSeveralWords: boolean): Style {
  const matched = buffer.substring(start, Math.min(end, start + REACH));
  const words = wordsOf(matched);
  // In `HTTPServer` the capitals of the first word are an abbreviation's, not the style's.
  const first = /\p{Ll}/u.test(matched) && casingOf(words[0]) === upcase ? capital : casingOf(words[0]);
  if (words.length > 1) {
    const separator = SEPARATOR.exec(matched)?.[0] ?? '';
    const last = casingOf(words.findLast((word) => /^\p{L}/u.test(word)) ?? '');
    return { separator, first, rest: first === upcase ? upcase : separator ? last : capital };
  }
  if (isSeveralWords && first === lower) return { separator: '', first, rest: lower };
  // One word does not show how words are joined, but the name that it is part of may.
  const around = buffer.substring(buffer.clamp(start - REACH), buffer.clamp(start + REACH));
  const at = start - buffer.clamp(start - REACH);
  // In most languages a hyphen is a minus.
  const names = 'w_'.includes(buffer.syntaxTable.classOf(HYPHEN)) ? /[-_\p{L}\p{N}]+/gu : /[_\p{L}\p{N}]+/gu;
  const name = [...around.matchAll(names)].find(({ index, 0: text }) => index <= at && at < index + text.length)?.[0];
  const separator = SEPARATOR.exec(name ?? '')?.[0] ?? (first === upcase ? '_' : '');
  return { separator, first, rest: separator ? first : capital };
}
