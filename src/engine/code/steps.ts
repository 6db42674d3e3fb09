// The steps through code that a regexp can take, each written `[[:code-NAME:]]`. The built-in named regexps and the code
// patterns are made of them. A step has one outcome, so all choices stay with the regexp's own loops.
import { type CodeMap, NOWHERE } from './code-map';
import { expressionTermEnd, type Place, statementEnd } from './expressions';
import { Kind, Mark } from './lexer';
import { nameEnd, postfixEnd, prefixEnd, primaryEnd, startsOperand } from './operands';
import { closesTypeArguments, followsOperand, termEnd, typeArgumentsEnd } from './terms';
import { gapEnd, hasLineBreak, isMember, startsToken, wordAt } from './tokens';

export interface Step {
  /** How much text it passes. */
  readonly passes: 'none' | 'any' | 'some';
  /** Where it ends, or NOWHERE. `level` is the number in `[[:code-NAME-4:]]`, or 0. */
  readonly take: (map: CodeMap, at: number, level: number) => number;
}

const passing = (take: Step['take'], passes: Step['passes'] = 'some'): Step => ({ passes, take });
const anchor = (holds: (map: CodeMap, at: number) => boolean): Step =>
  passing((map, at) => (holds(map, at) ? at : NOWHERE), 'none');
const expression = (place: Place): Step => passing((map, at, level) => expressionTermEnd(map, at, place, level));

function isAt(map: CodeMap, at: number, kind: Kind): boolean {
  return map.kindAt(at) === kind && map.has(at, Mark.TokenStart);
}

function symbolEnd(map: CodeMap, at: number): number {
  if (!map.has(at, Mark.Symbol) || map.has(at - 1, Mark.Symbol)) return NOWHERE;
  while (map.has(at, Mark.Symbol)) at++;
  return at;
}

function groupEnd(map: CodeMap, at: number): number {
  return isAt(map, at, Kind.Open) || isAt(map, at, Kind.String) ? map.groupEnd(at) : NOWHERE;
}

function commentEnd(map: CodeMap, at: number): number {
  return isAt(map, at, Kind.Comment) ? map.tokenEnd(at) : NOWHERE;
}

function characterEnd(map: CodeMap, at: number): number {
  const kind = map.kindAt(at);
  if (kind !== Kind.Blank && kind !== Kind.Name && kind !== Kind.Operator) {
    return Math.max(groupEnd(map, at), commentEnd(map, at));
  }
  while (map.has(++at, Mark.Joined));
  return at;
}

function isListEnd(map: CodeMap, at: number): boolean {
  return map.kindAt(at) === Kind.Close || map.isCleanEnd(at);
}

function blanksEnd(map: CodeMap, at: number): number {
  while (map.kindAt(at) === Kind.Blank) at++;
  return at;
}

export const STEPS = {
  // Those of the named regexps.
  quote: passing((map, at) => (map.has(at, Mark.Prefix) ? at + 1 : NOWHERE)),
  symbol: passing(symbolEnd),
  /** A bracket or a string, whole. */
  group: passing(groupEnd),
  string: passing((map, at) => (isAt(map, at, Kind.String) ? map.groupEnd(at) : NOWHERE)),
  comment: passing(commentEnd),
  /** One character of code, or all that it opens. */
  character: passing(characterEnd),
  blanks: passing((map, at) => (map.has(at, Mark.TokenStart) ? blanksEnd(map, at) : NOWHERE), 'any'),
  /** A term that is no comma. */
  item: passing((map, at) => (startsToken(map, at) && wordAt(map, at) !== ',' ? termEnd(map, at) : NOWHERE)),
  'item-end': anchor((map, at) => {
    const next = blanksEnd(map, at);
    return isListEnd(map, next) || wordAt(map, next) === ',';
  }),

  // Between the tokens of a code pattern.
  start: anchor((map, at) => startsToken(map, at) && (map.kindAt(at) !== Kind.Name || !isMember(map, at))),
  end: anchor((map, at) => map.has(at, Mark.TokenStart)),
  gap: passing((map, at) => (map.has(at, Mark.TokenStart) ? gapEnd(map, at) : NOWHERE), 'any'),
  'same-line': anchor((map, at) => !hasLineBreak(map, at, gapEnd(map, at))),
  /** The `<` or `>` here is no bracket of type arguments. */
  comparison: anchor((map, at) =>
    wordAt(map, at) === '<' ? typeArgumentsEnd(map, at) === NOWHERE : !closesTypeArguments(map, at),
  ),

  // In its holes.
  name: passing(nameEnd),
  'operand-start': anchor(startsOperand),
  prefix: passing(prefixEnd),
  primary: passing(primaryEnd),
  postfix: passing((map, at) => {
    const end = postfixEnd(map, at);
    return end > at ? end : NOWHERE;
  }),
  'no-call': anchor((map, at) => wordAt(map, gapEnd(map, at)) !== '('),
  'operand-end': anchor((map, at) => postfixEnd(map, at) === at),
  'after-operand': anchor(followsOperand),
  argument: expression('argument'),
  statement: expression('statement'),
  condition: expression('condition'),
  'argument-end': anchor((map, at) => {
    const next = gapEnd(map, at);
    return isListEnd(map, next) || [',', ';'].includes(wordAt(map, next));
  }),
  term: passing((map, at) => termEnd(map, gapEnd(map, at))),
  'list-end': anchor((map, at) => isListEnd(map, gapEnd(map, at))),
  rest: passing(statementEnd),
  /** What lies between the quotes of the string that has just begun. */
  quoted: passing((map, at) => {
    const end = isAt(map, at - 1, Kind.String) ? map.groupEnd(at - 1) : NOWHERE;
    return end > at && map.text(at - 1, at + 2) !== map.text(at - 1, at).repeat(3) ? end - 1 : NOWHERE;
  }, 'any'),
} satisfies Record<string, Step>;

export type StepName = keyof typeof STEPS;
