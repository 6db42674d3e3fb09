// Functions that make regexps, and the standard regexps.
import { codePatternRegexp } from '../../engine/code-patterns/pattern-regexp';
import { charFoldToRegexp } from '../../engine/regexp/char-fold';
import { InvalidRegexp } from '../../engine/regexp/errors';
import { regexpQuote } from '../../engine/regexp/quote';
import { type Paren, regexpOpt, regexpOptDepth } from '../../engine/regexp/regexp-opt';
import { hasUpperCase } from '../../engine/search/query';
import { symbolSearchRegexp, wordSearchRegexp } from '../../engine/search/word-regexps';
import { work } from '../data/limits';
import { toArray } from '../data/lists';
import { nameOf, nil, Str, type Value } from '../data/values';
import { here } from '../editing/current-buffer';
import { defun, defvar } from '../eval/define';
import { any, flag, maybe, natural, optional, str, string } from '../eval/parameters';
import { isSet, valueNamed } from '../eval/variables';
import { UNMATCHABLE } from '../library/rx-sets';
import { fromCharacters, part, textOf } from '../library/sequences';

function parenOf(value: Value): Paren {
  const name = nameOf(value);
  return value instanceof Str ? { open: value.text } : name === 'words' || name === 'symbols' ? name : value !== nil;
}

defvar('regexp-unmatchable', () => UNMATCHABLE);
defun('regexp-quote', [string], regexpQuote);
defun('regexp-opt', [toArray, maybe], (words, paren) => {
  for (const word of words) work(4 + 4 * string(word).length);
  return regexpOpt(words.map(string), parenOf(paren));
});
defun('regexp-opt-depth', [string], regexpOptDepth);
defun('subregexp-context-p', [str, natural, optional(natural)], (source, end, start) => {
  try {
    return regexpOptDepth(textOf(part(source, start, end))) >= 0;
  } catch (problem) {
    if (!(problem instanceof InvalidRegexp)) throw problem;
    return !/^(Unmatched (\[|\\\{)|Trailing)/.test(problem.message);
  }
});
defun('regexp-opt-charset', [toArray], (codes) =>
  codes.length > 0 ? regexpOpt(codes.map((code) => fromCharacters([code]))) : UNMATCHABLE,
);
defun('word-search-regexp', [string, flag], (text, lax) => wordSearchRegexp(text, here().syntaxTable, lax));
defun('code-pattern-regexp', [string, flag], (text, lax) => codePatternRegexp(text, here(), lax));
defun('isearch-symbol-regexp', [string, flag], (text, lax) => symbolSearchRegexp(text, here().syntaxTable, lax));
defun('isearch-no-upper-case-p', [string, any], (text, isRegexp) => !hasUpperCase(text, isRegexp !== nil));
defun('char-fold-to-regexp', [string, flag, maybe], (text, lax) =>
  charFoldToRegexp(text, { lax, symmetric: isSet('char-fold-symmetric') }),
);
defun('wildcard-to-regexp', [string], (wildcard) => {
  const translated = wildcard.replace(
    /\[([!^]?)(\]?[^\]]{0,200})\]|[^]/g,
    (whole, negation?: string, members?: string) => {
      if (members !== undefined) return negation === '^' ? `[\0^${members}]` : `[${negation && '^'}${members}]`;
      return whole === '*' ? '[^\0]*' : whole === '?' ? '[^\0]' : regexpQuote(whole);
    },
  );
  return `\\\`${translated}\\'`;
});

defvar('page-delimiter', () => '^\f');
defvar('paragraph-start', () => '\f\\|[ \t]*$');
defvar('paragraph-separate', () => '[ \t\f]*$');
defvar('sentence-end-base', () => '[.?!…‽][]"\'”’)}»›]*');
defvar('sentence-end-double-space', () => true);
defvar('sentence-end-without-period', () => false);
defvar('sentence-end-without-space', () => '。．？！');

function usualSentenceEnd(): string {
  const blank = '[ \u00a0]';
  const gap = isSet('sentence-end-double-space')
    ? `\\($\\|${blank}$\\|\t\\|${blank}${blank}\\)`
    : '\\($\\|[\t \u00a0]\\)';
  const afterWord = isSet('sentence-end-without-period') ? `\\w${blank}${blank}\\|` : '';
  const unspaced = string(valueNamed('sentence-end-without-space'));
  return `${afterWord}\\(${string(valueNamed('sentence-end-base'))}${gap}\\|[${unspaced}]+\\)[ \u00a0\t\n]*`;
}

export function sentenceEnd(): string {
  return isSet('sentence-end') ? string(valueNamed('sentence-end')) : usualSentenceEnd();
}

// Older manuals have a regexp in the variable, where Emacs now has nil.
defvar('sentence-end', usualSentenceEnd);
defun('sentence-end', [], sentenceEnd);
