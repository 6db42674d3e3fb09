// Spans of a buffer that follow its edits. With markers, each of 10,000 spans would follow each of 10,000 edits. Here
// the spans after the latest edit share one pending shift, as the text of a gap buffer does.
import { partitionPoint } from '../../base/binary-search';
import { mapOffset, type Revision } from './marker';
import type { Span } from './span';

/** Whether text that is inserted at either end of a span becomes part of it. */
export type Ends = 'inclusive' | 'exclusive';

export type Followed<T> = T & {
  /** An edit from outside has taken text across one of its ends, or next to it if it is empty. So its place is lost. */
  isCut?: boolean;
  /** An edit from outside has put text in it, or at one of its ends. */
  isTouched?: boolean;
};

export class SpanSet<T extends Span = Span> {
  /** In order. Those from `gap` on still lack `shift`. */
  private spans: Followed<T>[];
  private gap = 0;
  private shift = 0;
  private hadOutsideEdits = false;

  /** `spans` are in order, do not overlap, and are in offsets of the text at `revision`. */
  constructor(
    private revision: Revision,
    spans: readonly T[],
    private readonly ends: Ends,
  ) {
    this.spans = spans.map((span) => ({ ...span }));
  }

  get length(): number {
    return this.spans.length;
  }

  /** Whether somebody else has edited the buffer, anywhere, since the set was made. */
  get hasOutsideEdits(): boolean {
    this.catchUp();
    return this.hadOutsideEdits;
  }

  at(index: number): Followed<T> {
    this.catchUp();
    return moved({ ...this.spans[index] }, this.shiftAt(index));
  }

  toArray(): Followed<T>[] {
    return this.spans.map((_, index) => this.at(index));
  }

  /** From the start of the first to the end of the last. */
  extent(): Span {
    return { start: this.at(0).start, end: this.at(this.length - 1).end };
  }

  /** The index of the last span that starts and ends where this one does, or -1. */
  indexOf(span: Span): number {
    const index = this.placeAfter(span) - 1;
    const found = index < 0 ? undefined : this.at(index);
    return found?.start === span.start && found.end === span.end ? index : -1;
  }

  /** Whether `span` starts in one of them. An empty one holds only itself. */
  holds(span: Span): boolean {
    const index = this.placeAfter({ start: span.start, end: Infinity }) - 1;
    return index >= 0 && (span.start < this.at(index).end || this.indexOf(span) >= 0);
  }

  /** Gives its index. */
  add(span: T): number {
    const index = this.placeAfter(span);
    if (index < this.gap) this.gap++;
    this.spans.splice(index, 0, moved({ ...span }, -this.shiftAt(index)));
    return index;
  }

  /** Says where a span is, after an edit that it could not follow by itself. */
  set(index: number, { start, end }: Span): void {
    this.catchUp();
    this.spans[index] = moved({ ...this.spans[index], start, end, isCut: false }, -this.shiftAt(index));
  }

  /** Takes out the last span that passes `test`, which must not go by its offsets. */
  removeLast(test: (span: T) => boolean): void {
    const index = this.spans.findLastIndex(test);
    if (index < 0) return;
    this.spans.splice(index, 1);
    if (index < this.gap) this.gap--;
  }

  /** Takes out the spans that fail `test`. */
  keep(test: (span: Followed<T>) => boolean): void {
    this.spans = this.toArray().filter(test);
    this.gap = this.shift = 0;
  }

  private shiftAt(index: number): number {
    return index < this.gap ? 0 : this.shift;
  }

  private placeAfter({ start, end }: Span): number {
    this.catchUp();
    return partitionPoint(this.length, (index) => {
      const [span, shift] = [this.spans[index], this.shiftAt(index)];
      return (span.start + shift - start || span.end + shift - end) <= 0;
    });
  }

  private catchUp(): void {
    while (this.revision.next) this.follow((this.revision = this.revision.next));
  }

  private follow(edit: Revision): void {
    const { spans, shift } = this;
    while (this.gap > 0 && spans[this.gap - 1].start > edit.end) moved(spans[--this.gap], -shift);
    while (this.gap < spans.length && spans[this.gap].start + shift <= edit.end) moved(spans[this.gap++], shift);
    let first = this.gap;
    // A run of deletions leaves a pile of empty spans at its start, which the next of them cannot move.
    const reachesBack = this.ends === 'inclusive' || edit.isMirrored || edit.start === edit.end;
    while (first > 0 && spans[first - 1].end >= edit.start + (reachesBack ? 0 : 1)) first--;
    for (let index = first; index < this.gap; index++) {
      const span = spans[index];
      if (edit.isMirrored && cuts(edit, span)) span.isCut = true;
      if (edit.isMirrored && edit.length > 0) span.isTouched = true;
      const { start, end } = this.ends === 'inclusive' ? inclusive(span, edit) : exclusive(span, edit);
      // What is inserted between two spans that touch goes to the first.
      span.start = Math.max(start, spans[index - 1]?.end ?? 0);
      span.end = Math.max(end, span.start);
    }
    this.shift += edit.length - (edit.end - edit.start);
    this.hadOutsideEdits ||= edit.isMirrored === true;
  }
}

function moved<T extends Span>(span: T, distance: number): T {
  span.start += distance;
  span.end += distance;
  return span;
}

function inclusive({ start, end }: Span, edit: Revision): Span {
  return { start: start === edit.start ? start : mapOffset(start, edit), end: mapOffset(end, edit, true) };
}

/** An empty span goes where a marker would. */
function exclusive({ start, end }: Span, edit: Revision): Span {
  if (start === end) return { start: mapOffset(start, edit), end: mapOffset(end, edit) };
  return { start: mapOffset(start, edit, true), end: end === edit.start ? end : mapOffset(end, edit) };
}

function cuts(edit: Span, { start, end }: Span): boolean {
  if (start === end) return edit.start < edit.end;
  return (edit.start < start && start < edit.end) || (edit.start < end && end < edit.end);
}
