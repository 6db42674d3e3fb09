// Going from match to match in text that is being replaced. Emacs has its own rules for that: an empty match never
// touches the match before it, and none is looked for at the far end of the text.
import type { Task } from '../../base/task';
import type { Marker } from '../../engine/buffer/marker';
import { lookingAt, searchBackward, searchForward } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import { widthOf } from '../../engine/characters/code-points';
import type { Match } from '../../engine/regexp/types';
import type { CompiledJob } from '../compiled-job';
import { OutermostMatches } from './outermost-matches';

export class MatchWalk {
  /** Where the next search starts, or the match that touches the last one, in offsets from point. */
  private next: 'at-point' | 'past-point' | Match = 'at-point';
  private outermost?: OutermostMatches;

  /** Walks from point to `limit`. */
  constructor(
    private readonly compiled: CompiledJob,
    private readonly limit: Marker,
  ) {}

  /**
   * Finds the next match and moves point over it. Point must be where the last match, or its replacement, ends.
   * `skipped` is the last match if it was left as it is.
   */
  *advance(skipped?: Span): Task<Match | null> {
    const match = yield* this.compiled.hasCodePatterns ? this.findCode(skipped) : this.find();
    if (!match) return null;
    this.compiled.buffer.point = match[this.compiled.job.backward ? 0 : 1];
    yield* this.lookAhead(match[0] === match[1]);
    return match;
  }

  /** Notes what follows the match that ends at point. A replacement could make or spoil a match there. */
  *lookAhead(wasEmpty: boolean): Task {
    const { buffer, regexp, job } = this.compiled;
    this.next = wasEmpty ? 'past-point' : 'at-point';
    if (wasEmpty || !this.compiled.hasRegexps) return;
    const { point } = buffer;
    const bound = this.bound();
    const match = this.isBeforeBound(point)
      ? yield* (job.backward ? searchBackward : lookingAt)(buffer, regexp, point, bound)
      : null;
    const touches = match && match[0] < match[1] && match[job.backward ? 1 : 0] === point;
    this.next = touches ? match.map((offset) => (offset < 0 ? NaN : offset - point)) : 'past-point';
  }

  private *find(): Task<Match | null> {
    const { buffer, regexp, job } = this.compiled;
    let from = buffer.point;
    if (this.next === 'past-point') from += job.backward ? -widthOf(buffer.charBefore()) : widthOf(buffer.charAfter());
    if (!this.isBeforeBound(from)) return null;
    if (Array.isArray(this.next)) return this.next.map((offset) => (Number.isNaN(offset) ? -1 : from + offset));
    return yield* (job.backward ? searchBackward : searchForward)(buffer, regexp, from, this.bound());
  }

  /** The matches within one that was skipped come next. No match of a code pattern is empty. */
  private *findCode(skipped?: Span): Task<Match | null> {
    const { buffer, regexp, job } = this.compiled;
    if (job.backward) {
      this.outermost ??= new OutermostMatches(buffer, regexp);
      return yield* this.outermost.before(buffer.point, this.bound());
    }
    // `a.f()` starts where `a.f().f()` does.
    const shorter = skipped && (yield* lookingAt(buffer, regexp, skipped.start, skipped.end - 1));
    const from = skipped ? skipped.start + 1 : buffer.point;
    return shorter ?? (this.isBeforeBound(from) ? yield* searchForward(buffer, regexp, from, this.bound()) : null);
  }

  bound(): number {
    return this.compiled.buffer.clamp(this.limit.position);
  }

  private isBeforeBound(offset: number): boolean {
    return this.compiled.job.backward ? offset > this.bound() : offset < this.bound();
  }
}
