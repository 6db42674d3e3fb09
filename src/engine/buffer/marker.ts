// Markers catch up with edits when they are read. So an edit costs the same with no markers as with a million,
// and a marker that is dropped needs no disposing.
import type { Span } from './span';

/** One link in a buffer's chain of edits: `start` to `end` became `length` units. It also names the state after it. */
export interface Revision extends Span {
  length: number;
  /** Whether a marker at the place of a pure insertion ends up after it, as it does with `replace-match`. */
  pushesMarkers: boolean;
  /** Whether a marker inside stays where it is, and does not go to the start. */
  keepsMarkers?: boolean;
  /** Whether the edit was made in the document, and not by a command of ours. */
  isMirrored?: boolean;
  /** Whether it was only worked out from two texts, so that a line may have been taken for another like it. */
  isGuess?: boolean;
  next?: Revision;
}

export function mapOffset(offset: number, revision: Revision, advances = false): number {
  const { start, end, length, pushesMarkers } = revision;
  if (offset < end) return Math.min(offset, revision.keepsMarkers ? start + length : start);
  return offset === start && !pushesMarkers && !advances ? offset : offset + length - (end - start);
}

/** The lowest offset at which the text has changed since `revision`, or Infinity. */
export function firstChangeSince(revision: Revision): number {
  let first = Infinity;
  for (let next = revision.next; next; next = next.next) first = Math.min(first, next.start);
  return first;
}

export class Marker {
  constructor(
    private revision: Revision,
    private offset: number,
    /** Emacs's insertion type: whether text inserted at the marker goes before it. */
    readonly advances = false,
  ) {}

  get position(): number {
    this.catchUp();
    return this.offset;
  }

  toJSON(): number {
    return this.position;
  }

  /** Lets go of the edits behind it, which a marker that is never read would keep alive. */
  catchUp(): void {
    while (this.revision.next) {
      this.revision = this.revision.next;
      this.offset = mapOffset(this.offset, this.revision, this.advances);
    }
  }
}

/** A marker that has been stored comes back as a number. */
export function positionOf(marker: Marker | number): number {
  return typeof marker === 'number' ? marker : marker.position;
}
