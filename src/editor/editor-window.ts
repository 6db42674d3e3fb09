// An editor as a command's window: its selection is the buffer's point and region, and it shows the command's faces.
import * as vscode from 'vscode';
import type { Buffer } from '../engine/buffer/buffer';
import type { Span } from '../engine/buffer/span';
import type { Face, Highlight } from '../interaction/frontend';
import type { Faces } from './display/faces';
import type { DocumentBuffer } from './documents/document-buffer';
import { hasTab } from './documents/tabs';

const keyOf = (selections: readonly vscode.Selection[]): string =>
  selections.map(({ anchor, active }) => [anchor.line, anchor.character, active.line, active.character]).join(' ');

export class EditorWindow {
  readonly buffer: Buffer;
  /** The point and region that the editor shows. */
  private shown = '';
  /** Selections that we have set and the window has yet to report. */
  private awaited: string[] = [];
  private readonly unpainted = new Map<Face, readonly Highlight[]>();
  private readonly painted = new Set<Face>();

  constructor(
    readonly editor: vscode.TextEditor,
    readonly pair: DocumentBuffer,
    private readonly faces: Faces,
  ) {
    this.buffer = pair.buffer;
  }

  get isVisible(): boolean {
    return vscode.window.visibleTextEditors.includes(this.editor);
  }

  /** Its document has no tab left. */
  get isClosed(): boolean {
    return !this.isVisible && !hasTab(this.editor.document);
  }

  /** Sets point and the region from the editor. */
  readSelection(): void {
    const { buffer, pair } = this;
    const { selection, selections } = this.editor;
    buffer.point = pair.offsetAt(selection.active);
    buffer.markActive = !selection.isEmpty;
    const anchor = pair.offsetAt(selection.anchor);
    if (buffer.markActive && buffer.mark !== anchor) buffer.pushMark(anchor);
    if (selections.length > 1) buffer.selections = selections.map((range) => pair.spanOf(range));
    this.shown = JSON.stringify(this.wanted());
  }

  /** Shows point and the region if they have changed, and says whether they have. */
  writeSelection(): boolean {
    const wanted = this.wanted();
    const shown = JSON.stringify(wanted);
    if (shown === this.shown) return false;
    this.shown = shown;
    const { pair } = this;
    const selections = wanted.map(
      ({ start, end }) => new vscode.Selection(pair.positionAt(start), pair.positionAt(end)),
    );
    this.awaited.push(keyOf(selections));
    this.editor.selections = selections;
    return true;
  }

  /** An edit moves the editor's cursors by rules of its own, so the selection has to be written again. */
  forgetSelection(): void {
    this.shown = '';
  }

  /** Whether a selection that the window reports is one that `writeSelection` set. */
  isOwnSelection(selections: readonly vscode.Selection[]): boolean {
    const index = this.awaited.indexOf(keyOf(selections));
    this.awaited = this.awaited.slice(Math.max(0, index));
    return index >= 0;
  }

  /** Scrolls to `span` or point. As in Emacs, what is out of sight comes to the middle. */
  reveal(span?: Span): void {
    const { point } = this.buffer;
    const isShort = span && span.end - span.start < 200;
    const range = this.pair.rangeOf(isShort ? span : { start: point, end: point });
    this.editor.revealRange(range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  visibleSpans(): Span[] {
    return this.editor.visibleRanges.map((range) => this.pair.spanOf(range));
  }

  /** It shows at `paint`, when the document has had the buffer's edits. */
  highlight(face: Face, highlights: readonly Highlight[]): void {
    if (highlights.length > 0 || this.painted.has(face)) this.unpainted.set(face, highlights);
    else this.unpainted.delete(face);
  }

  paint(): void {
    for (const [face, highlights] of this.isVisible ? this.unpainted : []) {
      this.faces.paint(this.editor, this.pair, face, highlights);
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

  /** From anchor to active end. */
  private wanted(): Span[] {
    const { selections, markActive, point, mark = point } = this.buffer;
    return selections.length > 0 ? selections : [{ start: markActive ? mark : point, end: point }];
  }
}
