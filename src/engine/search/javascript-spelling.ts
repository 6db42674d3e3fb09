// The Emacs spelling of a regexp or replacement that was written for JavaScript.
import { regexpQuote } from '../regexp/quote';

/** One construct of a JavaScript regexp: an escape, a set, the start of a group, a count, or any other character. */
const TOKEN =
  /\\(?:[pP]\{\w+\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]{1,5}\}|[sS][-w_. ]|.)|\[\^?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\(\?(?::|<\w+>)|\{\d+(?:,\d*)?\}|./gsu;
/** The same inside a set. */
const SET_TOKEN = /\[:\w+:\]|\\(?:p\{\w+\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)|./gsu;

const CONTROLS: Record<string, string> = { n: '\n', t: '\t', r: '\r', f: '\f' };
/** What goes inside `[…]`. */
const CLASSES: Record<string, string> = {
  d: '0-9',
  s: '[:space:]',
  w: '[:alnum:]_',
  'p{L}': '[:alpha:]',
  'p{Lu}': '[:upper:]',
  'p{Ll}': '[:lower:]',
  'p{P}': '[:punct:]',
};
const ANY_CHARACTER = /^\[(\^|\\s\\S|\\S\\s|\\w\\W|\\d\\D)\]$/;

export function hasLookaround(pattern: string): boolean {
  return /(?<!\\)\(\?<?[=!]|\\\(\?<?[=!]/.test(pattern);
}

/** The ways to read `pattern` as JavaScript's, the likeliest first. None if it has nothing of JavaScript's. */
export function emacsSpellings(pattern: string): string[] {
  const tokens: string[] = pattern.match(TOKEN) ?? [];
  const escapesOnly = tokens.map(respellEscape).join('');
  const whole = tokens.map((token) => respellOperator(token) ?? respellEscape(token)).join('');
  // A bare `(`, `|` or `{2}` suggests JavaScript's operators, unless Emacs's are there too.
  const hasBare = tokens.some((token) => /^[(|]|^\{\d/.test(token));
  const hasEmacs = tokens.includes('\\|') || tokens.includes('\\{');
  const spellings = hasBare && !hasEmacs ? [whole, escapesOnly] : [escapesOnly, ...(hasBare ? [whole] : [])];
  return [...new Set(spellings)].filter((spelling) => spelling !== pattern);
}

/** With `\1` for `$1`, and so on. The Lisp after a `\,` is left alone. */
export function emacsReplacement(replacement: string): string {
  return replacement.replace(/\\,.*|\\(.)|\$(?:([\d&])|\{(\d)\})/gs, (token, escaped, group, braced) => {
    const name: string | undefined = group ?? braced;
    return name ? `\\${name === '0' ? '&' : name}` : (CONTROLS[escaped] ?? token);
  });
}

function respellOperator(token: string): string | undefined {
  if (/^\\[()|{}]$/.test(token)) return token[1];
  if (token.startsWith('(')) return token === '(?:' ? '\\(?:' : '\\(';
  if (token === ')' || token === '|') return `\\${token}`;
  return /^\{\d/.test(token) ? `\\${token.slice(0, -1)}\\}` : undefined;
}

function respellEscape(token: string): string {
  if (token.length > 1 && token.startsWith('[')) return respellSet(token);
  if (!token.startsWith('\\') || /^\\w$/i.test(token)) return token;
  const name = token.slice(1);
  const positive = name.replace(/^[DSP]/, (letter) => letter.toLowerCase());
  if (Object.hasOwn(CLASSES, positive)) return `[${positive === name ? '' : '^'}${CLASSES[positive]}]`;
  const character = characterNamed(name);
  return character === undefined ? token : regexpQuote(character);
}

function characterNamed(name: string): string | undefined {
  const code = /^[xu]\{?([\da-fA-F]+)/.exec(name)?.[1];
  return code ? String.fromCodePoint(parseInt(code, 16)) : CONTROLS[name];
}

/** Emacs has no escapes in a set: `]` goes first, and `-` last. */
function respellSet(set: string): string {
  if (ANY_CHARACTER.test(set)) return '[^z-a]';
  const opening = set.startsWith('[^') ? '[^' : '[';
  const tokens: string[] = set.slice(opening.length, -1).match(SET_TOKEN) ?? [];
  if (tokens.some((token) => /^\\[DSW]/.test(token))) return set;
  const inside = tokens
    .filter((token) => !/^\\[\]^-]$/.test(token))
    .map((token) => (token.startsWith('\\') ? respellMember(token.slice(1)) : token))
    .join('');
  const moved = (character: string): string => (tokens.includes(`\\${character}`) ? character : '');
  return `${opening}${moved(']')}${inside}${moved('^')}${moved('-')}]`;
}

function respellMember(name: string): string {
  return CLASSES[name] ?? characterNamed(name) ?? name;
}
