// An editor as a command sees it: its selection is the buffer's point and region, and it shows the command's faces.
import type { Buffer } from '../../engine/buffer/buffer';
import { type Span, spanBetween } from '../../engine/buffer/span';
import type { Face, Highlight } from '../frontend';
import type { Editor, Selection, WindowDocument } from './port';

/** A longer match may not fit on the screen, so its end at point is shown. */
const LONGEST_REVEALED = 200;

export class CommandEditor {
  readonly document: WindowDocument;
  readonly buffer: Buffer;
  /** The point and region that the editor shows. */
  private shown = '';
  private readonly unpainted = new Map<Face, readonly Highlight[]>();
  private readonly painted = new Set<Face>();

  constructor(
    readonly editor: Editor,
    private readonly select: (editor: Editor, selections: Selection[]) => void,
  ) {
    this.document = editor.document;
    this.buffer = this.document.buffer;
  }

  /** Its document has no tab left. */
  get isClosed(): boolean {
    return !this.editor.isVisible && !this.document.hasTab;
  }

  /** Whether the editor shows the buffer's point and region. */
  get isShown(): boolean {
    return this.shown === JSON.stringify(this.wanted());
  }

  set isShown(isShown: boolean) {
    this.shown = isShown ? JSON.stringify(this.wanted()) : '';
  }

  /** No edit beyond this offset moves the selection. */
  get selectionEnd(): number {
    return this.wanted().reduce((most, { anchor, active }) => Math.max(most, anchor, active), 0);
  }

  /** Sets point and the region from the editor. */
  readSelection(): void {
    const { buffer } = this;
    const { selections } = this.editor;
    const [{ anchor, active }] = selections;
    this.document.mirror.catchUp();
    buffer.point = active;
    buffer.markActive = anchor !== active;
    if (buffer.markActive && buffer.mark !== anchor) buffer.pushMark(anchor);
    if (selections.length > 1) buffer.selections = selections.map((one) => spanBetween(one.anchor, one.active));
    this.isShown = true;
  }

  /** Shows point and the region if they have changed, and says whether they have. */
  writeSelection(): boolean {
    if (this.isShown) return false;
    // In a document that has changed since, the offsets are a little off, and are to be set again.
    this.isShown = !this.document.mirror.isBehind;
    this.select(this.editor, this.wanted());
    return true;
  }

  /** Scrolls to `span` or point. */
  reveal(span?: Span): void {
    const { point } = this.buffer;
    this.editor.reveal(span && span.end - span.start < LONGEST_REVEALED ? span : { start: point, end: point });
  }

  /** It shows at `paint`, when the document has had the buffer's edits. */
  highlight(face: Face, highlights: readonly Highlight[]): void {
    if (highlights.length > 0 || this.painted.has(face)) this.unpainted.set(face, highlights);
    else this.unpainted.delete(face);
  }

  paint(): void {
    for (const [face, highlights] of this.editor.isVisible ? this.unpainted : []) {
      this.editor.paint(face, highlights);
      if (highlights.length > 0) this.painted.add(face);
      else this.painted.delete(face);
    }
    this.unpainted.clear();
  }

  clearFaces(): void {
    this.unpainted.clear();
    for (const face of this.painted) this.highlight(face, []);
    this.paint();
  }

  private wanted(): Selection[] {
    const { selections, markActive, point, mark = point } = this.buffer;
    if (selections.length > 0) return selections.map(({ start, end }) => ({ anchor: start, active: end }));
    return [{ anchor: markActive ? mark : point, active: point }];
  }
}
