// Cuts a code pattern into tokens and holes, by reading it as code of its language.
import type { Span } from '../buffer/span';
import { CodeMap, type Language, NOWHERE } from '../code/code-map';
import { Kind } from '../code/lexer';
import { gapEnd } from '../code/tokens';
import { checkLimit, InvalidRegexp } from '../regexp/errors';
import { findHoles, type Hole, placeIn, unescaped } from './holes';

export interface PatternToken extends Span {
  kind: Kind;
  /** What it matches, unless it is a hole. */
  text: string;
  /** For a string, the hole is all that lies between its quotes. */
  hole?: NumberedHole;
  /** The bracket that it lies in. */
  within: PatternToken | undefined;
}

export interface NumberedHole extends Hole {
  group: number;
  /** The name has come before. */
  isRepeat: boolean;
  /** A group for this very place, which a repeated name does not have otherwise. */
  ownGroup?: number;
}

export interface CodePattern {
  source: string;
  /** The source read as code, with a name in place of each hole. */
  map: CodeMap;
  tokens: PatternToken[];
  holes: NumberedHole[];
  /** The innermost bracket or string that is left open, in a pattern that is half typed. */
  unclosed: PatternToken | undefined;
}

export class InvalidCodePattern extends InvalidRegexp {
  constructor(fault: string, source: string, span: Span, advice = '') {
    super(`${fault} at ${placeIn(source, span.start)} of the pattern${advice && `: ${advice}`}`, span);
  }
}

/** Each hole becomes a name of its length, and `\$` two characters that hide nothing. */
export function readAsCode(source: string, holes: readonly Span[], language: Language): CodeMap {
  const parts = holes.map(
    ({ start, end }, index) => source.slice(holes[index - 1]?.end, start) + 'x'.repeat(end - start),
  );
  const text = (parts.join('') + source.slice(holes.at(-1)?.end)).replaceAll('\\$', '$$$$');
  const { syntaxTable, language: id } = language;
  return new CodeMap({
    size: text.length,
    syntaxTable,
    language: id,
    substring: (start, end) => text.slice(start, end),
  });
}

/** Throws an `InvalidCodePattern` for a faulty one. */
export function readPattern(source: string, language: Language): CodePattern {
  checkLimit('characters', source.length, { start: 0, end: source.length });
  const written = findHoles(source);
  const byStart = new Map(written.map((hole) => [hole.start, hole]));
  const map = readAsCode(source, written, language);
  const numbering = new Numbering(source);
  const tokens: PatternToken[] = [];
  let within: PatternToken | undefined;
  let openString: PatternToken | undefined;
  for (let start = gapEnd(map, 0); start < source.length; start = gapEnd(map, tokens.at(-1)!.end)) {
    const [kind, end] = [map.kindAt(start), map.tokenEnd(start)];
    const token: PatternToken = { kind, start, end, text: unescaped(source.slice(start, end)), within };
    const quotes = Number(kind === Kind.String && map.groupEnd(start) === end);
    const hole = kind === Kind.Name || quotes ? byStart.get(start + quotes) : undefined;
    if (hole?.end === end - quotes) token.hole = numbering.add(hole);
    if (kind === Kind.Open) within = token;
    else if (kind === Kind.Close) within = close(token, map, source);
    else if (kind === Kind.String && map.groupEnd(start) === NOWHERE) openString = token;
    tokens.push(token);
  }
  const unclosed = openString && openString.start > (within?.start ?? -1) ? openString : within;
  return { source, map, tokens, holes: numbering.holes, unclosed };
}

/** Gives the bracket that is open after `closer`. */
function close(closer: PatternToken, map: CodeMap, source: string): PatternToken | undefined {
  const opener = closer.within;
  if (opener && map.groupStart(closer.end) === opener.start) return opener.within;
  const advice = opener && `the ${opener.text} at ${placeIn(source, opener.start)} is still open`;
  throw new InvalidCodePattern(`Unmatched ${closer.text}`, source, closer, advice);
}

/** Holes are groups 1, 2 and so on, in the order in which they first appear. */
class Numbering {
  readonly holes: NumberedHole[] = [];
  private readonly byName = new Map<string | undefined, NumberedHole>();
  private groups = 0;

  constructor(private readonly source: string) {}

  add(hole: Hole): NumberedHole {
    const first = this.byName.get(hole.name);
    if (first && first.isList !== hole.isList) {
      const advice = `$${hole.name} and $$$${hole.name} cannot be the same code`;
      throw new InvalidCodePattern('A name is used in two ways', this.source, hole, advice);
    }
    const numbered = { ...hole, group: first?.group ?? ++this.groups, isRepeat: first !== undefined };
    checkLimit('groups', this.groups, hole);
    if (hole.name && !first) this.byName.set(hole.name, numbered);
    this.holes.push(numbered);
    return numbered;
  }
}

/** A replace takes no half-typed pattern: it would leave the closing bracket of each match behind. */
export function checkComplete({ source, unclosed, tokens }: CodePattern): void {
  if (tokens.length === 0) throw new InvalidRegexp('The pattern has no code', { start: 0, end: source.length });
  if (!unclosed) return;
  throw new InvalidCodePattern(`Unclosed ${unclosed.kind === Kind.Open ? unclosed.text : 'string'}`, source, unclosed);
}
