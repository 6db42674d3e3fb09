// The one description of a search that isearch, replace, occur and highlighting share.
import type { Settings } from '../../base/setting';
import type { Buffer } from '../buffer/buffer';
import { isUppercase } from '../characters/case';
import { charFoldToRegexp } from '../regexp/char-fold';
import { compileRegexp } from '../regexp/compile';
import { regexpQuote } from '../regexp/quote';
import type { Regexp } from '../regexp/types';
import type { SEARCH_MODES } from './settings';
import { symbolSearchRegexp, wordSearchRegexp } from './word-regexps';

export type SearchMode = (typeof SEARCH_MODES)[number];

export interface Query {
  text: string;
  mode: SearchMode;
  caseFold: boolean;
  /** A run of spaces stands for `search-whitespace-regexp`. */
  laxWhitespace?: boolean;
  /** The text is still being typed, so its last word, symbol or letter may be the start of a longer one. */
  unfinished?: boolean;
}

type HasSyntax = Pick<Buffer, 'syntaxTable'>;

/** The query as a regexp, lax whitespace aside. */
export function querySource({ text, mode, unfinished }: Query, { syntaxTable }: HasSyntax, settings: Settings): string {
  switch (mode) {
    case 'literal':
      return regexpQuote(text);
    case 'regexp':
      return text;
    case 'word':
      return wordSearchRegexp(text, syntaxTable, unfinished);
    case 'symbol':
      return symbolSearchRegexp(text, syntaxTable, unfinished);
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

export function compileQuery(query: Query, buffer: HasSyntax, settings: Settings): Regexp {
  return compileRegexp(querySource(query, buffer, settings), {
    caseFold: query.caseFold,
    syntaxTable: buffer.syntaxTable,
    spacesRegexp: (query.laxWhitespace && settings['search-whitespace-regexp']) || undefined,
    characterClasses: settings['character-classes'],
  });
}

/** The opposite of `isearch-no-upper-case-p`. In a regexp, `\W` is no capital, and `[:upper:]` and `[:lower:]` are. */
export function hasUpperCase(text: string, isRegexp: boolean): boolean {
  if (isRegexp && /\[:(upper|lower):]/.test(text.slice(1))) return true;
  const letters = isRegexp ? text.replace(/\\./gsu, '') : text;
  return [...letters].some((character) => isUppercase(character.codePointAt(0)!));
}

/** Whether a search for `text` ignores case, going by `case-fold-search` and `search-upper-case`. */
export function foldsCase(text: string, isRegexp: boolean, settings: Settings): boolean {
  return settings['case-fold-search'] && !(settings['search-upper-case'] && hasUpperCase(text, isRegexp));
}

/** The query of occur, the line commands and the like: a regexp that a capital makes exact. */
export function regexpQuery(text: string, settings: Settings): Query {
  return { text, mode: 'regexp', caseFold: foldsCase(text, true, settings) };
}
