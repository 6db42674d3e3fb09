// What is typed in a picker: terms with spaces between them, which a line must all satisfy, in any order.
import type { Settings } from '../../base/setting';
import { Buffer } from '../buffer/buffer';
import { InvalidRegexp } from '../regexp/errors';
import { regexpQuote } from '../regexp/quote';
import { compileQuery, foldsCase, type Query } from './query';

export interface Term extends Query {
  mode: 'regexp' | 'literal';
  /** A line must not match it. */
  excludes: boolean;
  /** A regexp as it was typed. Its `text` also matches that as plain text. */
  typed?: string;
}

export type TermOptions = Partial<Pick<Query, 'syntaxFilter' | 'caseFold'>>;

/** A backslash takes the next character along, so `\ ` stays in a term and `\\ ` ends one. */
const TERM = /(?:\\.?|[^\\ ])+/gsu;

export function splitInput(input: string): string[] {
  return input.match(TERM) ?? [];
}

/** Without `caseFold`, each term ignores case unless it has a capital. */
export function parseTerms(input: string, settings: Settings, { syntaxFilter, caseFold }: TermOptions = {}): Term[] {
  return splitInput(input).flatMap((typed): Term[] => {
    const [, not, equals, rest] = /^(!?)(=?)(.*)$/s.exec(typed)!;
    const text = rest.replace(/\\(.)/gs, (escape, character) => (character === ' ' ? ' ' : escape));
    // A lone `!` or `=` is a term that has yet to be typed.
    if (!text) return [];
    const isRegexp = !equals && regexpQuote(text) !== text && isValid(text, settings);
    return [
      {
        // The plain text has no groups, and what is special at the start of a regexp is so after `\|` too.
        ...(isRegexp
          ? { text: `${regexpQuote(text)}\\|${text}`, mode: 'regexp', typed: text }
          : { text, mode: 'literal' }),
        caseFold: caseFold ?? foldsCase(text, isRegexp, settings),
        excludes: not !== '',
        ...(syntaxFilter && { syntaxFilter }),
      },
    ];
  });
}

function isValid(text: string, settings: Settings): boolean {
  try {
    compileQuery({ text, mode: 'regexp', caseFold: foldsCase(text, true, settings) }, new Buffer(), settings);
    return true;
  } catch (error) {
    if (error instanceof InvalidRegexp) return false;
    throw error;
  }
}

/** What to type for one term that is this regexp. */
export function termFor(regexp: string): string {
  return regexp.replace(/^[!=]/, '[$&]').replace(/\\?(.)/gs, (typed, character) => (character === ' ' ? '\\ ' : typed));
}

/** What to type for the words of a plain text, each a term. */
export function termsFor(text: string): string {
  return text.replace(/[^ ]+/g, (word) => termFor(regexpQuote(word)));
}

/** The terms that a line must match. */
export function wanted(terms: readonly Term[]): Term[] {
  return terms.filter(({ excludes }) => !excludes);
}

/** The terms as they were typed, wherever these lines give no cause to match one as plain text too. */
export function asTyped(terms: readonly Term[], lines: readonly { text: string }[]): Term[] {
  const isInLines = (typed: string): boolean =>
    lines.some(({ text }) => text.toLowerCase().includes(typed.toLowerCase()));
  return terms.map((term) => (term.typed && !isInLines(term.typed) ? { ...term, text: term.typed } : term));
}

/** The terms that a line must match, those first that are likely to be rare and quick to find. */
export function rarestFirst(terms: readonly Term[]): Term[] {
  // Of a regexp, only the longest run of plain characters says much.
  const weight = ({ text, typed }: Term): number =>
    typed === undefined
      ? text.length
      : typed.split(/\\[sScC_]?.|\[.*?]|[*.?+^$]/).reduce((most, run) => Math.max(most, run.length), 0);
  return wanted(terms).sort((a, b) => weight(b) - weight(a));
}

/** Whether every line that satisfies `terms` is sure to satisfy `earlier` too. */
export function narrows(terms: readonly Term[], earlier: readonly Term[]): boolean {
  return earlier.every((old) =>
    terms.some((term) => term.excludes === old.excludes && (old.excludes ? implies(old, term) : implies(term, old))),
  );
}

/** Whether a line that matches `term` is sure to match `other`. */
function implies(term: Term, other: Term): boolean {
  if (other.mode === 'literal' && term.mode === 'literal') {
    return (other.caseFold || !term.caseFold) && term.text.includes(other.text);
  }
  if (!other.typed || !term.typed?.startsWith(other.typed) || term.caseFold !== other.caseFold) return false;
  // Plain characters after a regexp only add to what it asks for, but they make a `$` before them plain too.
  const added = term.typed.slice(other.typed.length);
  return !added || (regexpQuote(added) === added && !other.typed.endsWith('$'));
}
