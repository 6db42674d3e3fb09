// The stretches of text that a replace works through, in the order in which it meets them.
import type { Buffer } from '../../engine/buffer/buffer';
import { mapOffset, type Revision } from '../../engine/buffer/marker';
import type { Span } from '../../engine/buffer/span';
import type { Match } from '../../engine/regexp/types';
import type { ReplaceJob } from '../job';

/**
 * They follow edits as markers would. But with markers each of 10,000 selections would follow each of 10,000
 * replacements, so the spans after the latest edit share one pending shift, as the text of a gap buffer does.
 */
export class Regions {
  /** In the order of the text. Those from `gap` on still lack `shift`. */
  private readonly spans: Span[];
  private gap = 0;
  private shift = 0;
  private revision: Revision;

  constructor(
    buffer: Buffer,
    spans: readonly Span[],
    private readonly backward = false,
  ) {
    this.spans = spans.map(({ start, end }) => ({ start, end }));
    this.revision = buffer.revision;
  }

  /** Without any regions, a replace takes the text from point on. */
  static of(buffer: Buffer, { regions, backward }: ReplaceJob): Regions {
    const { point, pointMin, pointMax } = buffer;
    const rest = backward ? { start: pointMin, end: point } : { start: point, end: pointMax };
    return new Regions(buffer, regions?.length ? regions : [rest], backward);
  }

  get length(): number {
    return this.spans.length;
  }

  at(index: number): Span {
    return this.inText(this.backward ? this.length - 1 - index : index);
  }

  /** All of them, in the order of the text. */
  toArray(): Span[] {
    return this.spans.map((_, index) => this.inText(index));
  }

  /** Whether `match` starts in one of them. An empty one holds only an empty match. */
  holdsStartOf([start, end]: Match): boolean {
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.inText(middle).start <= start) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return false;
    const span = this.inText(low - 1);
    return start < span.end || (end === span.start && end === span.end);
  }

  /** From the start of the first in the text to the end of the last. */
  extent(): Span {
    return { start: this.inText(0).start, end: this.inText(this.length - 1).end };
  }

  private inText(index: number): Span {
    while (this.revision.next) this.follow((this.revision = this.revision.next));
    const { start, end } = this.spans[index];
    const shift = index < this.gap ? 0 : this.shift;
    return { start: start + shift, end: end + shift };
  }

  private follow(edit: Revision): void {
    const { spans, shift } = this;
    while (this.gap > 0 && spans[this.gap - 1].start > edit.end) move(spans[--this.gap], -shift);
    while (this.gap < spans.length && spans[this.gap].start + shift <= edit.end) move(spans[this.gap++], shift);
    for (let index = this.gap - 1; index >= 0 && spans[index].end >= edit.start; index--) {
      const span = spans[index];
      span.start = mapOffset(span.start, edit);
      span.end = mapOffset(span.end, edit, true);
    }
    this.shift += edit.length - (edit.end - edit.start);
  }
}

function move(span: Span, distance: number): void {
  span.start += distance;
  span.end += distance;
}
