// The Previews port in memory. test/contracts/previews.ts holds it to the real editor.
import type { Task } from '../../src/base/task';
import type { Buffer } from '../../src/engine/buffer/buffer';
import type { Span } from '../../src/engine/buffer/span';
import type { Preview, Previews } from '../../src/interaction/ports/previews';
import type { MemoryDocument, MemoryDocuments } from './memory-documents';

interface Screen {
  readonly buffer: Buffer;
  readonly documents: MemoryDocuments;
  switchToBuffer(buffer: Buffer): Task<unknown>;
}

/** One preview at a time. */
export class MemoryPreviews implements Previews, Preview {
  /** What has been scrolled to, until the scroll position is restored. */
  revealed?: Span;
  private origin?: Buffer;
  /** The document that has a tab only for its preview. */
  private opened?: MemoryDocument;

  constructor(private readonly screen: Screen) {}

  begin(): Preview {
    [this.origin, this.opened] = [this.screen.buffer, undefined];
    return this;
  }

  *show(buffer: Buffer): Task {
    const document = this.screen.documents.holding(buffer)!;
    yield* this.screen.switchToBuffer(buffer);
    this.closeHidden();
    if (!document.hasTab) this.opened = document;
    document.hasTab = true;
  }

  /** A row is as high as a line, and the editor is high enough for any box. */
  reveal(span: Span, rows: number) {
    this.revealed = span;
    return Math.min(rows, this.screen.buffer.substring(0, span.start).split('\n').length - 1);
  }

  *end(how: 'restore' | 'keep' | 'leave'): Task {
    if (how === 'restore') {
      this.revealed = undefined;
      yield* this.screen.switchToBuffer(this.origin!);
    }
    this.closeHidden();
  }

  private closeHidden() {
    if (!this.opened || this.opened.buffer === this.screen.buffer) return;
    this.opened.hasTab = false;
    this.opened = undefined;
  }
}
