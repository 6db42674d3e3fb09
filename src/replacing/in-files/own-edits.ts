// Keeps track of a query-replace's replacements in one buffer, among the edits of the user and of others.
import type { Buffer } from '../../engine/buffer/buffer';
import type { Revision } from '../../engine/buffer/marker';
import type { Edit } from '../../engine/buffer/span';

export class OwnEdits {
  /** In order. Each would take one replacement back. */
  private readonly undoing: Edit[] = [];
  private revision: Revision;
  /** The old text of the replacement that is about to be made. */
  private coming?: string;

  constructor(readonly buffer: Buffer) {
    this.revision = buffer.revision;
  }

  /** The buffer's next edit is this replacement. */
  expect({ start, end, text }: Edit): void {
    this.catchUp();
    if (start < end || text) this.coming = this.buffer.substring(start, end);
  }

  /** The edits that take back those replacements which nobody has touched since. */
  toUndo(): Edit[] {
    this.catchUp();
    return this.undoing.map((edit) => ({ ...edit }));
  }

  private catchUp(): void {
    while (this.revision.next) this.follow((this.revision = this.revision.next));
  }

  /** It goes from the last replacement backward, since the next one is nearly always beyond that. */
  private follow({ start, end, length, isMirrored }: Revision): void {
    const { undoing, coming } = this;
    // An insertion of our own where we have deleted a match is the answer `u`.
    const restores = (edit: Edit): boolean =>
      !isMirrored && coming === undefined && edit.start === start && edit.end === end && edit.text.length === length;
    let after = undoing.length;
    for (; after > 0; after--) {
      const edit = undoing[after - 1];
      if (edit.start < end || edit.end <= start) break;
      edit.start += length - (end - start);
      edit.end += length - (end - start);
    }
    let touched = after;
    while (touched > 0 && (undoing[touched - 1].end > start || restores(undoing[touched - 1]))) touched--;
    const made = coming === undefined ? [] : [{ start, end: start + length, text: coming }];
    undoing.splice(touched, after - touched, ...made);
    this.coming = undefined;
  }
}
