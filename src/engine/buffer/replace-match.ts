// `replace-match`: `\&`, `\N` and `\\`, the case of the replaced text, and XEmacs's `\u \l \U \L \E`.
import { EmacsError } from '../../base/errors';
import { caseSyntax, type CaseSyntax, downcase, upcase } from '../characters/case';
import { widthOf } from '../characters/code-points';
import type { Match } from '../regexp/types';
import type { Buffer } from './buffer';
import { type CasePattern, casePatternOf, inCasePattern } from './case-pattern';
import { matchSpan, matchString } from './search';

export interface ReplaceOptions {
  /** Leave the replacement's case alone. */
  fixedCase?: boolean;
  /** A backslash is an ordinary character. */
  literal?: boolean;
  /** Replace this group, not the whole match. */
  group?: number;
  /** `case-symbols-as-words`. */
  symbolsAsWords?: boolean;
}

type CaseEscape = 'u' | 'l' | 'U' | 'L' | 'E';
type Part = string | { escape: CaseEscape };

/** What `match` in `source` would be replaced with. */
export function substituteReplacement(
  source: Buffer | string,
  match: Match,
  replacement: string,
  syntaxTable: CaseSyntax,
  { fixedCase = false, literal = false, group = 0, symbolsAsWords = false }: ReplaceOptions = {},
): string {
  if (!(match[2 * group] >= 0)) {
    throw new EmacsError('error', 'replace-match subexpression does not exist');
  }
  const table = caseSyntax(syntaxTable, symbolsAsWords);
  const pattern = fixedCase ? 'as-written' : casePatternOf(matchString(source, match, group)!, table);
  if (literal || !replacement.includes('\\')) return inCasePattern(replacement, pattern, table);
  return joinInCase(expand(source, match, replacement), pattern, table);
}

/** Replaces `match`, leaves point after the new text, and updates `match` to fit it. */
export function replaceMatch(buffer: Buffer, match: Match, replacement: string, options: ReplaceOptions = {}): void {
  const text = substituteReplacement(buffer, match, replacement, buffer.syntaxTable, options);
  const { start, end } = matchSpan(match, options.group);
  buffer.replace(start, end, text);
  buffer.point = start + text.length;
  for (let index = 0; index < match.length; index++) {
    const staysBefore = index % 2 === 0 && match[index] <= start;
    if (staysBefore || match[index] < end) match[index] = Math.min(match[index], start);
    else match[index] += text.length - (end - start);
  }
}

/** Fills in the groups, and sets the case escapes apart. */
function expand(source: Buffer | string, match: Match, replacement: string): Part[] {
  const parts: Part[] = [];
  let at = 0;
  for (let slash; (slash = replacement.indexOf('\\', at)) >= 0; at = slash + 2) {
    parts.push(replacement.slice(at, slash));
    const next = replacement.charAt(slash + 1);
    if (next === '&') parts.push(matchString(source, match)!);
    else if (next >= '1' && next <= '9') parts.push(matchString(source, match, Number(next)) ?? '');
    else if (next === '\\') parts.push('\\');
    else if (next === '?' && typeof source === 'string') parts.push('\\?');
    else if (next && 'ulULE'.includes(next)) parts.push({ escape: next as CaseEscape });
    else throw new EmacsError('error', 'Invalid use of ‘\\’ in replacement text');
  }
  parts.push(replacement.slice(at));
  return parts;
}

/** Text under a case escape gets that case, and all other text follows `pattern`. */
function joinInCase(parts: Part[], pattern: CasePattern, table: CaseSyntax): string {
  let result = '';
  let pending = '';
  // The conversion that `\U` or `\L` has begun, and the one that `\u` or `\l` asks for the next character.
  let forRun: ((text: string) => string) | undefined;
  let forNext: typeof forRun;
  const flush = (): void => {
    result += forRun ? forRun(pending) : inCasePattern(pending, pattern, table, result);
    pending = '';
  };
  for (const part of parts) {
    if (typeof part !== 'string') {
      flush();
      if (part.escape === 'u' || part.escape === 'l') forNext = part.escape === 'u' ? upcase : downcase;
      else forRun = { U: upcase, L: downcase, E: undefined }[part.escape];
    } else if (forNext && part) {
      const width = widthOf(part.codePointAt(0)!);
      result += forNext(part.slice(0, width));
      pending = part.slice(width);
      forNext = undefined;
    } else pending += part;
  }
  flush();
  return result;
}
