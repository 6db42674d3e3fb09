// What a replace is to do, and what came of it.
import { Quit } from '../base/errors';
import type { Settings } from '../base/setting';
import type { Task } from '../base/task';
import { counted } from '../base/wording';
import type { Buffer } from '../engine/buffer/buffer';
import type { Edit, Span } from '../engine/buffer/span';
import type { Match } from '../engine/regexp/types';
import { foldsCase, type Query } from '../engine/search/query';
import { spansFor } from '../engine/search/scope';
import type { SyntaxFilter } from '../engine/search/syntax-filter';

/** Text as `replace-match` takes it, or a function of the match and the number of replacements so far. */
export type Replacement = string | ((match: Match, count: number, buffer: Buffer, noted?: NestedCount) => Task<string>);

/** The replacement of a code pattern notes here how many matches within the match it replaces too. */
export interface NestedCount {
  nested: number;
}

/** What the user can switch while a replace runs. */
export interface Toggles {
  syntaxFilter: SyntaxFilter;
  identifierStyle: boolean;
}

/** What to look for, and what to put in its place. */
export interface Rule {
  query: Query;
  identifierStyle?: boolean;
  replacement: Replacement;
  /** A backslash in the replacement is an ordinary character. */
  literal: boolean;
}

/** Stands between the questions of a replace across files and their document. */
export interface ReplaceLog {
  /** Has `make` make the edit, and gives a number for it. Or it throws, and takes back those made until then. */
  replace(edit: Edit & NestedCount, make: () => void): number;
  /** The replacement with this number has been taken back. */
  restored(number: number): void;
  /** Takes the place of the frontend's `flush`, and gives its lost edits. */
  flush(): Task<Span[]>;
}

/** The matches in the other files of a replace. */
export interface Elsewhere {
  /** How many the replace has left behind. */
  readonly before: number;
  /** How many are to come, as far as they have been counted. */
  readonly after: number;
  readonly isCounted: boolean;
  /** Counts a little further. After a `Quit` it can be called again. */
  countMore(): Task;
  /** The questions in this buffer have ended, with so many of its matches behind them. */
  pass(count: number): void;
}

export interface ReplaceJob extends Rule {
  /** Further rules for the same pass. Where several match at one place, the first wins. */
  moreRules?: readonly Rule[];
  /** Ask about each match. */
  ask: boolean;
  backward?: boolean;
  /** In order. No match reaches past one. Without any, the query's scope holds, or else the text beyond point. */
  regions?: readonly Span[];
  /** In order. Only these very matches count. */
  only?: readonly Span[];
  log?: ReplaceLog;
  /** This buffer is one of several: Y and N are offered, and the closing message is the caller's. */
  multiFile?: boolean;
  elsewhere?: Elsewhere;
  /** Is called at the answer Y, before the rest of this buffer is replaced. */
  onReplaceAllFiles?(): void;
  /** The caller shows a diff, so the answer `d` is offered. */
  offersDiff?: boolean;
  /** Nothing more joins its undo step, so it writes to the document itself and can count what got there. */
  flushes?: boolean;
}

export function rulesOf(job: ReplaceJob): Rule[] {
  return [job, ...(job.moreRules ?? [])];
}

/**
 * One job that replaces by all of `jobs` in one pass. A string goes before the shorter ones, or `item` would hide
 * `items`. Regexps keep their order.
 */
export function inParallel(jobs: readonly ReplaceJob[]): ReplaceJob {
  const hasRegexps = jobs.some(({ query }) => query.mode === 'regexp' || query.mode === 'code');
  const [first, ...moreRules] = hasRegexps ? jobs : jobs.toSorted((a, b) => b.query.text.length - a.query.text.length);
  return { ...first, moreRules };
}

/** `job` with each of its rules changed. */
export function withRules(job: ReplaceJob, changes: (index: number, rule: Rule) => Partial<Rule>): ReplaceJob {
  const moreRules = job.moreRules?.map((rule, index) => ({ ...rule, ...changes(index + 1, rule) }));
  return { ...job, ...changes(0, job), moreRules };
}

/** A job `within` something gets its regions from this, before a `Replacer` takes it. */
export function* withRegions(job: ReplaceJob, buffer: Buffer): Task<ReplaceJob> {
  return job.query.within && !job.regions ? { ...job, regions: yield* spansFor(job.query, buffer, job.backward) } : job;
}

export interface Replacements {
  /** In order, apart, and in offsets of the text as it was. Replacements that touch share an edit. */
  edits: Edit[];
  count: number;
  /** Where each replacement starts, in no order. It tells how many an edit stands for. */
  starts: number[];
}

export interface ReplaceOutcome {
  count: number;
  /** How many matches were met, replaced or not. */
  matches: number;
  /** How many of the job's only matches have changed meanwhile, and were passed over. */
  changed: number;
  ending: 'finished' | 'next-file' | 'exit';
  /** The user answered d: this is what replacing all the rest would do. The closing message is the caller's. */
  rest?: Replacements;
}

export function occurrences(count: number): string {
  return counted(count, 'occurrence');
}

/** A quit that says how far the replace had come. */
export class ReplaceStopped extends Quit {
  constructor(
    readonly count: number,
    everything: boolean,
  ) {
    super(everything);
    this.message = `Quit after replacing ${occurrences(count)}`;
  }
}

/** What is not given goes by the settings. */
export function togglesOf(given: Partial<Toggles> & { query?: Query }, settings: Settings): Toggles {
  return {
    syntaxFilter: (given.query ?? given).syntaxFilter ?? settings['search-syntax-filter'],
    identifierStyle: given.identifierStyle ?? settings['replace-identifier-style'],
  };
}

/** The search that a replace command makes of `from`, going by the settings for case, whitespace and folding. */
export function replaceQuery(
  from: string,
  { regexp, delimited = false }: { regexp: boolean; delimited?: boolean },
  settings: Settings,
): Query {
  const caseFold = foldsCase(from, regexp, settings);
  const laxWhitespace = settings[regexp ? 'replace-regexp-lax-whitespace' : 'replace-lax-whitespace'];
  if (delimited && (!regexp || !/[[*.\\?+^$]/.test(from))) return { text: from, mode: 'word', caseFold };
  // Emacs takes the operators of such a regexp for punctuation between words. We do what its manual says.
  if (delimited) return { text: `\\b\\(?:${from}\\)\\b`, mode: 'regexp', caseFold, laxWhitespace };
  const mode = regexp ? 'regexp' : settings['replace-char-fold'] ? 'char-fold' : 'literal';
  return { text: from, mode, caseFold, laxWhitespace };
}
