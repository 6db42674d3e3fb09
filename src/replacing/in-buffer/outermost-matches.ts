// Going backward through the matches of a code pattern. A backward search would find a nested match before the one
// that holds it, and then miss that one.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { lookingAt, type Searcher } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import { SpanSet } from '../../engine/buffer/span-set';
import type { Match } from '../../engine/regexp/types';
import { eachMatch } from '../../engine/search/matches';

export class OutermostMatches {
  private spans?: SpanSet;
  private left = 0;

  constructor(
    private readonly buffer: Buffer,
    private readonly regexp: Searcher,
  ) {}

  /** The last match between `bound` and `from`. */
  *before(from: number, bound: number): Task<Match | null> {
    const { buffer, regexp } = this;
    if (!this.spans || this.spans.hasOutsideEdits) {
      const found: Span[] = [];
      yield* eachMatch(buffer, regexp, { start: bound, end: from }, ([start, end]) => void found.push({ start, end }));
      this.spans = new SpanSet(buffer.revision, found, 'exclusive');
      this.left = found.length;
    }
    while (this.left > 0) {
      const match = yield* lookingAt(buffer, regexp, this.spans.at(--this.left).start, from);
      if (match) return match;
    }
    return null;
  }
}
