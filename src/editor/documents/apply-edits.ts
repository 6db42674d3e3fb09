// The ways to have the window change a document. Each is one undo step, and is refused if the document has changed.
import * as vscode from 'vscode';
import type { Substitution } from '../../engine/buffer/substitution';

/** Through an editor where there is one: that is quicker, and the undo step then restores its selection. */
export async function applyEdits(
  document: vscode.TextDocument,
  edits: vscode.TextEdit[],
  preferred: vscode.TextEditor | undefined,
): Promise<boolean> {
  const visible = vscode.window.visibleTextEditors.filter((editor) => editor.document === document);
  const editor = visible.find((candidate) => candidate === preferred) ?? visible[0];
  const workspaceEdit = new vscode.WorkspaceEdit();
  try {
    if (editor)
      return await editor.edit((builder) => edits.forEach((edit) => builder.replace(edit.range, edit.newText)));
    workspaceEdit.set(document.uri, edits);
    return await vscode.workspace.applyEdit(workspaceEdit);
  } catch {
    // The editor was closed meanwhile.
    return false;
  }
}

/** A snippet takes the focus. In earlier releases it may read the editor's selection, and not its own range. */
export function canSubstitute(editor: vscode.TextEditor): boolean {
  const [major, minor] = vscode.version.split('.').map(Number);
  return editor === vscode.window.activeTextEditor && (major > 1 || minor >= 139);
}

/** Through a snippet's transform, so that the new text need not travel to the window. Gives that text. */
export async function applySubstitution(
  editor: vscode.TextEditor,
  range: vscode.Range,
  { source, texts }: Substitution,
): Promise<string | undefined> {
  const format = texts.map((text, index) => text && `\${${index + 1}:+${text.replace(/[$}\\]/g, '\\$&')}}`).join('');
  const snippet = new vscode.SnippetString(`\${TM_SELECTED_TEXT/${source}/${format}/g}`);
  const options = { undoStopBefore: true, undoStopAfter: true, keepWhitespace: true };
  let inserted: string | undefined;
  const watch = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (document === editor.document) inserted ??= contentChanges[0]?.text;
  });
  try {
    return (await editor.insertSnippet(snippet, range, options)) ? inserted : undefined;
  } catch {
    return undefined;
  } finally {
    watch.dispose();
  }
}
