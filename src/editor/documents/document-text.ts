// A document's text, as its mirror reads and edits it.
import * as vscode from 'vscode';
import { withLf } from '../../base/line-ends';
import type { Edit } from '../../engine/buffer/span';
import type { DocumentText } from '../../interaction/window/document-mirror';
import { hasCrlf, rangeOf, sizeOf } from './positions';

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
    const textEdits = edits.map((edit) => new vscode.TextEdit(rangeOf(document, edit), edit.text));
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
