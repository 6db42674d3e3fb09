// One of VS Code's editors behind the Window port.
import * as vscode from 'vscode';
import type { Span } from '../../engine/buffer/span';
import type { Face, Highlight } from '../../interaction/frontend';
import type { Editor, Selection } from '../../interaction/window/port';
import type { EditorDocument } from '../documents/document';
import { run } from '../workbench';
import type { Faces } from './faces';
import { keepClear } from './keep-clear';

export class ShownEditor implements Editor {
  constructor(
    readonly textEditor: vscode.TextEditor,
    readonly document: EditorDocument,
    private readonly faces: Faces,
  ) {}

  get isVisible(): boolean {
    return vscode.window.visibleTextEditors.includes(this.textEditor);
  }

  get selections(): Selection[] {
    return this.textEditor.selections.map(({ anchor, active }) => ({
      anchor: this.document.offsetAt(anchor),
      active: this.document.offsetAt(active),
    }));
  }

  select(selections: readonly Selection[]): void {
    const { document } = this;
    this.textEditor.selections = selections.map(
      ({ anchor, active }) => new vscode.Selection(document.positionAt(anchor), document.positionAt(active)),
    );
  }

  focus(): void {
    if (this.textEditor.viewColumn !== undefined) void run('workbench.action.focusActiveEditorGroup');
  }

  reveal(span: Span): void {
    this.textEditor.revealRange(this.document.rangeOf(span), vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  visibleSpans(): Span[] {
    return this.textEditor.visibleRanges.map((range) => this.document.spanOf(range));
  }

  keepClear(span: Span, rows: number): number {
    return keepClear(this.textEditor, this.document.rangeOf(span), rows);
  }

  lineAt(offset: number): number {
    return this.document.positionAt(offset).line;
  }

  paint(face: Face, highlights: readonly Highlight[]): void {
    this.faces.paint(this.textEditor, this.document, face, highlights);
  }
}
