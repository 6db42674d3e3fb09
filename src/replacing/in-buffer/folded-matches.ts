// Which matches are in folded text, for a replace that skips those.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { matchSpan, type Searcher } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import { SpanSet } from '../../engine/buffer/span-set';
import type { Match } from '../../engine/regexp/types';
import { eachMatch } from '../../engine/search/matches';
import type { Frontend } from '../../interaction/frontend';

export class FoldedMatches {
  private listed?: SpanSet;

  constructor(
    private readonly frontend: Frontend,
    private readonly buffer: Buffer,
  ) {}

  *has(match: Match): Task<boolean> {
    const { listed } = this;
    return listed ? listed.holds(matchSpan(match)) : yield* this.askEditor(match);
  }

  /** The editor can tell only of text that it has been sent. So before a run of edits, all the answers are fetched. */
  *list(regexp: Searcher, within: Span): Task {
    if (this.listed) return;
    const spans: Span[] = [];
    yield* this.frontend.flush();
    yield* eachMatch(this.buffer, regexp, within, (match) => void spans.push(matchSpan(match)), this.askEditor);
    this.listed = new SpanSet(this.buffer.revision, spans, 'inclusive');
  }

  /** What has been listed, for a copy of the buffer. */
  copyIn(copy: Buffer): FoldedMatches {
    const folded = new FoldedMatches(this.frontend, copy);
    folded.listed = new SpanSet(copy.revision, this.listed?.toArray() ?? [], 'inclusive');
    return folded;
  }

  private readonly askEditor = (match: Match): Task<boolean> =>
    this.frontend.folds!.hides(this.buffer, matchSpan(match));
}
