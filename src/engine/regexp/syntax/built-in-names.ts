// The named regexps that need no definition, and the steps through code that they are made of.
import { type StepName, STEPS } from '../../code/steps';
import type { SourceSpan } from '../errors';
import type { Atom, NameToken } from './tokens';

/** `same` matches again the code of the group with that number. */
export function codeStep(name: StepName | 'same', number = 0): string {
  return `[[:code-${name}${number > 0 ? `-${number}` : ''}:]]`;
}

/** Whether `source` is what a code pattern has become. Its case and its blanks then count, whatever the options. */
export function isCodePatternRegexp(source: string): boolean {
  return source.includes(CODE_START);
}

const CODE_START = codeStep('start');
const [BLANKS, COMMENT, ITEM] = [codeStep('blanks'), codeStep('comment'), codeStep('item')];

export const BUILT_IN_REGEXPS: Readonly<Record<string, { meaning: string; definition: string }>> = {
  sexp: {
    meaning: 'A symbol, a string, or brackets with all that they hold',
    definition: String.raw`${codeStep('quote')}*\(?:${codeStep('symbol')}\|${codeStep('group')}\)`,
  },
  balanced: {
    meaning: 'Any text whose brackets pair, the shortest first',
    definition: `${codeStep('character')}*?`,
  },
  argument: {
    meaning: 'The text up to the next comma or closing bracket at its own depth, without the blanks around it',
    definition: String.raw`\(?:${COMMENT}${BLANKS}\)*?${ITEM}\(?:${BLANKS}\(?:${ITEM}\|${COMMENT}\)\)*?${codeStep('item-end')}`,
  },
  string: { meaning: 'One whole string', definition: codeStep('string') },
  comment: { meaning: 'One whole comment', definition: COMMENT },
};

export function builtInName(name: string, span: SourceSpan): NameToken | Atom | undefined {
  if (Object.hasOwn(BUILT_IN_REGEXPS, name)) {
    return { type: 'named-regexp', name, definition: BUILT_IN_REGEXPS[name].definition, ...span };
  }
  const [, step = '', digits = '0'] = /^code-([a-z-]+?)(?:-([1-9]\d{0,4}))?$/.exec(name) ?? [];
  const number = Number(digits);
  if (step === 'same' && number > 0) return { type: 'back-reference', group: number, asCode: true, ...span };
  return Object.hasOwn(STEPS, step) ? { type: 'code', step: step as StepName, level: number, ...span } : undefined;
}
