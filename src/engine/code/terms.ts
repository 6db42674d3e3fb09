// A term is what lies between two commas in one piece: a token, a bracket with all that it holds, or a construct that
// has commas of its own without brackets, such as type arguments or a lambda's parameters.
import { type CodeMap, NOWHERE } from './code-map';
import type { Block } from './dialects';
import { Kind } from './lexer';
import { gapEnd, gapStart, hasLineBreak, isGap, isKeyword, wordAt, wordBefore } from './tokens';

/** Such constructs nest no deeper. With no limit, many unclosed ones in a row would take quadratic time. */
const DEEPEST = 32;
const TYPE_PUNCTUATION = new Set(", . :: ... ? : | & * + - = => -> ' @".split(' '));
const POSTFIXES = ['++', '--'];

/** Where the term that starts at `at` ends. A closer is none. */
export function termEnd(map: CodeMap, at: number): number {
  const word = wordAt(map, at);
  const { blocks, hasClosureBars } = map.dialect;
  // In HTML it is a bracket.
  if (word === '<' && map.kindAt(at) === Kind.Operator)
    return Math.max(elementEnd(map, at), typeArgumentsEnd(map, at), at + 1);
  if (word === '|' && hasClosureBars && !followsOperand(map, at)) return Math.max(closureBarsEnd(map, at), at + 1);
  for (const block of blocks) {
    if (opens(map, at, word, block)) return blockEnd(map, at, block);
    if (word === 'end' && block.closer === word && isKeyword(map, at, word)) return NOWHERE;
  }
  return sexpEnd(map, at);
}

/** Where the token at `at` ends, with all that it holds if it opens a bracket or a string. */
function sexpEnd(map: CodeMap, at: number): number {
  const kind = map.kindAt(at);
  if (kind === Kind.Open || kind === Kind.String) return map.groupEnd(at);
  return kind === Kind.Name || kind === Kind.Operator ? map.tokenEnd(at) : NOWHERE;
}

/** Where the next token at the same depth starts. */
function nextSexp(map: CodeMap, at: number): number {
  const end = sexpEnd(map, at);
  return end === NOWHERE ? NOWHERE : gapEnd(map, end);
}

/** Whether the last token before `at` ends an operand, so that a `-` at `at` would subtract. */
export function followsOperand(map: CodeMap, at: number): boolean {
  const start = map.tokenStart(gapStart(map, at));
  const kind = map.kindAt(start);
  if (kind === Kind.Name) return !isKeyword(map, start);
  if (kind !== Kind.Operator) return kind >= Kind.Close;
  const word = wordAt(map, start);
  if (word === '>') return closesTypeArguments(map, start);
  const touched = map.kindAt(start - 1);
  const isPostfix = POSTFIXES.includes(word) || map.dialect.postfixes.includes(word);
  return isPostfix && (touched === Kind.Name || touched === Kind.Close);
}

/** In Elixir, `do:` is a key. */
function opens(map: CodeMap, at: number, word: string, { openers }: Block): boolean {
  return openers.includes(word) && isKeyword(map, at, word) && !(word === 'do' && wordAt(map, at + 2) === ':');
}

function blockEnd(map: CodeMap, start: number, block: Block): number {
  for (let at = start, depth = 0; at !== NOWHERE && depth <= DEEPEST; at = nextSexp(map, at)) {
    const word = wordAt(map, at);
    if (opens(map, at, word, block)) depth++;
    else if (word === block.closer && --depth === 0) return at + word.length;
  }
  return NOWHERE;
}

function closureBarsEnd(map: CodeMap, start: number): number {
  let at = gapEnd(map, start + 1);
  while (at !== NOWHERE && wordAt(map, at) !== '|') at = nextSexp(map, at);
  return at === NOWHERE ? NOWHERE : at + 1;
}

function canBeInType(map: CodeMap, at: number, word: string): boolean {
  if (map.kindAt(at) !== Kind.Operator || TYPE_PUNCTUATION.has(word)) return true;
  // C++ has `T&&`.
  return word === '&&' && ['>', ','].includes(wordAt(map, gapEnd(map, at + 2)));
}

/** Where the type arguments end that the `<` at `start` opens. NOWHERE if it looks more like "less than". */
export function typeArgumentsEnd(map: CodeMap, start: number): number {
  if (isGap(map, start - 1) && isGap(map, start + 1)) return NOWHERE;
  for (let at = start, depth = 0; at !== NOWHERE && depth <= DEEPEST; at = nextSexp(map, at)) {
    const word = wordAt(map, at);
    if (word === '<') depth++;
    else if (word !== '>' && !canBeInType(map, at, word)) break;
    else if (word === '>' && --depth === 0) return looksLikeTypeArguments(map, start, at) ? at + 1 : NOWHERE;
  }
  return NOWHERE;
}

/** `f(a<b, c>d)` and `f(a<b, c > d)` have two arguments. */
function looksLikeTypeArguments(map: CodeMap, open: number, close: number): boolean {
  const next = gapEnd(map, close + 1);
  if (map.kindAt(next) === Kind.Open && map.kindAt(next + 1) === Kind.Close) return true;
  if (!map.dialect.hasTypeArguments) return false;
  const last = gapStart(map, close);
  if (last < close && next > close + 1 && !hasLineBreak(map, last, close) && wordBefore(map, close) !== '>') {
    return !followsName(map, open) || map.kindAt(open + 1) === Kind.Blank;
  }
  if (!followsName(map, open) || map.kindAt(next) !== Kind.Name) return true;
  return next > close + 1 && !/^\d/.test(wordAt(map, next));
}

function followsName(map: CodeMap, at: number): boolean {
  return map.kindAt(gapStart(map, at) - 1) === Kind.Name;
}

export function closesTypeArguments(map: CodeMap, close: number): boolean {
  for (let end = close + 1, depth = 0; depth <= DEEPEST;) {
    const kind = map.kindAt(end - 1);
    const start = kind >= Kind.Close ? map.groupStart(end) : map.tokenStart(end);
    if (start < 0 || kind === Kind.Open) break;
    const word = wordAt(map, start);
    if (word === '>') depth++;
    else if (word !== '<' && !canBeInType(map, start, word)) break;
    else if (word === '<' && --depth === 0) return typeArgumentsEnd(map, start) === close + 1;
    end = gapStart(map, start);
  }
  return false;
}

/** Where the JSX element ends that the `<` at `start` opens, or NOWHERE. */
export function elementEnd(map: CodeMap, start: number): number {
  if (!map.dialect.hasElements || isGap(map, start + 1) || followsOperand(map, start)) return NOWHERE;
  // Whether the next `>` ends an element, as that of `</b>` or `<br/>` does.
  let isClosing = false;
  for (let at = start, depth = 0; at !== NOWHERE && depth <= DEEPEST; at = nextSexp(map, at)) {
    const word = wordAt(map, at);
    if (word === '<' && wordAt(map, at + 1) !== '/') depth++;
    else if (word === '<' && depth === 0) break;
    else if (word === '<' || (word === '/' && wordAt(map, at + 1) === '>')) isClosing = true;
    else if (word === '>' && isClosing) {
      if (--depth === 0) return at + 1;
      isClosing = false;
    }
  }
  return NOWHERE;
}
