// The mirrors of all open documents, and when their buffers may follow an edit from outside.
import { Emitter } from '../../base/events';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Edit } from '../../engine/buffer/span';
import { DocumentMirror, type DocumentText } from './document-mirror';

export class Mirrors {
  private readonly followed = new Emitter<DocumentMirror>();
  /** Fires once a buffer has followed an edit that was not made through it. */
  readonly onDidFollow = this.followed.listen;
  private readonly open = new Set<DocumentMirror>();
  /** By URI, the buffers of documents that the editor has dropped while the running command may still hold them. */
  private readonly dropped = new Map<string, WeakRef<Buffer>>();
  private isDeferring = false;

  create(text: DocumentText, buffer: Buffer): DocumentMirror {
    const mirror: DocumentMirror = new DocumentMirror(text, buffer, () => this.followed.fire(mirror));
    if (!text.isClosed) this.open.add(mirror);
    return mirror;
  }

  close(uri: string, mirror: DocumentMirror): void {
    this.open.delete(mirror);
    if (this.isDeferring && !mirror.buffer.hasChanges) this.dropped.set(uri, new WeakRef(mirror.buffer));
  }

  /** If the running command had a buffer for this document before it was dropped, a mirror with that same buffer. */
  reopen(uri: string, text: DocumentText): DocumentMirror | undefined {
    const buffer = this.dropped.get(uri)?.deref();
    this.dropped.delete(uri);
    if (!buffer) return undefined;
    const mirror = this.create(text, buffer);
    mirror.reload();
    return mirror;
  }

  forgetDropped(): void {
    this.dropped.clear();
  }

  follow(mirror: DocumentMirror, edits: readonly Edit[]): void {
    mirror.follow(edits, this.isDeferring);
  }

  /** A command at work holds offsets, so meanwhile buffers follow their documents only at `catchUp`. */
  defer(isDeferring: boolean): void {
    this.isDeferring = isDeferring;
    this.catchUp();
  }

  catchUp(): void {
    for (const mirror of this.open) mirror.catchUp();
  }

  /** Those with edits that their documents have not had yet. */
  edited(): DocumentMirror[] {
    return [...this.open].filter(({ buffer }) => buffer.hasChanges);
  }
}
