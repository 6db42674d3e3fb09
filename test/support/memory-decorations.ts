// The Decorations port in memory. test/contracts/decorations.ts holds it to the real editor.
import { Emitter } from '../../src/base/events';
import type { Marker } from '../../src/engine/buffer/marker';
import type { Decoration, Decorations, Layer, Style } from '../../src/interaction/ports/decorations';
import type { Document } from '../../src/interaction/ports/documents';
import type { ModelWindow } from '../simulation/model/window';

interface Drawn {
  decoration: Decoration;
  start: Marker;
  end: Marker;
}

/** A document with a tab is in view, from its start to its end. */
export class MemoryDecorations implements Decorations {
  private readonly viewChanged = new Emitter<Document>();
  readonly onDidChangeView = this.viewChanged.listen;
  private readonly layers = new Map<Map<Document, Drawn[]>, Style>();

  constructor(window: ModelWindow) {
    let visible = window.visibleEditors;
    window.onDidChangeEditors(() => {
      const added = window.visibleEditors.filter((editor) => !visible.includes(editor));
      visible = window.visibleEditors;
      for (const { document } of added) this.viewChanged.fire(document);
    });
  }

  layer(style: Style): Layer {
    const drawn = new Map<Document, Drawn[]>();
    this.layers.set(drawn, style);
    return {
      draw(document, decorations) {
        const { buffer } = document;
        const mark = (decoration: Decoration) => ({
          decoration,
          start: buffer.marker(decoration.start, true),
          end: buffer.marker(decoration.end),
        });
        if (document.hasTab) drawn.set(document, decorations.map(mark));
      },
      dispose: () => void this.layers.delete(drawn),
    };
  }

  inView({ hasTab, buffer }: Document) {
    return hasTab ? [{ start: 0, end: buffer.size }] : [];
  }

  /** What a document shows now, each with its style and the text under it. */
  shownIn(document: Document) {
    return [...this.layers].flatMap(([drawn, style]) =>
      (drawn.get(document) ?? []).map(({ decoration, start, end }) => ({
        ...decoration,
        style,
        text: document.buffer.substring(start.position, Math.max(start.position, end.position)),
      })),
    );
  }

  notes(document: Document) {
    return this.shownIn(document).flatMap(({ note }) => note?.text ?? []);
  }

  /** The texts that have this background. */
  highlights(document: Document, background: string) {
    return this.shownIn(document).flatMap(({ style, text }) => (style.background === background ? [text] : []));
  }
}
