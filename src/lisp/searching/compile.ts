// Regexps as the current buffer and the variables have them.
import type { Task } from '../../base/task';
import { compileRegexp } from '../../engine/regexp/compile';
import { regexpQuote } from '../../engine/regexp/quote';
import { searchText } from '../../engine/regexp/search-text';
import type { Match, Regexp } from '../../engine/regexp/types';
import { regexpNames } from '../../engine/search/query';
import { scanned, work } from '../data/limits';
import { intern, nil } from '../data/values';
import { here } from '../editing/current-buffer';
import { defvar } from '../eval/define';
import { optional, string } from '../eval/parameters';
import { now } from '../eval/state';
import { isSet, valueNamed } from '../eval/variables';

defvar('search-spaces-regexp', () => nil);
defvar('default-case-fold-search', () => now.context.settings['case-fold-search'], {
  defaultOf: intern('case-fold-search'),
});

/** A range such as `[\x00-\xff]` has ASCII and raw bytes in it, and none of the characters between them. */
const RANGE_TO_RAW_BYTE = /([\0-\x7f])-(?=[\udc80-\udcff])/gu;
const optionalString = optional(string);
/** Compiled regexps are cached, so only the first use of one is charged. */
const known = new WeakSet<Regexp>();

/** `spaces` names the variable that says what a run of spaces stands for. */
export function compile(
  source: string,
  { posix = false, literal = false, spaces = 'search-spaces-regexp', caseFold = isSet('case-fold-search') } = {},
): Regexp {
  scanned(source.length);
  const regexp = compileRegexp(literal ? regexpQuote(source) : source.replace(RANGE_TO_RAW_BYTE, '$1-\x7f\udc80-'), {
    caseFold,
    posix,
    syntaxTable: here().syntaxTable,
    language: here().language,
    spacesRegexp: literal ? undefined : optionalString(valueNamed(spaces)),
    ...regexpNames(now.context.settings),
  });
  if (!known.has(regexp)) work(200 + 20 * source.length);
  known.add(regexp);
  return regexp;
}

export function searchString(regexp: Regexp, text: string, from = 0): Task<Match | null> {
  work(2);
  return searchText(regexp, text, from);
}
