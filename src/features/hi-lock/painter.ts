// Draws the highlighted patterns of a document, and keeps them true to its text. With none, it listens to nothing.
import { userError } from '../../base/errors';
import type { Disposable } from '../../base/events';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import { Repainter } from '../../interaction/highlighting/repainter';
import type { Ports } from '../../interaction/ports';
import type { Layer, Style } from '../../interaction/ports/decorations';
import type { Document } from '../../interaction/ports/documents';
import { colourOfFace, highlightsOf, type Pattern, patternsOf } from './patterns';

/** So much text on either side of the window is highlighted too. For most documents that is all, ruler included. */
const BEYOND_VIEW = 100_000;
const MOST_HIGHLIGHTS = 5000;
const QUIET_MILLISECONDS = 30;
/** No command is running, so C-g could not stop it. */
const MOST_MILLISECONDS = 5000;
const TOO_SLOW = 'A highlighted regexp takes too long to match; M-s h u removes it';

const painters = new WeakMap<Document, Painter>();

/** Shows the patterns that the command's buffer has now. */
export function repaint({ buffer, ports }: Context): void {
  const document = ports.documents.holding(buffer);
  if (!document) return;
  if (!painters.has(document)) painters.set(document, new Painter(ports, document));
  painters.get(document)!.repainter.request();
}

class Painter {
  readonly repainter: Repainter;
  private readonly layers = new Map<Pattern, Layer>();
  private readonly subscriptions: Disposable[];

  constructor(
    private readonly ports: Ports,
    private readonly document: Document,
  ) {
    const { background, decorations, documents } = ports;
    this.repainter = new Repainter(background, () => this.paint(), {
      delay: QUIET_MILLISECONDS,
      watch: (spent) => (spent > MOST_MILLISECONDS ? userError(TOO_SLOW) : undefined),
    });
    const repaintIfOwn = (changed: Document): void => void (changed === document && this.repainter.request());
    this.subscriptions = [
      documents.onDidChange(repaintIfOwn),
      decorations.onDidChangeView(repaintIfOwn),
      documents.onDidClose((closed) => closed === document && this.dispose()),
    ];
  }

  private dispose(): void {
    this.repainter.cancel();
    for (const disposable of [...this.subscriptions, ...this.layers.values()]) disposable.dispose();
    painters.delete(this.document);
  }

  private *paint(): Task {
    const { document, layers } = this;
    const { buffer } = document;
    const { decorations } = this.ports;
    const patterns = patternsOf(buffer);
    if (patterns.length === 0) return this.dispose();
    for (const [pattern, layer] of layers) {
      if (patterns.includes(pattern)) continue;
      layers.delete(pattern);
      layer.dispose();
    }
    for (const pattern of patterns) if (!layers.has(pattern)) layers.set(pattern, decorations.layer(styleOf(pattern)));
    const views = decorations.inView(document);
    for (const [pattern, layer] of layers) {
      // Two editors can show the same text.
      const spans = new Map<number, Span>();
      for (const view of views)
        for (const span of yield* highlightsNear(buffer, pattern, view)) spans.set(span.start, span);
      // Once the document has had the buffer's edits, this runs again.
      if (buffer.hasChanges) return;
      layer.draw(document, [...spans.values()]);
    }
  }
}

function styleOf({ face, part }: Pattern): Style {
  const colour = colourOfFace(face);
  return { background: colour, ruler: { colour, lane: 'left' }, isWholeLine: part === 'lines' };
}

/** A pattern's highlights around `view`, or if there are too many of those, in `view` alone. */
function* highlightsNear(buffer: Buffer, pattern: Pattern, view: Span): Task<Span[]> {
  const around = { start: view.start - BEYOND_VIEW, end: view.end + BEYOND_VIEW };
  const spans = yield* highlightsOf(buffer, pattern, around, MOST_HIGHLIGHTS);
  return spans.length < MOST_HIGHLIGHTS ? spans : yield* highlightsOf(buffer, pattern, view, MOST_HIGHLIGHTS);
}
