// The Pad port in memory. test/contracts/pad.ts holds it to the real editor.
import { Emitter } from '../../src/base/events';
import type { Task } from '../../src/base/task';
import { Buffer } from '../../src/engine/buffer/buffer';
import type { Span } from '../../src/engine/buffer/span';
import type { Hover, Pad } from '../../src/interaction/ports/pad';
import { BUILDER_SCHEME } from '../../src/interaction/ports/schemes';
import type { MemoryDocument, MemoryDocuments } from './memory-documents';
import type { Focus } from './memory-lists';

export class MemoryPad implements Pad {
  readonly uri = `${BUILDER_SCHEME}:/*RE-Builder*`;
  readonly focusChanged = new Emitter<boolean>();
  private readonly closed = new Emitter<void>();
  readonly onDidChangeFocus = this.focusChanged.listen;
  readonly onDidClose = this.closed.listen;
  fault?: { span: Span; message: string };
  hoverAt!: (offset: number) => Task<Hover | undefined>;

  constructor(
    private readonly documents: MemoryDocuments,
    private readonly focus: Focus,
  ) {}

  get document() {
    return this.documents.find(this.uri);
  }

  *show(language?: string): Task<MemoryDocument> {
    const document = this.document ?? this.documents.add(new Buffer('', '*RE-Builder*'), this.uri);
    document.hasTab = true;
    document.buffer.language = language ?? document.buffer.language;
    this.focus.buffer = document.buffer;
    this.focusChanged.fire(true);
    return document;
  }

  *showBeside(document: MemoryDocument): Task {
    document.hasTab = true;
  }

  *close(): Task {
    if (!this.document?.hasTab) return;
    this.document.hasTab = false;
    this.focusChanged.fire(false);
    this.closed.fire();
  }

  /** A buffer in memory is its own editor. */
  readSelection() {}

  moveTo({ buffer }: MemoryDocument, { end }: Span) {
    buffer.deactivateMark();
    buffer.point = end;
  }

  underline(fault: MemoryPad['fault']) {
    this.fault = fault;
  }

  setHoverProvider(provide: MemoryPad['hoverAt']) {
    this.hoverAt = provide;
  }
}
