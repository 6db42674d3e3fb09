// A match that follows edits, and remembers what it was before it was replaced.
import type { Buffer } from '../../engine/buffer/buffer';
import { mapOffset, type Revision } from '../../engine/buffer/marker';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Match } from '../../engine/regexp/types';

export class Occurrence {
  readonly wasEmpty: boolean;
  /** Its replacement, with the escapes of `replace-match` still in it. */
  template = '';
  /** Whether it is one of those that the closing message counts. */
  counted = false;
  private revision: Revision;
  private replaced?: { match: Match; before: string; after: string };

  constructor(
    private readonly buffer: Buffer,
    private offsets: Match,
    /** The index of the region that it lies in. */
    readonly region: number,
  ) {
    this.revision = buffer.revision;
    this.wasEmpty = offsets[0] === offsets[1];
  }

  /** Once it is replaced, this is the new text, with no groups. */
  get match(): Match {
    while (this.revision.next) {
      const revision = (this.revision = this.revision.next);
      this.offsets = this.offsets.map((offset) => mapOffset(offset, revision));
    }
    return this.offsets;
  }

  get span(): Span {
    return matchSpan(this.match);
  }

  get isReplaced(): boolean {
    return this.replaced !== undefined;
  }

  get text(): string {
    return this.buffer.substring(this.match[0], this.match[1]);
  }

  replaceWith(text: string): void {
    const { match } = this;
    const before = this.text;
    this.buffer.replace(match[0], match[1], text);
    this.replaced = { match, before, after: text };
    this.moveTo([match[0], match[0] + text.length]);
  }

  /** Takes the text that now ends at `end` as its replacement. */
  extendTo(end: number): void {
    const { start } = this.span;
    this.moveTo([start, Math.max(start, end)]);
    if (this.replaced) this.replaced.after = this.text;
  }

  /** False if something else has edited the replacement since. */
  get canRestore(): boolean {
    return this.replaced?.after === this.text;
  }

  /** Puts the old text back. What was found earlier and touches it stays on the side that the replace came from. */
  restore(backward: boolean): void {
    const { buffer } = this;
    const { match, before } = this.replaced!;
    const { start, end } = this.span;
    buffer.point = start;
    if (start === end && !backward) buffer.insert(before);
    else buffer.replace(start, end, before);
    this.replaced = undefined;
    this.moveTo(match.map((offset) => (offset < 0 ? offset : offset - match[0] + start)));
  }

  private moveTo(offsets: Match): void {
    this.offsets = offsets;
    this.revision = this.buffer.revision;
  }
}
