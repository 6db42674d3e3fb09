// What a hole for one expression takes. That depends on the tokens beside it in the pattern.
import { levelAt, LOOSE, type Place } from '../code/expressions';
import { Kind } from '../code/lexer';
import { isPrefix } from '../code/operands';
import { followsOperand } from '../code/terms';
import { codeStep } from '../regexp/syntax/built-in-names';
import type { CodePattern, PatternToken } from './read-pattern';

/** A regexp for the hole's own text, and the anchors that go around it. Those also hold for a name that is repeated. */
export interface HoleRegexp {
  before?: string;
  body: string;
  after?: string;
}

export const ANY_TERMS = `${codeStep('term')}+?`;
const PREFIXES = `${codeStep('prefix')}*`;
const OPERAND = `${codeStep('primary')}${codeStep('postfix')}*`;

export function holeRegexp(pattern: CodePattern, index: number): HoleRegexp {
  const { map, tokens } = pattern;
  const { family, members } = map.dialect;
  const { within } = tokens[index];
  const [left, right] = [tokens[index - 1], tokens[index + 1]] as (PatternToken | undefined)[];
  const isTaken = right !== undefined && (members.includes(right.text) || isCallOrIndex(right));
  const after = isTaken && family === 'infix' ? undefined : codeStep('operand-end');

  if (!left) return { before: codeStep('operand-start'), body: (family === 'lisp' ? PREFIXES : '') + OPERAND, after };
  if (members.includes(left.text)) return { body: codeStep('name') };
  if (family === 'prose' && left === within) return { body: ANY_TERMS, after: codeStep('list-end') };
  if (family !== 'infix') return { body: PREFIXES + OPERAND, after };
  // The first bracket after `new` is the constructor's.
  if (left.text === 'new' && right?.text === '(') {
    return { body: String.raw`${codeStep('primary')}\(?:${codeStep('no-call')}${codeStep('postfix')}\)*` };
  }
  if (isTaken) return { body: OPERAND };
  if ((!right && !within) || left.hole || right?.hole || isUnary(pattern, left))
    return { body: PREFIXES + OPERAND, after };

  const level = Math.max(levelAfter(pattern, index - 1), right ? levelBefore(pattern, right) : 0);
  const place: Place = right?.text === '{' ? 'condition' : within && within.text !== '{' ? 'argument' : 'statement';
  const body = `${codeStep(place, level)}+?`;
  if (left.text === 'for' && right?.text === 'in')
    return { body: String.raw`${body}\(?:${codeStep('gap')},${body}\)*?` };
  if (!right) return { body, after: codeStep('argument-end') };
  // In `a * -b`, a pattern's `-` must not be taken for the one that is there.
  return { body, after: levelAt(map, right.start) === undefined ? undefined : codeStep('after-operand') };
}

function isCallOrIndex({ kind, text }: PatternToken): boolean {
  return kind === Kind.Open && text !== '{';
}

/** Python's `not` and `*` take more than an operand, and `case 1: x` has no operator. */
function isUnary({ map }: CodePattern, { start, text }: PatternToken): boolean {
  const takesMore = text === 'not' || text === ':' || (text[0] === '*' && map.source.language === 'python');
  return !takesMore && isPrefix(map, start) && !followsOperand(map, start);
}

/** The lowest level of operator that can stand in the expression after the token at `index`. */
function levelAfter({ map, tokens }: CodePattern, index: number): number {
  const { start, text } = tokens[index];
  const level = levelAt(map, start) ?? 0;
  const isLoop = text === 'in' && tokens.slice(0, index).some((token) => token.text === 'for');
  if (isLoop) return LOOSE + 1;
  return level <= LOOSE ? 0 : level + 1;
}

/** The same before a token. Most operators group from the left, so that their own level can stand there. */
function levelBefore({ map }: CodePattern, { start }: PatternToken): number {
  const level = levelAt(map, start) ?? 0;
  return level > 0 && level <= LOOSE ? level + 1 : level;
}
