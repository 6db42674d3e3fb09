// The Previews port in memory.
import type { Task } from '../../src/base/task';
import type { Buffer } from '../../src/engine/buffer/buffer';
import type { Span } from '../../src/engine/buffer/span';
import type { Preview, Previews } from '../../src/interaction/previews';
import type { MemoryDocuments } from './memory-documents';

interface Screen {
  readonly buffer: Buffer;
  readonly documents: MemoryDocuments;
  switchToBuffer(buffer: Buffer): Task<unknown>;
}

export class MemoryPreviews implements Previews {
  /** What has been scrolled to, until the scroll position is restored. */
  revealed?: Span;

  constructor(private readonly screen: Screen) {}

  begin(): Preview {
    const { screen } = this;
    const origin = screen.buffer;
    const scrollTo = (span?: Span) => void (this.revealed = span);
    return {
      *show(buffer) {
        yield* screen.switchToBuffer(buffer);
      },
      // A row is as high as a line, and the editor is high enough for any box.
      reveal(span, rows) {
        scrollTo(span);
        return Math.min(rows, screen.buffer.substring(0, span.start).split('\n').length - 1);
      },
      *end(how) {
        if (how === 'restore') {
          scrollTo(undefined);
          yield* screen.switchToBuffer(origin);
        }
        screen.documents.holding(screen.buffer)!.hasTab = true;
      },
    };
  }
}
