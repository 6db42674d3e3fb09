// The stretches of text that a replace works through, in the order in which it meets them.
import type { Buffer } from '../../engine/buffer/buffer';
import type { Marker } from '../../engine/buffer/marker';
import type { Span } from '../../engine/buffer/span';
import type { ReplaceJob } from './job';

/** The job's regions, or else the text from point on. */
function spansOf({ regions, backward }: Pick<ReplaceJob, 'regions' | 'backward'>, buffer: Buffer): Span[] {
  if (regions?.length) return backward ? regions.toReversed() : [...regions];
  return [backward ? { start: buffer.pointMin, end: buffer.point } : { start: buffer.point, end: buffer.pointMax }];
}

export class Regions {
  private readonly markers: [Marker, Marker][];
  private frozen?: { spans: Span[]; size: number };

  constructor(
    private readonly buffer: Buffer,
    private readonly job: ReplaceJob,
  ) {
    this.markers = spansOf(job, buffer).map(({ start, end }) => [buffer.marker(start), buffer.marker(end, true)]);
  }

  get length(): number {
    return this.markers.length;
  }

  at(index: number): Span {
    if (!this.frozen) return { start: this.markers[index][0].position, end: this.markers[index][1].position };
    const { start, end } = this.frozen.spans[index];
    const shift = this.job.backward ? 0 : this.buffer.size - this.frozen.size;
    return { start: start + shift, end: end + shift };
  }

  /** From the start of the first in the text to the end of the last. */
  extent(): Span {
    const [first, last] = [this.at(0), this.at(this.length - 1)];
    return { start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) };
  }

  /** From now on edits come only before the regions still to be read, which spares each of them following each edit. */
  freeze(): void {
    this.frozen = { spans: this.markers.map((_, index) => this.at(index)), size: this.buffer.size };
  }
}
