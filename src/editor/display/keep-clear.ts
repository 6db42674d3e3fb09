// Keeps the match out from under the box. VS Code tells no pixel positions, so these are those of its default layout.
import * as vscode from 'vscode';

const ROW_HEIGHT = 22;
/** How far a box with no rows reaches into an editor, with a little to spare. */
const BOX_OVERHANG = 6;
/** Assumed where the text ends before the editor does, so that its height cannot be seen. */
const USUAL_LINES = 24;

function lineHeightOf({ document }: vscode.TextEditor): number {
  const settings = vscode.workspace.getConfiguration('editor', document);
  const fontSize = settings.get('fontSize', 14);
  const height = settings.get('lineHeight', 0) || 1.35;
  return height < 8 ? height * fontSize : height;
}

/** Scrolls `range` clear of a box, and gives how many of its `rows` there is room for. */
export function keepClear(editor: vscode.TextEditor, range: vscode.Range, rows: number): number {
  const { visibleRanges, document } = editor;
  const rowsAbove = (lines: number): number => Math.floor((lines * lineHeightOf(editor) - BOX_OVERHANG) / ROW_HEIGHT);
  const linesBefore = (line: number): number =>
    visibleRanges.reduce((sum, { start, end }) => sum + Math.max(0, Math.min(end.line + 1, line) - start.line), 0);
  const isVisible = visibleRanges.some((visible) => visible.contains(range.start));
  if (isVisible && rowsAbove(linesBefore(range.start.line)) >= rows) return rows;

  const showsEnd = visibleRanges.at(-1)?.end.line === document.lineCount - 1;
  const height = Math.max(linesBefore(Infinity), showsEnd ? USUAL_LINES : 0);
  const atTop = isVisible && visibleRanges[0].start.line === 0;
  const available = Math.min(atTop ? linesBefore(range.start.line) : range.start.line, Math.floor(height / 2) - 1);
  if (!atTop) editor.revealRange(new vscode.Range(range.start, range.start), vscode.TextEditorRevealType.InCenter);
  return Math.max(0, Math.min(rows, rowsAbove(available)));
}
