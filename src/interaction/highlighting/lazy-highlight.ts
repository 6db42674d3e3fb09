// The matches other than the current one: first those in sight, then marks for the rest in the overview ruler.
import type { Task } from '../../base/task';
import type { Revision } from '../../engine/buffer/marker';
import type { Span } from '../../engine/buffer/span';
import { MatchIndex, spanOf } from '../../engine/search/match-index';
import { eachMatch, type MatchSource } from '../../engine/search/matches';
import type { Frontend } from '../frontend';

/** More than a screen shows. Only a very long line holds more. */
const MOST_IN_SIGHT = 2000;
/** How far from point a line that is in sight is searched, however long it is. */
const LONGEST_SPAN = 40_000;

interface Manner {
  /** Whether to mark the matches out of sight. */
  ruler: boolean;
  /** How many matches to add in one go, and the seconds between two goes. */
  batch?: number;
  interval?: number;
}

export class LazyHighlight {
  shown: Span[] = [];
  private index?: MatchIndex;
  /** The editor moves highlights with edits by rules of its own, so after one they are drawn again. */
  private drawnIn?: Revision;

  constructor(private readonly frontend: Frontend) {}

  /** The index of `source`, as far as it has got. */
  indexOf(source: MatchSource): MatchIndex {
    if (!this.index?.isOf(source)) this.index = new MatchIndex(source);
    return this.index;
  }

  *show(source: MatchSource, { ruler, batch, interval = 0 }: Manner): Task {
    const index = this.indexOf(source);
    const inSight = yield* matchesInSight(this.frontend, source);
    for (let count = batch; count && count < inSight.length && !index.isComplete; count += batch!) {
      this.draw(inSight.slice(0, count));
      yield* this.frontend.sitFor(interval);
    }
    if (!ruler || !index.isComplete) this.draw(inSight);
    if (!ruler) return;
    yield* index.complete();
    const [first, last] = [inSight[0]?.start ?? Infinity, inSight.at(-1)?.end ?? Infinity];
    const marks = index.marks();
    this.draw([...marks.filter(({ end }) => end <= first), ...inSight, ...marks.filter(({ start }) => start >= last)]);
  }

  clear(): void {
    this.draw([]);
  }

  /** Forgets what it drew, which the frontend drops when it shows another buffer. */
  reset(): void {
    this.shown = [];
  }

  private draw(spans: Span[]): void {
    const isShown = ({ start, end }: Span, at: number): boolean =>
      start === this.shown[at].start && end === this.shown[at].end;
    const revision = spans.length > 0 ? this.index?.source.buffer.revision : undefined;
    if (revision === this.drawnIn && spans.length === this.shown.length && spans.every(isShown)) return;
    this.drawnIn = revision;
    this.frontend.highlight('lazy-highlight', (this.shown = spans));
  }
}

/** Empty matches are left out. */
export function* matchesInSight(frontend: Frontend, source: MatchSource): Task<Span[]> {
  const { buffer, regexp, filter } = source;
  const limits = spanOf(source);
  const found: Span[] = [];
  const add = ([start, end]: number[]): boolean => start === end || found.push({ start, end }) < MOST_IN_SIGHT;
  for (const visible of frontend.visibleSpans()) {
    const isLong = visible.end - visible.start > LONGEST_SPAN;
    const around = Math.max(visible.start, Math.min(buffer.point, visible.end));
    const start = Math.max(visible.start, limits.start, isLong ? around - MOST_IN_SIGHT : 0);
    const end = Math.min(visible.end, limits.end, start + LONGEST_SPAN);
    if (start < end && found.length < MOST_IN_SIGHT) yield* eachMatch(buffer, regexp, { start, end }, add, filter);
  }
  return found;
}
