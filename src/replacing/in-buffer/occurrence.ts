// A match that follows edits, and remembers what it was before it was replaced.
import type { Buffer } from '../../engine/buffer/buffer';
import type { Revision } from '../../engine/buffer/marker';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import { SpanSet } from '../../engine/buffer/span-set';
import type { Match } from '../../engine/regexp/types';

export class Occurrence {
  wasEmpty: boolean;
  /** Its replacement, with the escapes of `replace-match` still in it. */
  template = '';
  /** How many matches within it that replacement replaces too. */
  nested = 0;
  /** Whether it is one of those that the closing message counts. */
  counted = false;
  /** Its index among the only matches that the job is for, if that names any. */
  listed?: number;
  /** Its number in the job's log, while it is replaced. */
  logged?: number;
  private revision: Revision;
  /** The text that was matched or, once it is replaced, put in its place. */
  private expected: string;
  private original?: { match: Match; text: string };
  /** What the outside edits since the last `accept` have done: see `Followed`. */
  private outsideEdits: 'none' | 'some' | 'cut' = 'none';

  constructor(
    private readonly buffer: Buffer,
    private offsets: Match,
    /** The index of the region that it lies in. */
    readonly region: number,
    /** The index of the rule that it matches. */
    readonly rule: number,
  ) {
    this.revision = buffer.revision;
    this.wasEmpty = offsets[0] === offsets[1];
    this.expected = buffer.substring(offsets[0], offsets[1]);
  }

  /** Once it is replaced, this is the new text, with no groups. */
  get match(): Match {
    this.catchUp();
    return this.offsets;
  }

  get span(): Span {
    return matchSpan(this.match);
  }

  get isReplaced(): boolean {
    return this.original !== undefined;
  }

  get text(): string {
    return this.buffer.substring(this.match[0], this.match[1]);
  }

  /** Whether somebody else has edited the buffer, anywhere, since it was found or accepted. */
  get needsCheck(): boolean {
    this.catchUp();
    return this.outsideEdits !== 'none';
  }

  /** Whether it still has the text that it was found with, or that replaced it. */
  get isIntact(): boolean {
    return this.text === this.expected && this.outsideEdits !== 'cut';
  }

  /** The same place in a copy of the buffer. */
  copyIn(copy: Buffer): Occurrence {
    const { match, region, rule, wasEmpty, template, nested } = this;
    return Object.assign(new Occurrence(copy, match, region, rule), { wasEmpty, template, nested });
  }

  /** Takes it as it stands now, perhaps with other offsets. */
  accept(match = this.match): void {
    this.offsets = match;
    this.revision = this.buffer.revision;
    this.outsideEdits = 'none';
    this.expected = this.text;
  }

  replaceWith(text: string): void {
    const { match } = this;
    const original = { match, text: this.text };
    this.buffer.replace(match[0], match[1], text);
    this.original = original;
    this.accept([match[0], match[0] + text.length]);
  }

  /** Puts the old text back. What was found earlier and touches it stays on the side that the replace came from. */
  restore(backward: boolean): void {
    const { start, end } = this.span;
    const { buffer, outsideEdits } = this;
    const { match, text } = this.original!;
    buffer.point = start;
    if (start === end && !backward) buffer.insert(text);
    else buffer.replace(start, end, text);
    this.original = undefined;
    this.accept(match.map((offset) => (offset < 0 ? offset : offset - match[0] + start)));
    // The text around it may have changed meanwhile, so that it no longer matches.
    this.outsideEdits = outsideEdits;
  }

  private catchUp(): void {
    if (!this.revision.next) return;
    const { offsets, outsideEdits } = this;
    const followed = new SpanSet(this.revision, [matchSpan(offsets)], 'exclusive');
    const { start, end, isCut } = followed.at(0);
    // The groups keep their places in it. If its text has changed, it is matched again before they are read.
    this.offsets = offsets.map((offset) => (offset < 0 ? offset : Math.min(offset - offsets[0] + start, end)));
    this.offsets[1] = end;
    this.revision = this.buffer.revision;
    if (followed.hasOutsideEdits && outsideEdits !== 'cut') this.outsideEdits = isCut ? 'cut' : 'some';
  }
}
