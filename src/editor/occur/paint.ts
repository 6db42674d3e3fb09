// The colours of lists: the matches in and near sight, dimmed context, and a flash on a match that is visited.
import * as vscode from 'vscode';
import { lazy } from '../../base/lazy';
import { themeColour } from '../display/faces';
import type { OccurList } from './list';

/** So many lines beyond the window are painted too, so that scrolling shows no bare ones. */
const MARGIN = 150;
const MOST_IN_A_LINE = 500;
const FLASH_MILLISECONDS = 700;

function decorationType(style: vscode.DecorationRenderOptions): vscode.TextEditorDecorationType {
  const rangeBehavior = vscode.DecorationRangeBehavior.ClosedClosed;
  return vscode.window.createTextEditorDecorationType({ ...style, rangeBehavior });
}

const matchStyle = (): vscode.DecorationRenderOptions => ({
  backgroundColor: themeColour('matchBackground'),
  borderRadius: '2px',
});
const types = lazy(() => ({ match: decorationType(matchStyle()), context: decorationType({ opacity: '0.65' }) }));

export function paintList({ listing }: OccurList, editor: vscode.TextEditor): void {
  const { visibleRanges, document } = editor;
  const first = Math.max(0, (visibleRanges[0]?.start.line ?? 0) - MARGIN);
  const last = Math.min(document.lineCount - 1, (visibleRanges.at(-1)?.end.line ?? 0) + MARGIN);
  const matches: vscode.Range[] = [];
  const context: vscode.Range[] = [];
  for (let line = first; line <= last; line++) {
    for (const { start, end } of listing.matchesAt(line, MOST_IN_A_LINE)) {
      matches.push(new vscode.Range(line, start, line, end));
    }
    if (listing.rowAt(line)?.kind === 'context') context.push(document.lineAt(line).range);
  }
  editor.setDecorations(types().match, matches);
  editor.setDecorations(types().context, context);
}

let flashed: vscode.Disposable | undefined;

export function flash(editor: vscode.TextEditor, range: vscode.Range): void {
  flashed?.dispose();
  const type = (flashed = decorationType(matchStyle()));
  editor.setDecorations(type, [range]);
  setTimeout(() => type.dispose(), FLASH_MILLISECONDS);
}
