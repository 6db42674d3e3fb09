// The one description of a search that all features share: what to look for, and where.
import type { Settings } from '../../base/setting';
import type { Buffer } from '../buffer/buffer';
import { isUppercase } from '../characters/case';
import { isClassName } from '../characters/classes';
import type { Language } from '../code/code-map';
import { unlessForeign } from '../code-patterns/faults';
import { codePatternRegexp, NOTHING } from '../code-patterns/pattern-regexp';
import { charFoldToRegexp } from '../regexp/char-fold';
import { compileRegexp } from '../regexp/compile';
import { regexpQuote } from '../regexp/quote';
import type { Regexp, RegexpNames } from '../regexp/types';
import { bothFilters, type MatchFilter, type MatchSource } from './matches';
import { type Scope, type Within, withinFilter } from './scope';
import type { SEARCH_MODES } from './settings';
import { type SyntaxFilter, syntaxFilter } from './syntax-filter';
import { symbolSearchRegexp, wordSearchRegexp } from './word-regexps';

export type SearchMode = (typeof SEARCH_MODES)[number];

export interface Query {
  text: string;
  mode: SearchMode;
  caseFold: boolean;
  /** A run of spaces stands for `search-whitespace-regexp`. */
  laxWhitespace?: boolean;
  /** Takes the place of that setting. */
  whitespaceRegexp?: string;
  /** The text is still being typed, so its last word, symbol or letter may be the start of a longer one. */
  unfinished?: boolean;
  /** The longest match at a place counts, not the first that the regexp's order gives. */
  posix?: boolean;
  /** Which matches count, going by the syntax around them. */
  syntaxFilter?: SyntaxFilter;
  /** Without it, each command has its own rule. */
  scope?: Scope;
  within?: Within;
}

/** The query as a regexp, lax whitespace aside. */
export function querySource({ text, mode, unfinished }: Query, language: Language, settings: Settings): string {
  const { syntaxTable } = language;
  switch (mode) {
    case 'literal':
      return regexpQuote(text);
    case 'regexp':
      return text;
    case 'word':
      return wordSearchRegexp(text, syntaxTable, unfinished);
    case 'symbol':
      return symbolSearchRegexp(text, syntaxTable, unfinished);
    case 'code':
      return unlessForeign(text, language, (each) => codePatternRegexp(text, each, unfinished)) ?? NOTHING;
    case 'char-fold':
      return charFoldToRegexp(text, {
        lax: unfinished,
        symmetric: settings['char-fold-symmetric'],
        include: settings['char-fold-include'],
        exclude: settings['char-fold-exclude'],
        override: settings['char-fold-override'],
      });
  }
}

export function compileQuery(query: Query, buffer: Language, settings: Settings): Regexp {
  return compileRegexp(querySource(query, buffer, settings), {
    caseFold: query.caseFold,
    posix: query.posix,
    syntaxTable: buffer.syntaxTable,
    language: buffer.language,
    spacesRegexp:
      (query.laxWhitespace && (query.whitespaceRegexp ?? settings['search-whitespace-regexp'])) || undefined,
    ...regexpNames(settings),
  });
}

/** The query made ready for one buffer. */
export function matchSource(query: Query, buffer: Buffer, settings: Settings): MatchSource<Regexp> {
  return { buffer, regexp: compileQuery(query, buffer, settings), filter: queryFilter(query, buffer) };
}

/** Which of the regexp's matches count. */
export function queryFilter(query: Pick<Query, 'syntaxFilter' | 'within'>, buffer: Buffer): MatchFilter | undefined {
  return bothFilters(withinFilter(buffer, query.within), syntaxFilter(buffer, query.syntaxFilter));
}

export function regexpNames(settings: Settings): RegexpNames {
  return { characterClasses: settings['character-classes'], namedRegexps: settings['named-regexps'] };
}

/** An escape, a `[[:name:]]`, or the start of one at the end of a regexp that is still being typed. */
const ESCAPE_OR_NAME = /\\.|\[\[:([^:\\]*):\]\]|\[\[:([^:\\]*)(?::\]?)?$/gsu;

/**
 * The opposite of `isearch-no-upper-case-p`. In a regexp, `\W` is no capital, and `[:upper:]` and `[:lower:]` are.
 * The definition of a named regexp counts as if it were typed, and its name does not.
 */
export function hasUpperCase(text: string, isRegexp: boolean, namedRegexps: RegexpNames['namedRegexps'] = {}): boolean {
  const hasCapital = (letters: string): boolean => [...letters].some((letter) => isUppercase(letter.codePointAt(0)!));
  if (!isRegexp) return hasCapital(text);
  const names = Object.keys(namedRegexps).filter((name) => !isClassName(name));
  // The loop also visits the definitions that it adds, each of them once.
  const regexps = new Set([text]);
  for (const regexp of regexps) {
    if (/\[:(upper|lower):]/.test(regexp.slice(1))) return true;
    const letters = regexp.replace(ESCAPE_OR_NAME, (construct, name?: string, begun?: string) => {
      if (begun !== undefined) return names.some((known) => known.startsWith(begun)) ? '' : construct;
      if (name === undefined) return '';
      if (!names.includes(name)) return construct;
      regexps.add(namedRegexps[name]);
      return '';
    });
    if (hasCapital(letters)) return true;
  }
  return false;
}

/** Whether a search for `text` ignores case, going by `case-fold-search` and `search-upper-case`. */
export function foldsCase(text: string, isRegexp: boolean, settings: Settings): boolean {
  if (!settings['case-fold-search']) return false;
  return !settings['search-upper-case'] || !hasUpperCase(text, isRegexp, settings['named-regexps']);
}

/** The query of occur, the line commands and the like: a regexp that a capital makes exact. */
export function regexpQuery(text: string, settings: Settings): Query {
  return { text, mode: 'regexp', caseFold: foldsCase(text, true, settings) };
}
