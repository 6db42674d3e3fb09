// How many lines sticky scroll hides. VS Code counts them as visible, so this finds its scopes as it does: from the
// document's symbols, or else from indentation.
import * as vscode from 'vscode';
import { within } from '../../base/run-tasks';

/** Sticky scroll has asked for the symbols already, so an answer that takes longer is none that it has had. */
const SYMBOLS_MILLISECONDS = 300;
/** How far above the window a block's first line is looked for. */
const MOST_LINES = 5000;

/** The scopes that begin above a line and reach it. */
type DepthAt = (line: number) => number;

function symbolDepth(symbols: readonly vscode.DocumentSymbol[], line: number): number {
  const around = symbols.find(
    ({ range, selectionRange }) => selectionRange.start.line < line && line <= range.end.line,
  );
  return around ? 1 + symbolDepth(around.children, line) : 0;
}

function indentationDepth(document: vscode.TextDocument, line: number): number {
  let from = Math.min(line, document.lineCount - 1);
  while (from + 1 < document.lineCount && document.lineAt(from).isEmptyOrWhitespace) from++;
  let [depth, indentation] = [0, document.lineAt(from).firstNonWhitespaceCharacterIndex];
  for (let at = from - 1; at >= Math.max(0, from - MOST_LINES) && indentation > 0; at--) {
    const { isEmptyOrWhitespace, firstNonWhitespaceCharacterIndex: own } = document.lineAt(at);
    if (!isEmptyOrWhitespace && own < indentation) [depth, indentation] = [depth + 1, own];
  }
  return depth;
}

async function scopesOf(document: vscode.TextDocument, model: string | undefined): Promise<DepthAt> {
  const asked =
    model === 'outlineModel' &&
    vscode.commands.executeCommand<vscode.DocumentSymbol[]>('vscode.executeDocumentSymbolProvider', document.uri);
  const symbols = asked && (await within(Promise.resolve(asked), SYMBOLS_MILLISECONDS).catch(() => undefined));
  return (line) => (symbols && symbols.length > 0 ? symbolDepth(symbols, line) : indentationDepth(document, line));
}

export async function firstClearLine(editor: vscode.TextEditor): Promise<number> {
  const top = (): number => editor.visibleRanges[0]?.start.line ?? 0;
  const settings = vscode.workspace.getConfiguration('editor.stickyScroll', editor.document);
  if (top() === 0 || !settings.get('enabled')) return top();
  const depthAt = await scopesOf(editor.document, settings.get('defaultModel'));
  let hidden = 0;
  // Each sticky line covers one more, and it is the line below them whose scopes count.
  while (hidden < settings.get('maxLineCount', 5) && depthAt(top() + hidden) > hidden) hidden++;
  return top() + hidden;
}
