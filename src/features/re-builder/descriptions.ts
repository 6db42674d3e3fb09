// What each construct of a regexp means, in words.
import { BUILT_IN_REGEXPS } from '../../engine/regexp/syntax/built-in-names';
import type { Anchor, RepeatToken, SetItem, Token } from '../../engine/regexp/syntax/tokens';

const ANCHORS: Record<Anchor, string> = {
  'line-start': 'The start of a line',
  'line-end': 'The end of a line',
  'buffer-start': 'The start of the document',
  'buffer-end': 'The end of the document',
  point: 'The place where the search starts',
  'word-boundary': 'The start or end of a word',
  'not-word-boundary': 'Anywhere but the start or end of a word',
  'word-start': 'The start of a word',
  'word-end': 'The end of a word',
  'symbol-start': 'The start of a symbol',
  'symbol-end': 'The end of a symbol',
};

const SYNTAX_CLASSES: Partial<Record<string, string>> = {
  ' ': 'whitespace',
  w: 'part of a word',
  _: 'part of a symbol but not of a word',
  '.': 'punctuation',
  '(': 'an opening bracket',
  ')': 'a closing bracket',
  '"': 'a string quote',
  '\\': 'an escape',
  '/': 'a character quote',
  $: 'a paired delimiter',
  "'": 'an expression prefix',
  '<': 'the start of a comment',
  '>': 'the end of a comment',
  '!': 'a comment fence',
  '|': 'a string fence',
};

const CATEGORIES: Partial<Record<string, string>> = {
  a: 'ASCII',
  b: 'Arabic',
  c: 'Chinese',
  g: 'Greek',
  h: 'Korean',
  j: 'Japanese',
  l: 'Latin',
  t: 'Thai',
  w: 'Hebrew',
  y: 'Cyrillic',
  C: 'Han',
  H: 'Hiragana',
  K: 'Katakana',
  L: 'left to right',
  R: 'right to left',
  '^': 'combining',
};

const CLASSES: Partial<Record<string, string>> = {
  alnum: 'a letter or digit of any script',
  alpha: 'a letter of any script',
  ascii: 'an ASCII character',
  blank: 'a tab or other horizontal space',
  cntrl: 'a control character',
  digit: 'a digit from 0 to 9',
  graph: 'a visible character',
  lower: 'a lower-case letter',
  multibyte: 'a character outside ASCII',
  nonascii: 'a character outside ASCII',
  print: 'a visible character or a space',
  punct: 'punctuation',
  space: 'whitespace',
  unibyte: 'an ASCII character',
  upper: 'an upper-case letter',
  word: 'part of a word',
  xdigit: 'a hexadecimal digit',
};

const MOST_ITEMS = 12;
const NAMED_CHARACTERS: Partial<Record<number, string>> = { 9: 'a tab', 10: 'a newline', 32: 'a space' };

function character(codePoint: number): string {
  return NAMED_CHARACTERS[codePoint] ?? `“${String.fromCodePoint(codePoint)}”`;
}

function item(member: SetItem): string {
  if (member.type === 'class') return CLASSES[member.name] ?? `a member of your class ${member.name}`;
  return member.from === member.to ? character(member.from) : `${character(member.from)} to ${character(member.to)}`;
}

function repetition({ min, max, greedy }: RepeatToken): string {
  if (min === max) return `What comes before, exactly ${min === 1 ? 'once' : `${min} times`}`;
  const times = max === Infinity ? `${min} or more times` : max === 1 ? 'once or not at all' : `${min} to ${max} times`;
  return `What comes before, ${times}, as ${greedy ? 'often' : 'seldom'} as possible`;
}

/** What users of other regexps may take a character for, by how it is written. */
const SURPRISES: [written: RegExp, note: string][] = [
  [/^\\[dD]$/, 'A digit is [0-9]'],
  [/^\\[nt]$/, 'Type a newline or tab itself'],
  [/^[()]$/, 'A group is \\(…\\)'],
  [/^\|$/, '“Or” is \\|'],
  [/^[{}]$/, 'A count is \\{…\\}'],
  [/^[*+?^$]$/, 'It is not special in this position'],
];

/** `written` is the token's text. `group` is the number of the group that it opens or closes, if it has one. */
export function describe(token: Token, written: string, group?: number): string {
  switch (token.type) {
    case 'character': {
      const note = SURPRISES.find(([pattern]) => pattern.test(written))?.[1];
      return `Matches ${character(token.codePoint)}${note ? `. ${note}` : ''}`;
    }
    case 'any':
      return 'Any character but a newline';
    case 'set': {
      const items = token.items.slice(0, MOST_ITEMS).map(item).join(', ');
      return `${token.negated ? 'Any character except' : 'One of'}: ${items}${token.items[MOST_ITEMS] ? ', …' : ''}`;
    }
    case 'named-regexp':
      if (BUILT_IN_REGEXPS[token.name]?.definition === token.definition) return BUILT_IN_REGEXPS[token.name].meaning;
      return `Your regexp ${token.name}, which is ${token.definition}`;
    case 'code':
      return 'A step through code, of which code patterns are made';
    case 'syntax': {
      const meaning = SYNTAX_CLASSES[token.name] ?? `of the unknown syntax class “${token.name}”`;
      return `A character that is ${token.negated ? 'not ' : ''}${meaning}, by the language's syntax table`;
    }
    case 'category':
      return `A character ${token.negated ? 'outside' : 'in'} the category ${CATEGORIES[token.name] ?? `“${token.name}”`}`;
    case 'anchor':
      return ANCHORS[token.anchor];
    case 'back-reference':
      return `The same text that group ${token.group} matched`;
    case 'repeat':
      return repetition(token);
    case 'or':
      return 'Either what comes before or, failing that, what comes after';
    case 'open':
      return token.shy ? 'The start of a shy group, which records nothing' : `The start of ${groupName(group)}`;
    case 'close':
      return `The end of ${groupName(group)}`;
  }
}

function groupName(number: number | undefined): string {
  return number ? `group ${number}` : 'a group';
}
