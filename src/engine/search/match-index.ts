// Where all the matches of a regexp are, for the count and the overview ruler.
import type { Task } from '../../base/task';
import type { Buffer } from '../buffer/buffer';
import type { Span } from '../buffer/span';
import { eachMatch, type MatchSource } from './matches';

/** Counting stops here, which bounds its time and memory. */
const MOST_MATCHES = 1_000_000;
/** The overview ruler has fewer pixels than this, so more marks would not show. */
const MOST_MARKS = 1000;

/** Empty matches are left out, as Emacs leaves them out of its count. */
export class MatchIndex {
  /** Whether there are more matches than were counted. */
  overflows = false;
  isComplete = false;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly revision: Buffer['revision'];
  private readonly span: Span;

  constructor(readonly source: MatchSource) {
    this.revision = source.buffer.revision;
    this.span = spanOf(source);
  }

  get total(): number {
    return this.starts.length;
  }

  /** Whether this index still holds for `source`. */
  isOf(source: MatchSource): boolean {
    const { start, end } = spanOf(source);
    const { regexp, filter } = this.source;
    const sameText = source.buffer.revision === this.revision && start === this.span.start && end === this.span.end;
    return sameText && source.regexp === regexp && source.filter === filter;
  }

  /** Finds the matches. After an interruption it goes on where it stopped. */
  *complete(): Task {
    if (this.isComplete) return;
    const { buffer, regexp, filter } = this.source;
    const rest = { start: this.ends.at(-1) ?? this.span.start, end: this.span.end };
    const add = ([start, end]: number[]): boolean => {
      if (start === end) return true;
      this.overflows = this.total === MOST_MATCHES;
      if (this.overflows) return false;
      this.starts.push(start);
      this.ends.push(end);
      return true;
    };
    yield* eachMatch(buffer, regexp, rest, add, filter);
    this.isComplete = true;
  }

  /** How many matches start before `offset`. */
  countBefore(offset: number): number {
    let [low, high] = [0, this.total];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.starts[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** All matches if they are few. Otherwise enough of them that every part of the text with a match has one. */
  marks(): Span[] {
    const gap = this.total > MOST_MARKS ? (this.span.end - this.span.start) / MOST_MARKS : 1;
    const marks: Span[] = [];
    for (let index = 0; index < this.total; index = this.countBefore(this.starts[index] + gap)) {
      marks.push({ start: this.starts[index], end: this.ends[index] });
    }
    return marks;
  }
}

export function spanOf({ buffer, within }: MatchSource): Span {
  return within ?? { start: buffer.pointMin, end: buffer.pointMax };
}
