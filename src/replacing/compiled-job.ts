// A job made ready for one buffer: which text it matches, and what takes that text's place.
import type { Settings } from '../base/setting';
import type { Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import { substituteReplacement } from '../engine/buffer/replace-match';
import { lookingAt, matchSpan, type Searcher } from '../engine/buffer/search';
import type { SyntaxTable } from '../engine/characters/syntax-table';
import type { Language } from '../engine/code/code-map';
import { NOTHING } from '../engine/code-patterns/pattern-regexp';
import { compileRegexp } from '../engine/regexp/compile';
import { regexpQuote } from '../engine/regexp/quote';
import type { Match, Regexp, Searchable } from '../engine/regexp/types';
import { Excerpts } from '../engine/search/excerpts';
import type { MatchFilter } from '../engine/search/matches';
import { compileQuery, type Query } from '../engine/search/query';
import { syntaxFilter } from '../engine/search/syntax-filter';
import type { Context } from '../interaction/frontend';
import { anyOf } from './any-of';
import { isWholePattern } from './code-replacement';
import { inStyleOf, spacedWords, WORD_SEPARATOR } from './identifier-style';
import { type NestedCount, type ReplaceJob, type Rule, rulesOf, type Toggles, togglesOf } from './job';
import { fillBlanks, findEscape } from './template';

export class CompiledRule {
  readonly toggles: Toggles;
  readonly regexp: Searcher;
  readonly filter?: MatchFilter;
  private readonly keepsCase: boolean;
  private readonly symbolsAsWords: boolean;
  private readonly regexps = new Map<SyntaxTable, Regexp>();

  constructor(
    readonly rule: Rule,
    private readonly buffer: Buffer,
    private readonly settings: Settings,
    private readonly excerpts?: Excerpts,
  ) {
    const { syntaxFilter: where } = (this.toggles = togglesOf(rule, settings));
    const own = this.regexpIn(buffer);
    this.regexp = excerpts?.searcher((source) => this.regexpIn(source)) ?? own;
    const inExcerpts: MatchFilter = (listed) => {
      const [source, match] = this.inSource(listed);
      return syntaxFilter(source, where)!(match);
    };
    this.filter = excerpts && where !== 'everywhere' ? inExcerpts : syntaxFilter(buffer, where);
    this.keepsCase = rule.query.caseFold && settings['case-replace'];
    this.symbolsAsWords = settings['case-symbols-as-words'];
  }

  regexpIn(buffer: Buffer): Regexp {
    const { regexps } = this;
    if (!regexps.has(buffer.syntaxTable))
      regexps.set(buffer.syntaxTable, compileRule(this.rule, buffer, this.settings));
    return regexps.get(buffer.syntaxTable)!;
  }

  /** The replacement for `match`, with the escapes of `replace-match` still in it. */
  *templateFor(found: Match, count: number, noted?: NestedCount): Task<string> {
    const { replacement } = this.rule;
    if (typeof replacement === 'string') return replacement;
    const [buffer, match] = this.inSource(found);
    return yield* replacement(match, count, buffer, noted);
  }

  /** The text that takes the place of `match`. */
  textFor(found: Match, template: string, exactCase = false): string {
    const [buffer, match] = this.inSource(found);
    const { literal } = this.rule;
    const setsCase = exactCase || (!literal && findEscape(template, 'ulUL') >= 0);
    const styled = this.toggles.identifierStyle && !setsCase && this.rule.query.mode !== 'code';
    const fixedCase = exactCase || styled || !this.keepsCase;
    const options = { literal, fixedCase, symbolsAsWords: this.symbolsAsWords };
    const text = substituteReplacement(buffer, match, template, buffer.syntaxTable, options);
    return styled ? inStyleOf(text, buffer, matchSpan(match), wordsIn(this.rule.query).includes(' ')) : text;
  }

  /** In a list, a match is read in its excerpt. */
  private inSource(match: Match): [Buffer, Match] {
    return this.excerpts?.inSource(match) ?? [this.buffer, match];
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
  readonly regexp: Searcher;
  readonly hasRegexps: boolean;
  readonly hasCodePatterns: boolean;
  /** Set in a list. */
  readonly excerpts?: Excerpts;

  constructor(
    readonly job: ReplaceJob,
    readonly buffer: Buffer,
    settings: Settings,
  ) {
    const excerpts = (this.excerpts = buffer.findExcerpts && new Excerpts(buffer));
    this.rules = rulesOf(job).map((rule) => new CompiledRule(rule, buffer, settings, excerpts));
    const regexpIn = (text: Buffer): Searchable => anyOf(this.rules.map((rule) => rule.regexpIn(text)));
    this.regexp = excerpts?.searcher(regexpIn) ?? regexpIn(buffer);
    this.hasRegexps = rulesOf(job).some(({ query }) => query.mode === 'regexp');
    this.hasCodePatterns = rulesOf(job).some(({ query }) => query.mode === 'code');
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
export function compileRule(rule: Rule, buffer: Language, settings: Settings): Regexp {
  const { mode, text, unfinished } = rule.query;
  if (mode === 'code' && !unfinished && !isWholePattern(text, buffer)) return compileRegexp(NOTHING);
  return compileQuery(queryOfRule(rule, settings), buffer, settings);
}

/** What `rule` looks for. In identifier style that is every spelling of its words. */
export function queryOfRule(rule: Rule, settings: Settings): Query {
  const { query } = rule;
  if (query.mode === 'code' || !togglesOf(rule, settings).identifierStyle) return query;
  const words = wordsIn(query);
  const text = query.mode === 'word' || query.mode === 'symbol' ? `\\_<${words}\\_>` : words;
  const { syntaxFilter, within } = query;
  const spelling = { caseFold: true, laxWhitespace: true, whitespaceRegexp: WORD_SEPARATOR };
  return { text, mode: 'regexp', ...spelling, syntaxFilter, within };
}

/** As a regexp with a space wherever two words of a name meet. */
function wordsIn({ mode, text }: Query): string {
  return mode === 'regexp' ? text : regexpQuote(spacedWords(text));
}

/** Throws if the pattern or the replacement's escapes are invalid, whether or not anything matches. */
export function checkRule(rule: Rule, { buffer, settings }: Pick<Context, 'buffer' | 'settings'>): void {
  const { literal, replacement } = rule;
  compileRule(rule, buffer, settings);
  if (literal || typeof replacement !== 'string') return;
  substituteReplacement('', [0, 0], fillBlanks(replacement), buffer.syntaxTable);
}
