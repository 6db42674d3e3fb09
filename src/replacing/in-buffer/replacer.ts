// The steps of one replace in one buffer: find the next match, replace it, go back to an earlier one.
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { matchSpan } from '../../engine/buffer/search';
import type { Edit, Span } from '../../engine/buffer/span';
import { SpanSet } from '../../engine/buffer/span-set';
import type { Match } from '../../engine/regexp/types';
import { spansOf } from '../../engine/search/scope';
import type { Context } from '../../interaction/frontend';
import { readString } from '../../interaction/prompts/minibuffer';
import { CompiledJob, type CompiledRule } from '../compiled-job';
import { type ReplaceJob, type Rule, withRules } from '../job';
import { findEscape } from '../template';
import { isFixed, replaceFixedRun } from './fixed-run';
import type { FoldedMatches } from './folded-matches';
import { MatchWalk } from './match-walk';
import { Occurrence } from './occurrence';

export const MATCH_CHANGED = 'The match was changed from outside';

export interface ReplaceManner {
  exactCase?: boolean;
  /** Whether the closing message counts it. */
  counted?: boolean;
}

export class Replacer {
  count = 0;
  matches = 0;
  filteredOut = 0;
  /** Those of the job's only matches that were passed over, since somebody has added to them. */
  readonly changed = new Set<number>();
  /** Where each replacement has started, in the text as it was at first. That holds while nothing else edits it. */
  readonly starts: number[] = [];
  compiled: CompiledJob;
  regions: SpanSet;
  readonly only?: SpanSet;
  /** Set if the replace skips folded text. */
  folded?: FoldedMatches;
  private readonly buffer: Buffer;
  private readonly firstSize: number;
  private region = 0;
  private walk: MatchWalk;
  /** The match that the walk has come to. */
  private latest?: Occurrence;

  /** Moves point to where the replace starts. */
  constructor(
    readonly context: Context,
    job: ReplaceJob,
  ) {
    if (job.query.within && !job.regions) throw new Error('The job has yet to get its regions');
    this.buffer = context.buffer;
    this.firstSize = this.buffer.size;
    this.compiled = new CompiledJob(job, this.buffer, context.settings);
    const { revision } = this.buffer;
    const regions = job.regions?.length ? job.regions : spansOf(job.query.scope ?? 'rest', this.buffer, job.backward);
    this.regions = new SpanSet(revision, regions, 'inclusive');
    this.only = job.only && new SpanSet(revision, job.only, 'exclusive');
    this.walk = this.enter(0);
  }

  get job(): ReplaceJob {
    return this.compiled.job;
  }

  get backward(): boolean {
    return this.job.backward ?? false;
  }

  ruleOf(occurrence: Occurrence): CompiledRule {
    return this.compiled.rules[occurrence.rule];
  }

  /** Goes on with changed rules. The walk takes them up at the next `returnTo` or `restartAt`. */
  changeRules(changes: (index: number, rule: Rule) => Partial<Rule>): void {
    this.compiled = new CompiledJob(withRules(this.job, changes), this.buffer, this.context.settings);
  }

  /** Starts over, with only these places to work through. */
  limitTo(regions: Span[]): void {
    this.regions = new SpanSet(this.buffer.revision, regions, 'inclusive');
    this.walk = this.enter(0);
  }

  /** The next match that counts. Without one, point stays after the last. */
  *next(): Task<Occurrence | undefined> {
    const { buffer } = this;
    const { point } = buffer;
    let occurrence: Occurrence | undefined;
    try {
      while (!occurrence) {
        const match = yield* this.walk.advance(this.latest?.isReplaced === false ? this.latest.span : undefined);
        this.latest = undefined;
        if (!match && this.region + 1 === this.regions.length) return undefined;
        if (!match) this.walk = this.enter(this.region + 1);
        else occurrence = yield* this.occurrenceOf(match);
      }
    } finally {
      if (!occurrence) buffer.point = point;
    }
    this.matches++;
    this.latest = occurrence;
    yield* this.prepare(occurrence);
    return occurrence;
  }

  *prepare(occurrence: Occurrence): Task {
    occurrence.template = yield* this.ruleOf(occurrence).templateFor(occurrence.match, this.count, occurrence);
    this.stepOver(occurrence);
  }

  /** False if an outside edit has changed the match, or the text around it so that it is no match. */
  *check(occurrence: Occurrence): Task<boolean> {
    if (!occurrence.needsCheck) return true;
    if (!occurrence.isReplaced) {
      if (!occurrence.isIntact) return false;
      const { start, end } = occurrence.span;
      const found = yield* this.compiled.matchAt(start, this.stopFor(end, occurrence.region));
      if (found?.rule !== occurrence.rule || found.match[1] !== end) return false;
      occurrence.accept(found.match);
    }
    yield* this.returnTo(occurrence);
    return true;
  }

  /** False if the match changed while the user, or Lisp, was asked for its replacement. It is then left alone. */
  *replace(occurrence: Occurrence, { exactCase = false, counted = true }: ReplaceManner = {}): Task<boolean> {
    const compiled = this.ruleOf(occurrence);
    let { template } = occurrence;
    for (let at; !compiled.rule.literal && (at = findEscape(template, '?')) >= 0;) {
      template = yield* this.readReplacement(occurrence, template.slice(0, at) + template.slice(at + 2), { caret: at });
    }
    if (occurrence.needsCheck && !(yield* this.check(occurrence))) return false;
    const result = compiled.textFor(occurrence.match, template, exactCase);
    const text = this.compiled.excerpts?.withMargins(occurrence.span, result) ?? result;
    const { log } = this.job;
    for (let left = occurrence.nested; left >= 0; left--) this.noteStart(occurrence.match[0]);
    if (log)
      occurrence.logged = log.replace({ ...occurrence.span, text, nested: occurrence.nested }, () =>
        occurrence.replaceWith(text),
      );
    else occurrence.replaceWith(text);
    occurrence.counted = counted;
    if (counted) this.count += 1 + occurrence.nested;
    this.stepOver(occurrence);
    if (spend(text.length)) yield;
    return true;
  }

  /** Gives the places where an edit from outside has crossed one of ours, which was therefore not made. */
  *flush(): Task<Span[]> {
    const { frontend } = this.context;
    if (this.job.log) return yield* this.job.log.flush();
    yield* frontend.flush();
    return frontend.takeLostEdits();
  }

  /** Must come before replacements that are not flushed one by one. */
  *listFolded(): Task {
    if (this.folded) yield* this.folded.list(this.compiled.regexp, this.regions.extent());
  }

  *replaceRest(): Task {
    const counted = (edits: readonly Edit[]): void => {
      this.count += edits.length;
      this.matches += edits.length;
      for (const { start } of edits) this.noteStart(start);
    };
    for (let occurrence; (occurrence = yield* this.next());) {
      if (!(yield* this.replace(occurrence))) {
        this.restartAt(occurrence);
        yield* this.context.frontend.discardInput({ echo: MATCH_CHANGED });
      } else if (!this.folded && isFixed(this.compiled))
        yield* replaceFixedRun(this.compiled, this.walk.bound(), counted);
    }
  }

  /** As in Emacs, the count goes down even for a replacement that `e` did not count. */
  restore(occurrence: Occurrence): void {
    if (occurrence.logged !== undefined) this.job.log!.restored(occurrence.logged);
    occurrence.restore(this.backward);
    if (occurrence.listed !== undefined) this.only!.set(occurrence.listed, occurrence.span);
    this.count -= 1 + occurrence.nested;
  }

  /** Makes the walk go on from `occurrence`. */
  *returnTo(occurrence: Occurrence): Task {
    this.walk = this.enter(occurrence.region);
    this.latest = occurrence;
    this.stepOver(occurrence);
    yield* this.walk.lookAhead(occurrence.wasEmpty);
  }

  /** Makes the walk look at the text of `occurrence` again. */
  restartAt(occurrence: Occurrence): void {
    this.walk = this.enter(occurrence.region);
    this.buffer.point = occurrence.match[this.backward ? 1 : 0];
  }

  /** Has the user edit the replacement for one match. */
  *readReplacement(
    occurrence: Occurrence,
    initial: string,
    { caret = initial.length, exactCase = false },
  ): Task<string> {
    const { context } = this;
    yield* (this.job.log ?? context.frontend).flush();
    context.frontend.highlight('query-replace', [occurrence.span]);
    return yield* readString(context, {
      prompt: `Edit replacement string${exactCase ? ' (exact case)' : ''}`,
      history: 'minibuffer-history',
      initial,
      caret,
      adjustBox: (box) => ({ ...box, keepClear: occurrence.span }),
    });
  }

  private *occurrenceOf(match: Match): Task<Occurrence | undefined> {
    const listed = this.only?.indexOf(matchSpan(match));
    if (listed === -1) return undefined;
    if (listed !== undefined && this.only!.at(listed).isTouched) return void this.changed.add(listed);
    const found = yield* this.compiled.ruleFor(match, this.stopFor(match[1], this.region));
    if (!found || (this.folded && (yield* this.folded.has(found.match)))) return void this.filteredOut++;
    const occurrence = new Occurrence(this.buffer, found.match, this.region, found.rule);
    occurrence.listed = listed;
    // A filter has passed the place on to a later rule, whose match ends elsewhere.
    if (found.match[1] !== match[1]) yield* this.returnTo(occurrence);
    return occurrence;
  }

  private noteStart(offset: number): void {
    this.starts.push(this.backward ? offset : offset - (this.buffer.size - this.firstSize));
  }

  /** How far a match may reach that now ends at `end`. */
  private stopFor(end: number, region: number): number {
    return this.backward ? end : Math.max(end, this.buffer.clamp(this.regionAt(region).end));
  }

  /** They are numbered in the order in which the replace meets them. */
  private regionAt(region: number): Span {
    return this.regions.at(this.backward ? this.regions.length - 1 - region : region);
  }

  private stepOver(occurrence: Occurrence): void {
    this.buffer.point = occurrence.match[this.backward ? 0 : 1];
  }

  private enter(region: number): MatchWalk {
    const { start, end } = this.regionAt(region);
    this.region = region;
    this.latest = undefined;
    this.buffer.point = this.backward ? end : start;
    return new MatchWalk(this.compiled, this.buffer.marker(this.backward ? start : end, !this.backward));
  }
}
