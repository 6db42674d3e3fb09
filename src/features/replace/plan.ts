// A job made ready for one buffer: which text it matches, and what takes that text's place.
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { substituteReplacement } from '../../engine/buffer/replace-match';
import { matchSpan } from '../../engine/buffer/search';
import { regexpQuote } from '../../engine/regexp/quote';
import type { Match, Regexp } from '../../engine/regexp/types';
import { listFilter } from '../../engine/search/list-filter';
import type { MatchFilter } from '../../engine/search/matches';
import { compileQuery } from '../../engine/search/query';
import { syntaxFilter } from '../../engine/search/syntax-filter';
import { inStyleOf, spacedWords, WORD_JOINT } from './identifier-style';
import { type ReplaceJob, type Toggles, togglesOf } from './job';
import { findEscape } from './template';

export class Plan {
  readonly toggles: Toggles;
  readonly regexp: Regexp;
  readonly filter?: MatchFilter;
  private readonly keepsCase: boolean;

  constructor(
    readonly job: ReplaceJob,
    readonly buffer: Buffer,
    settings: Settings,
  ) {
    this.toggles = togglesOf(job, settings);
    this.regexp = compileJob(job, buffer, settings);
    this.filter = listFilter(buffer) ?? syntaxFilter(buffer, this.toggles.syntaxFilter);
    this.keepsCase = job.query.caseFold && settings['case-replace'];
  }

  /** The replacement for `match`, with the escapes of `replace-match` still in it. */
  *templateFor(match: Match, count: number): Task<string> {
    const { replacement } = this.job;
    return typeof replacement === 'string' ? replacement : yield* replacement(match, count, this.buffer);
  }

  /** The text that takes the place of `match`. */
  textFor(match: Match, template: string, exactCase = false): string {
    const { buffer } = this;
    const setsCase = exactCase || (!this.job.literal && findEscape(template, 'ulUL') >= 0);
    const styled = this.toggles.identifierStyle && !setsCase;
    const options = { literal: this.job.literal, fixedCase: exactCase || styled || !this.keepsCase };
    const text = substituteReplacement(buffer, match, template, buffer.syntaxTable, options);
    return styled ? inStyleOf(text, buffer, matchSpan(match)) : text;
  }
}

/** The regexp whose matches `job` replaces. */
export function compileJob(job: ReplaceJob, buffer: Pick<Buffer, 'syntaxTable'>, settings: Settings): Regexp {
  const { query } = job;
  if (!togglesOf(job, settings).identifierStyle) return compileQuery(query, buffer, settings);
  const words = query.mode === 'regexp' ? query.text : regexpQuote(spacedWords(query.text));
  const text = query.mode === 'word' || query.mode === 'symbol' ? `\\_<${words}\\_>` : words;
  return compileQuery({ text, mode: 'regexp', caseFold: true, laxWhitespace: true }, buffer, {
    ...settings,
    'search-whitespace-regexp': WORD_JOINT,
  });
}
