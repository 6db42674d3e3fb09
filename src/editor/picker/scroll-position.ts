// Where an editor is scrolled to. VS Code has no way to set that, but for revealing a line.
import * as vscode from 'vscode';
import type { Marker } from '../../engine/buffer/marker';
import type { EditorDocument } from '../documents/document';
import { roundTrip } from '../undocumented';

const { AtTop, InCenterIfOutsideViewport } = vscode.TextEditorRevealType;

/** VS Code does not tell how far an editor is scrolled sideways. From this column on, it may have to be. */
const FAR_RIGHT = 60;

export class ScrollPosition {
  /** The first text in sight. */
  private readonly top: Marker;
  private readonly showsCursor: boolean;
  private mayBeSideways = false;

  constructor(
    readonly editor: vscode.TextEditor,
    readonly document: EditorDocument,
  ) {
    this.top = document.buffer.marker(document.offsetAt(new vscode.Position(this.firstLine, 0)));
    this.showsCursor = editor.visibleRanges.some((range) => range.contains(editor.selection.active));
  }

  reveal(range: vscode.Range): void {
    this.mayBeSideways ||= range.end.character > FAR_RIGHT;
    this.editor.revealRange(range, InCenterIfOutsideViewport);
  }

  async restore(): Promise<void> {
    const { editor } = this;
    const wanted = this.document.positionAt(this.top.position).line;
    // A preview's scrolling may still be on its way.
    await roundTrip();
    if (!vscode.window.visibleTextEditors.includes(editor)) return;
    if (this.firstLine !== wanted || this.mayBeSideways) {
      await this.revealAtTop(wanted);
      // VS Code leaves some lines above a revealed one, as many as the user's settings ask for.
      if (this.firstLine < wanted) await this.revealAtTop(2 * wanted - this.firstLine);
    }
    const { active } = editor.selection;
    if (this.showsCursor && active.character > FAR_RIGHT) this.reveal(new vscode.Range(active, active));
  }

  private get firstLine(): number {
    return this.editor.visibleRanges[0]?.start.line ?? 0;
  }

  private revealAtTop(line: number): Promise<void> {
    this.editor.revealRange(new vscode.Range(line, 0, line, 0), AtTop);
    return roundTrip();
  }
}
