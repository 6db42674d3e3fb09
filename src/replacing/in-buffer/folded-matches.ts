// Which matches are in folded text, for a replace that skips those.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Match, Searchable } from '../../engine/regexp/types';
import { eachMatch } from '../../engine/search/matches';
import type { Frontend } from '../../interaction/frontend';
import { Regions } from './regions';

export class FoldedMatches {
  private listed?: Regions;

  constructor(
    private readonly frontend: Frontend,
    private readonly buffer: Buffer,
  ) {}

  *has(match: Match): Task<boolean> {
    return this.listed?.holdsStartOf(match) ?? (yield* this.askEditor(match));
  }

  /** The editor can tell only of text that it has been sent. So before a run of edits, all the answers are fetched. */
  *list(regexp: Searchable, within: Span): Task {
    if (this.listed) return;
    const spans: Span[] = [];
    yield* this.frontend.flush();
    yield* eachMatch(this.buffer, regexp, within, (match) => void spans.push(matchSpan(match)), this.askEditor);
    this.listed = new Regions(this.buffer, spans);
  }

  /** What has been listed, for a copy of the buffer. */
  copyIn(copy: Buffer): FoldedMatches {
    const folded = new FoldedMatches(this.frontend, copy);
    folded.listed = new Regions(copy, this.listed?.toArray() ?? []);
    return folded;
  }

  private readonly askEditor = (match: Match): Task<boolean> =>
    this.frontend.folds!.hides(this.buffer, matchSpan(match));
}
