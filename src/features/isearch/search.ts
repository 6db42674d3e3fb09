// One incremental search: its steps so far, and the finding of a match.
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { ChangeSet } from '../../engine/buffer/change-set';
import type { Revision } from '../../engine/buffer/marker';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import { InvalidCodePattern } from '../../engine/code-patterns/read-pattern';
import { InvalidRegexp } from '../../engine/regexp/errors';
import type { Match, Regexp } from '../../engine/regexp/types';
import { findMatch, type MatchFilter, type MatchSource } from '../../engine/search/matches';
import { compileQuery, hasUpperCase, type Query, queryFilter, type SearchMode } from '../../engine/search/query';
import type { Within } from '../../engine/search/scope';
import type { SyntaxFilter } from '../../engine/search/syntax-filter';
import type { Context } from '../../interaction/frontend';
import { LazyHighlight } from '../../interaction/highlighting/lazy-highlight';
import type { Searched } from '../../queries/scope-choice';
import type { BufferSequence } from './buffer-sequence';
import { followEdits, type Step } from './step';

export interface Start {
  forward: boolean;
  mode: SearchMode;
  /** The buffers to go through, if there are several. */
  sequence?: BufferSequence;
}

export class Search {
  /** The step being made. Between inputs it differs from the last of `steps` only by toggles. */
  now: Step;
  readonly steps: Step[] = [];
  readonly sequence?: BufferSequence;
  readonly lazy: LazyHighlight;

  // DEL does not take these back.
  isRegexp: boolean;
  syntaxFilter: SyntaxFilter;
  within?: Within;
  seesFolded: boolean;
  /** As in Emacs, a search that began as a word search stays one at the first M-s w. */
  beganWithWords: boolean;
  readonly laxWhitespace: { regexp: boolean; text: boolean };
  /** The entry of each ring that was last recalled. */
  readonly ringPositions = new Map<string, number>();

  /** Whether the match at point has been found already, so that a repeat must get past it even if it is empty. */
  hasSearched = false;
  /** A remark to show for a moment. */
  note?: string;
  /** The user scrolled, and the window is to stay there until the next input. */
  keepScroll = false;
  /** The kill that was last yanked, and the step that this made. */
  lastKill?: { index: number; step: Step };
  ended = false;
  /** The step to return to if the input at hand is refused. */
  beforeInput?: Step;
  /** For each buffer, the text that the steps' offsets are in. */
  private readonly revisions = new Map<Buffer, Revision>();
  private madeFilter?: { buffer: Buffer; where: string; within?: Within; filter?: MatchFilter };

  constructor(
    public context: Context,
    { forward, mode, sequence }: Start,
  ) {
    const { buffer, settings } = context;
    this.sequence = sequence;
    this.lazy = new LazyHighlight(context.frontend);
    this.isRegexp = mode === 'regexp';
    this.beganWithWords = mode === 'word';
    this.syntaxFilter = settings['search-syntax-filter'];
    this.seesFolded = settings['search-invisible'] !== false;
    this.laxWhitespace = {
      regexp: settings['isearch-regexp-lax-whitespace'],
      text: settings['isearch-lax-whitespace'],
    };
    this.now = {
      text: '',
      variant: mode === 'literal' || mode === 'regexp' ? undefined : mode,
      caseRule: settings['case-fold-search'] ? 'smart' : 'exact',
      forward,
      buffer,
      point: buffer.point,
      barrier: buffer.point,
      failing: false,
      wrapped: false,
    };
    this.commit();
  }

  get settings(): Settings {
    return this.context.settings;
  }

  get frontend(): Context['frontend'] {
    return this.context.frontend;
  }

  get origin(): Step {
    return this.steps[0];
  }

  get last(): Step {
    return this.steps.at(-1)!;
  }

  get mode(): SearchMode {
    return this.now.variant ?? (this.isRegexp ? 'regexp' : 'literal');
  }

  get matched(): Span | undefined {
    const { match } = this.now;
    return match && matchSpan(match);
  }

  /** What the scopes are asked about. */
  get searched(): Searched {
    return this.sequence ? 'documents' : 'document';
  }

  /** The match, or point where there is none yet. */
  get place(): Span {
    return this.matched ?? { start: this.now.point, end: this.now.point };
  }

  commit(): void {
    const { buffer } = this.now;
    if (!this.revisions.has(buffer)) this.revisions.set(buffer, buffer.revision);
    this.steps.push({ ...this.now });
  }

  /** Call this after each read: that is when buffers follow edits from outside. */
  followEdits(): void {
    for (const [buffer, revision] of this.revisions) {
      if (buffer.revision === revision) continue;
      this.revisions.set(buffer, buffer.revision);
      const changes = ChangeSet.since(revision);
      for (const step of new Set([this.now, this.beforeInput, ...this.steps])) {
        if (step?.buffer === buffer) followEdits(step, changes);
      }
    }
  }

  /** Goes on from where another search of the same buffer has ended. */
  resume(ended: Search): void {
    const { now, isRegexp, syntaxFilter, within, seesFolded, beganWithWords, hasSearched } = ended;
    Object.assign(this, { now, isRegexp, syntaxFilter, within, seesFolded, beganWithWords, hasSearched });
    Object.assign(this.laxWhitespace, ended.laxWhitespace);
    this.steps.splice(0, 1, ...ended.steps);
  }

  commitIfChanged(): void {
    const { now, last } = this;
    const fields = Object.keys({ ...now, ...last }) as (keyof Step)[];
    if (fields.some((field) => field !== 'match' && now[field] !== last[field])) this.commit();
  }

  undo(): void {
    if (this.steps.length === 1) return;
    this.steps.pop();
    this.now = { ...this.last };
  }

  query(unfinished = false, text = this.now.text): Query {
    const { caseRule } = this.now;
    const { syntaxFilter, within } = this;
    const capitalCounts = caseRule === 'smart' && this.settings['search-upper-case'];
    if (this.mode === 'code') return { text, mode: 'code', caseFold: false, unfinished, syntaxFilter, within };
    return {
      text,
      mode: this.mode,
      caseFold: capitalCounts
        ? !hasUpperCase(text, this.isRegexp, this.settings['named-regexps'])
        : caseRule !== 'exact',
      laxWhitespace: this.laxWhitespace[this.isRegexp ? 'regexp' : 'text'],
      unfinished,
      syntaxFilter,
      within,
    };
  }

  /** The query's regexp, or what is wrong with it. */
  compile(query = this.query(), buffer = this.now.buffer): Regexp | InvalidRegexp {
    try {
      return compileQuery(query, buffer, this.settings);
    } catch (error) {
      if (error instanceof InvalidRegexp) return error;
      throw error;
    }
  }

  /** What to highlight and count, unless the string is empty or invalid. */
  source(text = this.now.text): MatchSource | undefined {
    const regexp = text ? this.compile(this.query(false, text)) : undefined;
    if (!regexp || regexp instanceof InvalidRegexp) return undefined;
    return { buffer: this.now.buffer, regexp, filter: this.filter() };
  }

  /** Goes to the next match from point. Without one, point returns to where the last step left it. */
  *find(unfinished = false): Task {
    const { now } = this;
    const query = this.query(unfinished);
    now.isOutdated = undefined;
    if (!query.caseFold && query.mode !== 'code') now.caseRule = 'exact';
    const regexp = this.compile(query);
    now.problem = regexp instanceof InvalidRegexp ? describeProblem(regexp) : undefined;
    if (!now.problem) {
      const look = (buffer: Buffer, from: number): Task<Match | null> => this.look(query, buffer, from);
      const match = (yield* look(now.buffer, now.point)) ?? (this.sequence && (yield* this.sequence.goOn(now, look)));
      this.hasSearched = true;
      now.failing = !match;
      // Opening another file brings its buffer up to date.
      if (this.sequence) this.followEdits();
      if (match) this.land(match);
    }
    if (now.failing) Object.assign(now, { buffer: this.last.buffer, point: this.last.point });
  }

  land(match: Match): void {
    const [point, otherEnd] = this.now.forward ? [match[1], match[0]] : match;
    Object.assign(this.now, { match, point, otherEnd, failing: false, problem: undefined });
  }

  /** Which matches count, folds aside. While the rule holds it is the same function, so a count can be reused. */
  filter(buffer = this.now.buffer): MatchFilter | undefined {
    const { syntaxFilter: where, within } = this;
    if (this.madeFilter?.buffer !== buffer || this.madeFilter.where !== where || this.madeFilter.within !== within) {
      this.madeFilter = { buffer, where, within, filter: queryFilter(this, buffer) };
    }
    return this.madeFilter.filter;
  }

  private *look(query: Query, buffer: Buffer, from: number): Task<Match | null> {
    const { folds } = this.frontend;
    const usual = this.filter(buffer);
    function* unfolded(match: Match): Task<boolean> {
      return (!usual || (yield* usual(match))) && !(yield* folds!.hides(buffer, matchSpan(match)));
    }
    const regexp = compileQuery(query, buffer, this.settings);
    const filter = folds && !this.seesFolded ? unfolded : usual;
    return yield* findMatch(buffer, regexp, { forward: this.now.forward, from: buffer.clamp(from) }, filter);
  }
}

function describeProblem(problem: InvalidRegexp): string {
  const { message } = problem;
  return !(problem instanceof InvalidCodePattern) && /^(Premature|Unmatched) /.test(message)
    ? 'incomplete input'
    : message;
}
