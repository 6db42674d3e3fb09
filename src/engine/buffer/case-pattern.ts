// How a replacement takes on the case of the text that it replaces.
import { type CaseSyntax, isLowercase, isUppercase, upcase, upcaseInitials } from '../characters/case';

export type CasePattern = 'as-written' | 'all-caps' | 'capitalized';

export function casePatternOf(replaced: string, table: CaseSyntax): CasePattern {
  let hasLower = false;
  let hasUpper = false;
  let hasLongWord = false;
  let initialsAreUpper = true;
  let inWord = false;
  for (const character of replaced) {
    const code = character.codePointAt(0)!;
    const upper = isUppercase(code);
    const lower = !upper && isLowercase(code);
    hasUpper ||= upper;
    hasLower ||= lower;
    if (inWord) hasLongWord ||= upper || lower;
    else initialsAreUpper &&= upper;
    if (hasLower && !initialsAreUpper) return 'as-written';
    inWord = table.classOf(code) === 'w';
  }
  if (hasLongWord && !hasLower) return 'all-caps';
  if (!initialsAreUpper || !hasUpper) return 'as-written';
  return hasLongWord ? 'capitalized' : 'all-caps';
}

/** `preceding` is the part of the replacement before `text`, which tells whether `text` starts a word. */
export function inCasePattern(text: string, pattern: CasePattern, table: CaseSyntax, preceding = ''): string {
  if (pattern === 'as-written') return text;
  if (pattern === 'all-caps') return upcase(text);
  const last = [...preceding.slice(-2)].at(-1);
  const inWord = last !== undefined && table.classOf(last.codePointAt(0)!) === 'w';
  // A letter in front keeps the first character from counting as an initial.
  return inWord ? upcaseInitials(`A${text}`, table).slice(1) : upcaseInitials(text, table);
}
