// The stretches of text that a replace works through, in the order in which it meets them.
import type { Buffer } from '../../engine/buffer/buffer';
import { mapOffset, type Revision } from '../../engine/buffer/marker';
import type { Span } from '../../engine/buffer/span';
import type { ReplaceJob } from './job';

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
  private readonly backward: boolean;

  /** Without any regions, the replace takes the text from point on. */
  constructor(buffer: Buffer, { regions, backward = false }: Pick<ReplaceJob, 'regions' | 'backward'>) {
    const { point, pointMin, pointMax } = buffer;
    const rest = backward ? { start: pointMin, end: point } : { start: point, end: pointMax };
    this.spans = regions?.length ? regions.map(({ start, end }) => ({ start, end })) : [rest];
    this.revision = buffer.revision;
    this.backward = backward;
  }

  get length(): number {
    return this.spans.length;
  }

  at(index: number): Span {
    while (this.revision.next) this.follow((this.revision = this.revision.next));
    const inText = this.backward ? this.length - 1 - index : index;
    const { start, end } = this.spans[inText];
    const shift = inText < this.gap ? 0 : this.shift;
    return { start: start + shift, end: end + shift };
  }

  /** From the start of the first in the text to the end of the last. */
  extent(): Span {
    const [first, last] = [this.at(0), this.at(this.length - 1)];
    return { start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) };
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
