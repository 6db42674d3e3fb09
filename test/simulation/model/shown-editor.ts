// An editor in view, as the extension host last heard of it.
import type { Span } from '../../../src/engine/buffer/span';
import type { Face, Highlight } from '../../../src/interaction/frontend';
import type { Editor, Selection } from '../../../src/interaction/window/port';
import type { MemoryDocument } from '../../support/memory-documents';
import type { Connection } from './connection';
import type { TextEditor } from './text-editor';

export class ShownEditor implements Editor {
  isVisible = true;
  /** The text in sight, if not all of it is. */
  inSight?: Span;
  readonly faces: Partial<Record<Face, readonly Highlight[]>> = {};

  constructor(
    readonly tab: TextEditor,
    readonly document: MemoryDocument,
    public selections: readonly Selection[],
    private readonly connection: Connection,
  ) {}

  select(selections: readonly Selection[]) {
    this.selections = selections;
    this.connection.toWindow.send(() => this.tab.select(selections, 'command'));
  }

  focus() {
    void this.connection.ask((workbench) => workbench.focusEditor());
  }

  reveal() {}

  visibleSpans() {
    return [this.inSight ?? { start: 0, end: this.document.text.size }];
  }

  keepClear(_span: Span, rows: number) {
    return rows;
  }

  lineAt(offset: number) {
    return this.document.text.substring(0, offset).split('\n').length - 1;
  }

  paint(face: Face, highlights: readonly Highlight[]) {
    this.faces[face] = highlights;
  }
}
