// The steps of one replace in one buffer: find the next match, replace it, go back to an earlier one.
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { lookingAt } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import { readString } from '../../interaction/minibuffer';
import { isFixed, replaceFixedRun } from './fixed-run';
import type { ReplaceJob } from './job';
import { MatchWalk } from './match-walk';
import { Occurrence } from './occurrence';
import { Plan } from './plan';
import { Regions } from './regions';
import { findEscape } from './template';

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
  plan: Plan;
  private readonly buffer: Buffer;
  regions: Regions;
  private region = 0;
  private walk: MatchWalk;

  /** Moves point to where the replace starts. */
  constructor(
    readonly context: Context,
    job: ReplaceJob,
  ) {
    this.buffer = context.buffer;
    this.plan = new Plan(job, this.buffer, context.settings);
    this.regions = new Regions(this.buffer, job);
    this.walk = this.enter(0);
  }

  get backward(): boolean {
    return this.plan.job.backward ?? false;
  }

  /** Goes on with a changed job. The walk takes it up at the next `returnTo` or `restartAt`. */
  change(changes: Partial<ReplaceJob>): void {
    this.plan = new Plan({ ...this.plan.job, ...changes }, this.buffer, this.context.settings);
  }

  /** Starts over, with only these places to work through. */
  limitTo(regions: Span[]): void {
    this.change({ regions });
    this.regions = new Regions(this.buffer, this.plan.job);
    this.walk = this.enter(0);
  }

  /** The next match that counts. Without one, point stays after the last. */
  *next(): Task<Occurrence | undefined> {
    const { buffer, plan } = this;
    const { point } = buffer;
    let occurrence: Occurrence | undefined;
    try {
      while (!occurrence) {
        const match = yield* this.walk.advance();
        if (!match && this.region + 1 === this.regions.length) return undefined;
        if (!match) this.walk = this.enter(this.region + 1);
        else if (plan.filter && !(yield* plan.filter(match))) this.filteredOut++;
        else occurrence = new Occurrence(buffer, match, this.region);
      }
    } finally {
      if (!occurrence) buffer.point = point;
    }
    this.matches++;
    yield* this.prepare(occurrence);
    return occurrence;
  }

  *prepare(occurrence: Occurrence): Task {
    occurrence.template = yield* this.plan.templateFor(occurrence.match, this.count);
    this.stepOver(occurrence);
  }

  /** False if an outside edit has changed the match, or the text around it so that it is no match. */
  *check(occurrence: Occurrence): Task<boolean> {
    if (!occurrence.needsCheck) return true;
    if (!occurrence.isReplaced) {
      if (!occurrence.isIntact) return false;
      const { regexp, filter } = this.plan;
      const { start, end } = occurrence.span;
      const stop = this.backward ? end : Math.max(end, this.buffer.clamp(this.regions.at(occurrence.region).end));
      const match = yield* lookingAt(this.buffer, regexp, start, stop);
      if (!match || match[1] !== end || (filter && !(yield* filter(match)))) return false;
      occurrence.accept(match);
    }
    yield* this.returnTo(occurrence);
    return true;
  }

  /** False if the match changed while the user, or Lisp, was asked for its replacement. It is then left alone. */
  *replace(occurrence: Occurrence, { exactCase = false, counted = true }: ReplaceManner = {}): Task<boolean> {
    let { template } = occurrence;
    for (let at; !this.plan.job.literal && (at = findEscape(template, '?')) >= 0;) {
      template = yield* this.readReplacement(occurrence, template.slice(0, at) + template.slice(at + 2), { caret: at });
    }
    if (occurrence.needsCheck && !(yield* this.check(occurrence))) return false;
    const text = this.plan.textFor(occurrence.match, template, exactCase);
    occurrence.replaceWith(text);
    occurrence.counted = counted;
    if (counted) this.count++;
    this.stepOver(occurrence);
    if (spend(text.length)) yield;
    return true;
  }

  *replaceRest(): Task {
    const counted = (count: number): void => {
      this.count += count;
      this.matches += count;
    };
    for (let occurrence; (occurrence = yield* this.next());) {
      if (!(yield* this.replace(occurrence))) {
        this.restartAt(occurrence);
        yield* this.context.frontend.discardInput({ echo: MATCH_CHANGED });
      } else if (isFixed(this.plan)) yield* replaceFixedRun(this.plan, this.walk.bound(), counted);
    }
  }

  restore(occurrence: Occurrence): void {
    occurrence.restore(this.backward);
    if (occurrence.counted) this.count--;
  }

  /** Makes the walk go on from `occurrence`. */
  *returnTo(occurrence: Occurrence): Task {
    this.walk = this.enter(occurrence.region);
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
    yield* context.frontend.flush();
    context.frontend.highlight('query-replace', [occurrence.span]);
    return yield* readString(context, {
      prompt: `Edit replacement string${exactCase ? ' (exact case)' : ''}`,
      history: 'minibuffer-history',
      initial,
      caret,
      adjustBox: (box) => ({ ...box, keepClear: occurrence.span }),
    });
  }

  private stepOver(occurrence: Occurrence): void {
    this.buffer.point = occurrence.match[this.backward ? 0 : 1];
  }

  private enter(region: number): MatchWalk {
    const { start, end } = this.regions.at(region);
    this.region = region;
    this.buffer.point = this.backward ? end : start;
    return new MatchWalk(this.plan, this.buffer.marker(this.backward ? start : end, !this.backward));
  }
}
