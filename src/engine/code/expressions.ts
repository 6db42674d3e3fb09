// How far an expression reaches. It ends at a comma, at the end of its statement, and at an operator that binds more
// loosely than the one beside it: in `a && b == c`, the left side of `==` is `b`.
import { type CodeMap, NOWHERE } from './code-map';
import { Kind } from './lexer';
import { isPrefix } from './operands';
import { followsOperand, termEnd } from './terms';
import { gapEnd, gapStart, hasLineBreak, indentationAt, isKeyword, wordAt } from './tokens';

/** The operators that most languages share, the loosest first. A level is an index into this list, from 1. */
const LEVELS = [
  ':',
  '= := += -= *= /= %= &= |= ^= <<= **= //= &&= ||= ??= => -> lambda yield',
  '? if else',
  '|| ?? or .. ..=',
  '&& and',
  'not',
  '== != === !== < > <= >= <=> =~ !~ in is instanceof',
  '|',
  '^',
  '&',
  '<< >>',
  '+ -',
  '* / % //',
  '**',
];
const LEVEL_OF = new Map(LEVELS.flatMap((words, index) => words.split(' ').map((word) => [word, index + 1])));
/** An operator up to this level takes all that follows it. */
export const LOOSE = 3;

/** The level of the token at `at`, if it is an operator between two operands or a keyword such as `not`. */
export function levelAt(map: CodeMap, at: number, word = wordAt(map, at)): number | undefined {
  const level = LEVEL_OF.get(word);
  if (level === undefined || map.dialect.members.includes(word)) return undefined;
  if (map.kindAt(at) === Kind.Name) return isKeyword(map, at, word) ? level : undefined;
  if (word === '>' && (wordAt(map, at + 1) === '>' || wordAt(map, at - 1) === '>')) return LEVEL_OF.get('>>');
  return isPrefix(map, at, word) && !followsOperand(map, at) ? undefined : level;
}

/** The words with which an expression goes on after a closing brace. */
const AFTER_BLOCK = 'else catch finally as satisfies and or'.split(' ');

/** `argument` lies between round or square brackets. `condition` comes before a block, and so holds none. */
export type Place = 'argument' | 'statement' | 'condition';

/** Passes a gap and one more term of an expression that has no operator below `level`. */
export function expressionTermEnd(map: CodeMap, at: number, place: Place, level: number): number {
  const next = gapEnd(map, at);
  const word = wordAt(map, next);
  if (word === ',' || word === ';' || (word === '{' && place === 'condition')) return NOWHERE;
  if (place !== 'argument' && next > at) {
    const followsBlock = map.kindAt(next) === Kind.Name && wordAt(map, at - 1) === '}' && !AFTER_BLOCK.includes(word);
    if (followsBlock || (!map.dialect.needsSemicolons && endsStatement(map, at, next))) return NOWHERE;
  }
  // Python's `x for x in xs` is an expression only with its brackets.
  if (word === 'for' && map.dialect.blocks.some(({ openers }) => openers.includes(word))) return NOWHERE;
  const end = termEnd(map, next);
  const isBracketed = word === '<' && end > next + 1;
  return level > 0 && !isBracketed && (levelAt(map, next, word) ?? level) < level ? NOWHERE : end;
}

/** Whether the gap from `start` to `end` is a line break with no operator to carry a statement across it. */
function endsStatement(map: CodeMap, start: number, end: number): boolean {
  if (!hasLineBreak(map, start, end)) return false;
  if (map.dialect.family === 'shell') return !/^[|&]/.test(wordAt(map, map.tokenStart(start)));
  if (map.kindAt(start - 1) === Kind.Operator && !followsOperand(map, start)) return false;
  const word = wordAt(map, end);
  return map.kindAt(end) !== Kind.Operator || !(LEVEL_OF.has(word) || map.dialect.members.includes(word));
}

/** Passes the rest of a statement, with the lines below it that are indented further. There must be some. */
export function statementEnd(map: CodeMap, start: number): number {
  const head = gapStart(map, start);
  let margin: number | undefined;
  let end = head;
  for (let next = start; ; next = gapEnd(map, end)) {
    if (hasLineBreak(map, end, next)) {
      margin ??= indentationAt(map.source, head).length;
      const isBelow = indentationAt(map.source, next).length > margin;
      if (!isBelow && (end === head || endsStatement(map, end, next))) break;
    }
    const kind = map.kindAt(next);
    if (kind === Kind.Close || kind === Kind.Nothing || (margin === undefined && wordAt(map, next) === ';')) break;
    if ((end = termEnd(map, next)) === NOWHERE) return NOWHERE;
  }
  return end > start ? end : NOWHERE;
}

/** Passes the tokens from `start` to `end` once more, whatever the gaps and the trailing commas. */
export function sameCodeEnd(map: CodeMap, at: number, start: number, end: number): number {
  const nextToken = (from: number): number => {
    const next = gapEnd(map, from);
    if (wordAt(map, next) !== ',') return next;
    const after = gapEnd(map, next + 1);
    return map.kindAt(after) === Kind.Close ? after : next;
  };
  for (let isFirst = true; start < end; isFirst = false) {
    if (!isFirst) [start, at] = [nextToken(start), nextToken(at)];
    if (start >= end) break;
    const length = Math.min(map.tokenEnd(start), end) - start;
    const isWhole = map.tokenEnd(start) === start + length;
    if (map.kindAt(at) !== map.kindAt(start) || (isWhole && map.tokenEnd(at) !== at + length)) return NOWHERE;
    if (map.text(start, start + length) !== map.text(at, at + length)) return NOWHERE;
    start += length;
    at += length;
  }
  return at;
}
