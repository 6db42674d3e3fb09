// `regexp-opt`: a compact regexp for a list of strings, which prefers the longest of them.
import { regexpQuote } from './quote';
import { parseRegexp } from './syntax/parse';
import { tokenize } from './syntax/tokenize';

/**
 * What surrounds the result. `true` is a group; `words` and `symbols` are a group between such boundaries; `open` is
 * the start of a group, such as `\(?2:`. With none, the result is still safe to put a postfix operator after.
 */
export type Paren = boolean | 'words' | 'symbols' | { open: string };

/** A string as its characters. */
type Word = string[];

/** A part of the result. Its `kind` tells when it needs a shy group around it. */
interface Fragment {
  text: string;
  kind: 'atom' | 'optional' | 'sequence' | 'choice';
}

/** Below this depth words are listed as they are, which keeps the result within the limit on nesting. */
const MOST_DEPTH = 100;

export function regexpOpt(strings: readonly string[], paren: Paren = false): string {
  const words = [...new Set(strings)].map((string) => [...string]).sort(compareWords);
  const fragment = optimise(words, 0);
  if (!paren) return enclosed(fragment);
  const group = `${typeof paren === 'object' ? paren.open : '\\('}${fragment.text}\\)`;
  return paren === 'words' ? `\\<${group}\\>` : paren === 'symbols' ? `\\_<${group}\\_>` : group;
}

/**
 * `regexp-opt-depth`: how many groups take the next free number. Throws if `source` is invalid.
 *
 * It shares a quirk with Emacs, which tells whether a `\(` is inside a set by parsing from the last group it counted.
 * Once a group has ended that began before that point, Emacs no longer sees the set, and counts a `\(` in it.
 */
export function regexpOptDepth(source: string): number {
  parseRegexp(source);
  let [count, depth, leftOuterGroup] = [0, 0, false];
  for (const token of tokenize(source)) {
    const counts =
      token.type === 'open'
        ? !token.shy && !token.number
        : leftOuterGroup && /^\[[^]*\\\(/.test(source.slice(token.start, token.end));
    if (counts) [count, depth, leftOuterGroup] = [count + 1, 0, false];
    else if (token.type === 'open') depth++;
    else if (token.type === 'close' && --depth < 0) leftOuterGroup = true;
  }
  return count;
}

function compareWords(a: Word, b: Word): number {
  const at = sharedLength([a, b], (word, i) => word[i]);
  return (a[at]?.codePointAt(0) ?? -1) - (b[at]?.codePointAt(0) ?? -1);
}

/** For how many indexes from 0 on `read` gives the same character in all the words. */
function sharedLength(words: Word[], read: (word: Word, index: number) => string | undefined): number {
  let length = 0;
  while (length < words[0].length && words.every((word) => read(word, length) === read(words[0], length))) length++;
  return length;
}

function enclosed({ text, kind }: Fragment): string {
  return kind === 'atom' || kind === 'optional' ? text : `\\(?:${text}\\)`;
}

function quote(word: Word): string {
  return regexpQuote(word.join(''));
}

/** `words` are distinct and sorted. */
function optimise(words: Word[], depth: number): Fragment {
  if (words.length === 0) return { text: '\\`a\\`', kind: 'sequence' };
  if (words.length === 1) return { text: quote(words[0]), kind: words[0].length === 1 ? 'atom' : 'sequence' };
  if (depth > MOST_DEPTH) return choiceOf(words.toReversed().map(quote));
  if (words[0].length === 0) return { text: `${enclosed(optimise(words.slice(1), depth))}?`, kind: 'optional' };
  const letters = words.filter((word) => word.length === 1).flat();
  if (letters.length === words.length) return { text: characterSet(letters), kind: 'atom' };
  if (letters.length > 1 && words[0].length === 1) {
    const longer = words.filter((word) => word.length > 1);
    return choiceOf([optimise(longer, depth).text, characterSet(letters)]);
  }
  return factor(words, depth) ?? splitByInitial(words, depth);
}

function choiceOf(texts: string[]): Fragment {
  return { text: texts.join('\\|'), kind: 'choice' };
}

/** Takes out what all the words start with, or else what they all end with. */
function factor(words: Word[], depth: number): Fragment | undefined {
  const inner = (rests: Word[]): string => enclosed(optimise(rests.sort(compareWords), depth + 1));
  const prefix = sharedLength(words, (word, i) => word[i]);
  if (prefix) {
    return {
      text: quote(words[0].slice(0, prefix)) + inner(words.map((word) => word.slice(prefix))),
      kind: 'sequence',
    };
  }
  const suffix = sharedLength(words, (word, i) => word.at(-1 - i));
  if (!suffix) return undefined;
  return {
    text: inner(words.map((word) => word.slice(0, -suffix))) + quote(words[0].slice(-suffix)),
    kind: 'sequence',
  };
}

function splitByInitial(words: Word[], depth: number): Fragment {
  // The words from `tail` on have the same last letter, so they stay together and share their suffix.
  const tail = words.findLastIndex((word) => word.at(-1) !== words.at(-1)!.at(-1)) + 1;
  const lastLetter = words.findLastIndex((word) => word.length === 1);
  const texts: string[] = [];
  for (let start = 0, end = 0; start < words.length; start = end) {
    if (start >= tail || (words[start].length === 1 && start < lastLetter)) end = words.length;
    while (end < words.length && words[end][0] === words[start][0]) end++;
    texts.push(optimise(words.slice(start, end), depth).text);
  }
  return choiceOf(texts);
}

/** A set of two or more sorted characters. `]`, `^` and `-` go where they are ordinary. */
function characterSet(letters: string[]): string {
  const runs: string[][] = [];
  for (const letter of letters.filter((letter) => !']^-'.includes(letter))) {
    const run = runs.at(-1);
    if (run && run.at(-1)!.codePointAt(0)! + 1 === letter.codePointAt(0)) run.push(letter);
    else runs.push([letter]);
  }
  const ranges = runs.map((run) => (run.length > 3 ? `${run[0]}-${run.at(-1)}` : run.join(''))).join('');
  const [bracket, caret, dash] = [...']^-'].map((special) => (letters.includes(special) ? special : ''));
  return bracket || ranges ? `[${bracket}${ranges}${caret}${dash}]` : '[-^]';
}
