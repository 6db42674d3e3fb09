// The Decorations port: colours and remarks on a document's text that outlast a command.
import type { Disposable, Listen } from '../../base/events';
import type { Span } from '../../engine/buffer/span';
import type { Document } from './documents';

/** Each colour is the id of one of ours, as in `Area.colours`. */
export interface Style {
  background?: string;
  border?: { colour: string; width: number };
  /** Marks beside the scroll bar. */
  ruler?: { colour: string; lane: 'left' | 'center' };
  opacity?: number;
  isWholeLine?: boolean;
}

export interface Decoration extends Span {
  /** Faint text to show ahead of the span. */
  before?: string;
  /** A remark to show after it. */
  note?: { text: string; isError?: boolean };
}

/** Decorations of one style. A layer that is made later is drawn on top. */
export interface Layer extends Disposable {
  /** Replaces what it has in a document. That shows in the editors in view, and moves with edits there. */
  draw(document: Document, decorations: readonly Decoration[]): void;
}

export interface Decorations {
  layer(style: Style): Layer;
  /** For each editor that shows the document, from the first text in view to the last. */
  inView(document: Document): Span[];
  /** The document has scrolled or come into view. */
  readonly onDidChangeView: Listen<Document>;
}
