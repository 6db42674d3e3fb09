// A job made ready for one buffer: which text it matches, and what takes that text's place.
import type { Settings } from '../base/setting';
import type { Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import { substituteReplacement } from '../engine/buffer/replace-match';
import { lookingAt, matchSpan } from '../engine/buffer/search';
import { regexpQuote } from '../engine/regexp/quote';
import type { Match, Regexp, Searchable } from '../engine/regexp/types';
import { listFilter } from '../engine/search/list-filter';
import type { MatchFilter } from '../engine/search/matches';
import { compileQuery } from '../engine/search/query';
import { syntaxFilter } from '../engine/search/syntax-filter';
import type { Context } from '../interaction/frontend';
import { anyOf } from './any-of';
import { inStyleOf, spacedWords, WORD_SEPARATOR } from './identifier-style';
import { type ReplaceJob, type Rule, rulesOf, type Toggles, togglesOf } from './job';
import { fillBlanks, findEscape } from './template';

export class CompiledRule {
  readonly toggles: Toggles;
  readonly regexp: Regexp;
  readonly filter?: MatchFilter;
  private readonly keepsCase: boolean;
  private readonly symbolsAsWords: boolean;

  constructor(
    readonly rule: Rule,
    private readonly buffer: Buffer,
    settings: Settings,
  ) {
    this.toggles = togglesOf(rule, settings);
    this.regexp = compileRule(rule, buffer, settings);
    this.filter = listFilter(buffer) ?? syntaxFilter(buffer, this.toggles.syntaxFilter);
    this.keepsCase = rule.query.caseFold && settings['case-replace'];
    this.symbolsAsWords = settings['case-symbols-as-words'];
  }

  /** The replacement for `match`, with the escapes of `replace-match` still in it. */
  *templateFor(match: Match, count: number): Task<string> {
    const { replacement } = this.rule;
    return typeof replacement === 'string' ? replacement : yield* replacement(match, count, this.buffer);
  }

  /** The text that takes the place of `match`. */
  textFor(match: Match, template: string, exactCase = false): string {
    const { buffer } = this;
    const { literal } = this.rule;
    const setsCase = exactCase || (!literal && findEscape(template, 'ulUL') >= 0);
    const styled = this.toggles.identifierStyle && !setsCase;
    const fixedCase = exactCase || styled || !this.keepsCase;
    const options = { literal, fixedCase, symbolsAsWords: this.symbolsAsWords };
    const text = substituteReplacement(buffer, match, template, buffer.syntaxTable, options);
    return styled ? inStyleOf(text, buffer, matchSpan(match)) : text;
  }
}

export interface RuleMatch {
  /** The index of the rule. */
  rule: number;
  match: Match;
}

export class CompiledJob {
  readonly rules: CompiledRule[];
  /** Finds the matches of all the rules. */
  readonly regexp: Searchable;
  readonly hasRegexps: boolean;

  constructor(
    readonly job: ReplaceJob,
    readonly buffer: Buffer,
    settings: Settings,
  ) {
    this.rules = rulesOf(job).map((rule) => new CompiledRule(rule, buffer, settings));
    this.regexp = anyOf(this.rules.map(({ regexp }) => regexp));
    this.hasRegexps = rulesOf(job).some(({ query }) => query.mode === 'regexp');
  }

  /** The rule that takes a match of `regexp`, unless the filters turn it down. No match passes `stop`. */
  *ruleFor(match: Match, stop: number): Task<RuleMatch | undefined> {
    if (this.rules.length > 1) return yield* this.matchAt(match[0], stop);
    const { filter } = this.rules[0];
    return !filter || (yield* filter(match)) ? { rule: 0, match } : undefined;
  }

  /** The first rule that matches at `start`, and whose filter lets it. */
  *matchAt(start: number, stop: number): Task<RuleMatch | undefined> {
    for (const [rule, { regexp, filter }] of this.rules.entries()) {
      const match = yield* lookingAt(this.buffer, regexp, start, stop);
      if (match && (!filter || (yield* filter(match)))) return { rule, match };
    }
    return undefined;
  }
}

/** The regexp whose matches `rule` replaces. */
export function compileRule(rule: Rule, buffer: Pick<Buffer, 'syntaxTable'>, settings: Settings): Regexp {
  const { query } = rule;
  if (!togglesOf(rule, settings).identifierStyle) return compileQuery(query, buffer, settings);
  const words = query.mode === 'regexp' ? query.text : regexpQuote(spacedWords(query.text));
  const text = query.mode === 'word' || query.mode === 'symbol' ? `\\_<${words}\\_>` : words;
  return compileQuery({ text, mode: 'regexp', caseFold: true, laxWhitespace: true }, buffer, {
    ...settings,
    'search-whitespace-regexp': WORD_SEPARATOR,
  });
}

/** Throws if the pattern or the replacement's escapes are invalid, whether or not anything matches. */
export function checkRule(rule: Rule, { buffer, settings }: Pick<Context, 'buffer' | 'settings'>): void {
  const { literal, replacement } = rule;
  compileRule(rule, buffer, settings);
  if (literal || typeof replacement !== 'string') return;
  substituteReplacement('', [0, 0], fillBlanks(replacement), buffer.syntaxTable);
}
