// Compiles regexps, and remembers the recent ones.
import { LRUCache } from 'lru-cache';
import { syntaxTableFor } from '../characters/languages';
import type { Syntax } from '../characters/syntax-table';
import { CompiledRegexp } from './regexp';
import { isCodePatternRegexp } from './syntax/built-in-names';
import type { Regexp, RegexpOptions } from './types';

interface Entry {
  regexp: CompiledRegexp;
  syntax: Syntax;
  options: RegexpOptions;
}

/** How many sets of options are remembered for one source. */
const MOST_VARIANTS = 4;

const cache = new LRUCache<string, Entry[]>({
  max: 64,
  maxSize: 2_000_000,
  sizeCalculation: (entries, source) => entries.reduce((sum, { regexp }) => sum + regexp.size, source.length + 1),
});

/** Throws an `InvalidRegexp` if `source` is invalid or over a limit. */
export function compileRegexp(source: string, options: RegexpOptions = {}): Regexp {
  const { syntax } = options.syntaxTable ?? syntaxTableFor(options.language);
  const entries = cache.get(source) ?? [];
  for (const entry of entries) {
    const readsAlike = entry.regexp.readsCode
      ? entry.syntax === syntax && entry.options.language === options.language
      : entry.syntax.hasClassesOf(syntax);
    if (readsAlike && sameOptions(entry.options, options)) return entry.regexp;
  }
  const exact = isCodePatternRegexp(source) && { caseFold: false, spacesRegexp: undefined };
  const regexp = new CompiledRegexp(source, syntax, { ...options, ...exact });
  cache.set(source, [{ regexp, syntax, options: { ...options } }, ...entries].slice(0, MOST_VARIANTS));
  return regexp;
}

function sameOptions(a: RegexpOptions, b: RegexpOptions): boolean {
  return (
    !a.caseFold === !b.caseFold &&
    !a.posix === !b.posix &&
    a.spacesRegexp === b.spacesRegexp &&
    sameEntries(a.characterClasses, b.characterClasses) &&
    sameEntries(a.namedRegexps, b.namedRegexps)
  );
}

function sameEntries(a: object | undefined, b: object | undefined): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
