// Explains the construct at an offset of the builder's text.
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import type { Span } from '../../engine/buffer/span';
import { InvalidRegexp } from '../../engine/regexp/errors';
import { tokenize } from '../../engine/regexp/syntax/tokenize';
import type { Token } from '../../engine/regexp/syntax/tokens';
import { regexpNames } from '../../engine/search/query';
import { describe } from './descriptions';
import { groupsIn } from './groups';
import { readForm, translateRx } from './rx-form';
import { Fault, type Spelling } from './spelling';

export interface Explanation {
  /** The construct, in the builder's text. */
  span: Span;
  /** The same as a regexp. */
  regexp: string;
  meaning?: string;
}

/** Those before the first invalid one, if there is any. */
function tokensOf(regexp: string, settings: Settings): Token[] {
  const tokens: Token[] = [];
  try {
    for (const token of tokenize(regexp, regexpNames(settings))) tokens.push(token);
  } catch (error) {
    if (!(error instanceof InvalidRegexp)) throw error;
  }
  return tokens;
}

export function explainRegexp(
  { regexp, locate }: Spelling,
  offset: number,
  settings: Settings,
): Explanation | undefined {
  const token = locate && tokensOf(regexp, settings).find((candidate) => locate(candidate).end > offset);
  if (!token || locate(token).start > offset) return undefined;
  const group = groupsIn(regexp, settings).find(({ start, end }) => start === token.start || end === token.end);
  const written = regexp.slice(token.start, token.end);
  return { span: locate(token), regexp: written, meaning: describe(token, written, group?.group) };
}

/** Gives the regexp of the symbol at `offset`, or of the form that the symbol heads. */
export function* explainRx(text: string, offset: number, settings: Settings): Task<Explanation | undefined> {
  const atoms = text.matchAll(/;.*|"(?:[^"\\]|\\[^])*"|\?\\?\S|\(?[^\s()"';`,]+/g);
  const atom = [...atoms].find(({ index, 0: written }) => index <= offset && offset < index + written.length);
  if (!atom || atom[0].startsWith(';')) return undefined;
  try {
    const span = { start: atom.index, end: readForm(text, atom.index)[1] };
    const regexp = yield* translateRx(text.slice(span.start, span.end), settings);
    const tokens = tokensOf(regexp, settings);
    return { span, regexp, meaning: tokens.length === 1 ? describe(tokens[0], regexp) : undefined };
  } catch (error) {
    // A count or a name means nothing alone.
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
