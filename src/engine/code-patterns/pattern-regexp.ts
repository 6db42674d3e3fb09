// The regexp behind a code pattern: its tokens, with a gap between each two, and a group for each hole.
import type { CodeMap, Language } from '../code/code-map';
import { Kind } from '../code/lexer';
import { isGap } from '../code/tokens';
import { regexpQuote } from '../regexp/quote';
import { codeStep } from '../regexp/syntax/built-in-names';
import { ANY_TERMS, holeRegexp } from './hole-regexp';
import {
  type CodePattern,
  InvalidCodePattern,
  type NumberedHole,
  type PatternToken,
  readPattern,
} from './read-pattern';

const GAP = codeStep('gap');
const JUMPS = ['return', 'yield', 'raise', 'throw', 'break', 'continue'];
/** The start of a hole, or of a `\$`, that is still being typed. */
const BEGUN_HOLE = /(?<![\w$\\])\$\$?$|(?<!\\)\\$/;
/** A pattern with no token matches nowhere, and not everywhere. */
export const NOTHING = '[z-a]';

const either = (...branches: string[]): string => `\\(?:${branches.join('\\|')}\\)`;
const optional = (regexp: string): string => `${either(regexp)}?`;

/** With `unfinished`, the last token may be the start of a longer one. Throws for a faulty pattern. */
export function codePatternRegexp(source: string, language: Language, unfinished = false): string {
  const whole = readPattern(source, language);
  const hasBegunHole = (unfinished || whole.unclosed) && BEGUN_HOLE.test(source);
  const pattern = hasBegunHole ? readPattern(source.replace(BEGUN_HOLE, ''), language) : whole;
  return regexpOf(pattern, unfinished && !hasBegunHole);
}

/** As the usual regexp, but each hole is a group of its own, also where its name has come before. */
export function regexpWithEveryHole(pattern: CodePattern): string {
  const tokens = pattern.tokens.map((token) => ({
    ...token,
    hole: token.hole && { ...token.hole, ownGroup: ownGroupOf(pattern, token.hole) },
  }));
  return regexpOf({ ...pattern, tokens }, false);
}

/** The group of `hole` in that regexp. */
export function ownGroupOf({ holes }: CodePattern, hole: NumberedHole): number {
  return hole.isRepeat ? holes.length + holes.indexOf(hole) : hole.group;
}

function regexpOf(pattern: CodePattern, unfinished: boolean): string {
  const tokens = pattern.tokens.filter((token, index, all) => !isTrailingComma(pattern, token, all[index + 1]));
  const last = tokens.at(-1);
  if (!last) return NOTHING;
  const lists = listsBySeparator(tokens);
  const parts = tokens.map((_, index) => (lists.has(index) ? '' : partAt({ ...pattern, tokens }, index, lists)));
  const isOpenEnded =
    last.hole ||
    last === pattern.unclosed ||
    (unfinished && last.end === pattern.source.length) ||
    isInOpenString(pattern, last);
  return parts.join('') + (isOpenEnded ? '' : codeStep('end'));
}

function isInOpenString({ unclosed }: CodePattern, { kind }: PatternToken): boolean {
  return kind === Kind.StringRest && unclosed?.kind === Kind.String;
}

function isTrailingComma({ map }: CodePattern, { text }: PatternToken, next: PatternToken | undefined): boolean {
  return map.dialect.family === 'infix' && text === ',' && next?.kind === Kind.Close;
}

function isList(token: PatternToken | undefined): boolean {
  return token?.kind === Kind.Name && token.hole?.isList === true;
}

/**
 * A list that is empty takes one separator with it: the comma before it, or else the comma or semicolon after it. This
 * gives the index of each such separator, with that of its list.
 */
function listsBySeparator(tokens: PatternToken[]): Map<number, number> {
  const lists = new Map<number, number>();
  for (const [index, token] of tokens.entries()) {
    if (!isList(token)) continue;
    const after = tokens[index + 1]?.text;
    if (index > 1 && tokens[index - 1].text === ',' && !lists.has(index - 1)) lists.set(index - 1, index);
    else if (after === ',' || (after === ';' && token.within?.text === '{')) lists.set(index + 1, index);
  }
  return lists;
}

/** The regexp for one token, and for the gap before it. */
function partAt(pattern: CodePattern, index: number, lists: Map<number, number>): string {
  const { tokens } = pattern;
  const token = tokens[index];
  if (isList(token)) return listRegexp(pattern, index, token.hole!, lists);
  const gap = gapBefore(pattern, index);
  if (!token.hole) return gap + tokenRegexp(pattern, token);
  if (token.kind === Kind.String) {
    const [open, close] = [token.text[0], token.text.at(-1)!].map(regexpQuote);
    return gap + open + filled(token.hole, codeStep('quoted')) + close;
  }
  const { before = '', body, after = '' } = holeRegexp(pattern, index);
  return gap + before + filled(token.hole, body) + after;
}

function gapBefore({ tokens, map }: CodePattern, index: number): string {
  const [previous, token] = [tokens[index - 1], tokens[index]];
  if (index === 0) return codeStep('start');
  // After any number of statements, a name must still not be a member.
  if (isList(previous) && token.kind === Kind.Name) return GAP + codeStep('start');
  if (staysOnLine(map, previous, token)) return codeStep('same-line') + GAP;
  if (token.kind !== Kind.Close || map.dialect.family !== 'infix') return GAP;
  if (previous.kind === Kind.Open) return GAP;
  // The last statement of a block may have a semicolon. A list of statements holds that itself.
  return GAP + optional((token.text === '}' && !isList(previous) ? '[,;]' : ',') + GAP);
}

/** Whether a line break between the two would end the statement. */
function staysOnLine(map: CodeMap, previous: PatternToken, token: PatternToken): boolean {
  const { family, needsSemicolons } = map.dialect;
  if (!token.hole || map.text(previous.end, token.start).includes('\n')) return false;
  return family === 'shell'
    ? previous.kind !== Kind.Operator && previous.kind !== Kind.Open
    : !needsSemicolons && JUMPS.includes(previous.text);
}

function tokenRegexp({ map }: CodePattern, { text, start, end }: PatternToken): string {
  const isComparison = (text === '<' || text === '>') && isGap(map, start - 1) && isGap(map, end);
  return (isComparison ? codeStep('comparison') : '') + regexpQuote(text);
}

function filled({ group, isRepeat, ownGroup = isRepeat ? undefined : group }: NumberedHole, body: string): string {
  const text = isRepeat ? codeStep('same', group) : body;
  return ownGroup ? `\\(?${ownGroup}:${text}\\)` : text;
}

function listRegexp(pattern: CodePattern, index: number, hole: NumberedHole, lists: Map<number, number>): string {
  const { tokens, source } = pattern;
  if (index === 0)
    throw new InvalidCodePattern('Nothing says where the list starts', source, hole, 'put a token before it');
  const isLast = index === tokens.length - 1;
  const takesRest = isLast && !tokens[index].within;
  const [before, after] = [index - 1, index + 1].map((place) =>
    lists.get(place) === index ? GAP + tokens[place].text : '',
  );
  const [none, some] = [
    filled(hole, ''),
    before + GAP + filled(hole, takesRest ? codeStep('rest') : ANY_TERMS) + after,
  ];
  if (takesRest) return either(some, none);
  return either(none, some) + (isLast ? optional(`${GAP},`) + codeStep('list-end') : '');
}
