// A document's text, as its mirror reads and edits it.
import * as vscode from 'vscode';
import { countNewlines, withLf } from '../../base/line-ends';
import { applyEdits, type Edit } from '../../engine/buffer/span';
import type { DocumentText } from '../../interaction/window/document-mirror';
import { hasCrlf, positionAt, rangeOf, sizeOf } from './positions';

/**
 * The extension host inserts an edit's lines one by one, and each time moves all the lines below. In a long document
 * that can block it for a minute. Sending a line again costs about as much as this many moves.
 */
const MOVES_PER_LINE_SENT = 3500;
/** So many moves take about a third of a second. */
const TOLERABLE_MOVES = 50_000_000;

export class EditorText implements DocumentText {
  constructor(private readonly document: vscode.TextDocument) {}

  get size(): number {
    return sizeOf(this.document);
  }

  get isClosed(): boolean {
    return this.document.isClosed;
  }

  substring(start: number, end: number): string {
    const { document } = this;
    const isWhole = start === 0 && end === this.size;
    const text = document.getText(isWhole ? undefined : rangeOf(document, { start, end }));
    return hasCrlf(document) ? withLf(text) : text;
  }

  /** Through an editor where there is one: that is quicker, and the undo step then restores its selection. */
  async edit(edits: readonly Edit[], joinsUndoStep = false): Promise<boolean> {
    const { document } = this;
    const { activeTextEditor, visibleTextEditors } = vscode.window;
    const editor = [activeTextEditor, ...visibleTextEditors].find((shown) => shown?.document === document);
    const textEdits = this.quickest(edits).map((edit) => new vscode.TextEdit(rangeOf(document, edit), edit.text));
    try {
      if (editor) {
        const options = { undoStopBefore: !joinsUndoStep, undoStopAfter: true };
        return await editor.edit(
          (to) => textEdits.forEach(({ range, newText }) => to.replace(range, newText)),
          options,
        );
      }
      const workspaceEdit = new vscode.WorkspaceEdit();
      workspaceEdit.set(document.uri, textEdits);
      return await vscode.workspace.applyEdit(workspaceEdit);
    } catch {
      // The editor was closed meanwhile.
      return false;
    }
  }

  /** The same edits, or where that is far quicker, one that reaches to the end and so leaves no line to move. */
  private quickest(edits: readonly Edit[]): readonly Edit[] {
    const { document } = this;
    const linesBelow = (offset: number): number => document.lineCount - 1 - positionAt(document, offset).line;
    const moves = edits
      .filter(({ text }) => text.includes('\n'))
      .reduce((sum, { end, text }) => sum + countNewlines(text) * linesBelow(end), 0);
    if (moves < TOLERABLE_MOVES || moves < MOVES_PER_LINE_SENT * linesBelow(edits[0].start)) return edits;
    const [[{ start }], { size }] = [edits, this];
    return [{ start, end: size, text: applyEdits(this.substring(0, size), edits).slice(start) }];
  }
}

/** The edits of an event, in a buffer's offsets. */
export function editsOf({ document, contentChanges }: vscode.TextDocumentChangeEvent): Edit[] {
  const isCrlf = hasCrlf(document);
  return contentChanges.map(({ range, rangeOffset, rangeLength, text }) => ({
    start: rangeOffset - (isCrlf ? range.start.line : 0),
    end: rangeOffset + rangeLength - (isCrlf ? range.end.line : 0),
    text: text.includes('\r') ? withLf(text) : text,
  }));
}
