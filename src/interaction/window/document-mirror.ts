// Keeps a buffer and its document alike, while commands edit the one and anybody may edit the other.
import { EmacsError } from '../../base/errors';
import type { Buffer } from '../../engine/buffer/buffer';
import { ChangeSet, ChangeSetBuilder } from '../../engine/buffer/change-set';
import { differences } from '../../engine/buffer/diff';
import type { Edit, Span } from '../../engine/buffer/span';

/** VS Code merges an edit of more ranges into one, which moves every breakpoint and fold between them. */
const MOST_RANGES = 999;
/** An edit is sent again while others overtake it, but a document may never come to rest. */
const MOST_TRIES = 20;

/** A document's text, with LF line ends. */
export interface DocumentText {
  readonly size: number;
  readonly isClosed: boolean;
  substring(start: number, end: number): string;
  /**
   * Makes edits that are in order and apart, as one undo step or as the end of the last. False if the document is
   * read-only, or has changed before they reach it.
   */
  edit(edits: readonly Edit[], joinsUndoStep?: boolean): Promise<boolean>;
}

/** The document has not taken the buffer's edits, for a cause that the user could not foresee. */
export class EditRefused extends EmacsError {
  constructor(cause: string) {
    super('user-error', `${cause}, so the last edit was not made`);
  }
}

/** A buffer's edits rested on text that somebody else has changed, so none of them was made. */
export class EditConflict extends EditRefused {
  constructor(
    name: string,
    /** Where they would have been, in the buffer as it is now. */
    readonly lost: Span[],
  ) {
    super(`${name} was changed from outside`);
  }
}

export class DocumentMirror {
  // Both sides may have changed since they were last alike. These two are in offsets of that common text.
  private own = ChangeSet.NONE;
  private outside = new ChangeSetBuilder();
  /** While an edit is on its way: the document's changes since it was sent, of which ours would be the first. */
  private sinceSent?: (readonly Edit[])[];
  private flushing: Promise<unknown> = Promise.resolve();

  constructor(
    readonly text: DocumentText,
    readonly buffer: Buffer,
    /** Called when the buffer has followed an edit from outside. */
    private readonly onFollowed: () => void,
  ) {}

  /** The document has changes that the buffer has yet to follow. */
  get isBehind(): boolean {
    return !this.outside.isEmpty;
  }

  private get isEditing(): boolean {
    return this.buffer.hasChanges || this.sinceSent !== undefined;
  }

  /** Takes note of a change to the document. With `defer`, the buffer stays as it is until `catchUp` or `flush`. */
  follow(edits: readonly Edit[], defer: boolean): void {
    if (this.sinceSent) this.sinceSent.push(edits);
    else if (defer || this.isBehind || this.isEditing) this.noteOutside([edits]);
    else {
      for (const edit of edits) this.mirror(edit);
      this.onFollowed();
    }
  }

  catchUp(): void {
    if (this.isBehind && !this.isEditing) this.rebase();
  }

  /** A last defence against editing by a text that is not the document's. It costs too much to run at each key. */
  verify(): void {
    this.catchUp();
    if (!this.isEditing && this.text.size !== this.buffer.size) this.reload();
  }

  /** Makes the buffer's edits in the document, as one undo step. If it cannot, it throws and the buffer loses them. */
  flush(): Promise<void> {
    const done = this.flushing.then(() => this.writeBack());
    this.flushing = done.catch(() => undefined);
    return done;
  }

  private async writeBack(): Promise<void> {
    const { buffer, text } = this;
    for (let tries = 0; ; tries++) {
      this.takeOwn();
      if (this.own.isEmpty) return this.catchUp();
      if (text.isClosed) {
        this.reload();
        throw new EditRefused(`${buffer.name} was closed`);
      }
      if (tries === MOST_TRIES || this.own.overlaps(this.outside.finish())) throw this.giveUp();
      if (this.isBehind) this.rebase();
      if (await this.send()) return;
    }
  }

  /** False if it has to be sent again. */
  private async send(): Promise<boolean> {
    const { buffer, text } = this;
    const { size } = buffer;
    const edits = this.own.joined(MOST_RANGES).editsIn(buffer);
    const changes: (readonly Edit[])[] = (this.sinceSent = []);
    const isMade = await text.edit(edits).finally(() => (this.sinceSent = undefined));
    if (!isMade && (changes.length > 0 || text.isClosed)) {
      this.noteOutside(changes);
      return false;
    }
    this.own = ChangeSet.NONE;
    if (changes.length === 0) {
      if (this.reload()) throw new EmacsError('buffer-read-only', `Buffer is read-only: ${buffer.name}`, [buffer]);
      return true;
    }
    this.noteOutside(changes.slice(1));
    const expected = size + this.outside.finish().growth;
    // VS Code may trim blanks that it indented with, and it turns a CR into a line end.
    if (text.size !== expected || edits.some((edit) => edit.text.includes('\r'))) this.reload();
    else this.catchUp();
    return true;
  }

  private takeOwn(): void {
    if (this.buffer.hasChanges) this.own = this.own.compose(this.buffer.takeChanges());
  }

  private noteOutside(changes: (readonly Edit[])[]): void {
    for (const { start, end, text } of changes.flat()) this.outside.add(start, end, text.length);
  }

  /** Brings the outside changes into the buffer, and moves ours along with them. They must not overlap. */
  private rebase(): void {
    const outside = this.outside.finish();
    const inBuffer = outside.map(this.own, 'after').changes;
    const edits = outside.editsIn(this.text).map(({ text }, index) => ({ ...inBuffer[index], text }));
    this.own = this.own.map(outside, 'before');
    this.outside = new ChangeSetBuilder();
    for (const edit of edits.reverse()) this.mirror(edit);
    this.onFollowed();
  }

  /** Drops all our edits: one may have deleted what another was to insert. */
  private giveUp(): EditConflict {
    const { buffer } = this;
    const places = this.own.invert().changes.map(({ start, end }) => [buffer.marker(start), buffer.marker(end, true)]);
    this.reload();
    return new EditConflict(
      buffer.name,
      places.map(([start, end]) => ({ start: start.position, end: end.position })),
    );
  }

  /** Makes the buffer's text the document's, and says whether they differed. */
  reload(): boolean {
    const { buffer, text } = this;
    buffer.takeChanges();
    [this.own, this.outside] = [ChangeSet.NONE, new ChangeSetBuilder()];
    const { revision } = buffer;
    this.mirror({ start: 0, end: buffer.size, text: text.substring(0, text.size) });
    if (buffer.revision === revision) return false;
    this.onFollowed();
    return true;
  }

  private mirror({ start, end, text }: Edit): void {
    const { buffer } = this;
    // Lines are compared whole, or one that the edit cuts could be taken for another that begins like it.
    const hasLines = start < end && text !== '' && (text.includes('\n') || buffer.lineEnd(start, end) < end);
    const [from, to] = hasLines ? [buffer.lineStart(start, 0), buffer.lineEnd(end, buffer.size)] : [start, end];
    const now = buffer.substring(from, start) + text + buffer.substring(end, to);
    const parts = differences(buffer.substring(from, to), now).reverse();
    for (const part of parts) buffer.mirror(from + part.start, from + part.end, part.text, parts.length > 1);
  }
}
