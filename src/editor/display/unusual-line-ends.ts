// When an editor first shows a document with U+2028 or U+2029, VS Code removes those, or asks whether to in a dialog
// that takes the focus and whose default button does.
import * as vscode from 'vscode';
import { userError } from '../../base/errors';
import type { EditorDocument } from '../documents/document';

/** Throws for a document that the user has not chosen to open, if showing it would do that. */
export function checkPreviewable({ textDocument, buffer }: EditorDocument): void {
  const isInView = vscode.window.visibleTextEditors.some(({ document }) => document === textDocument);
  const handling = vscode.workspace.getConfiguration('editor', textDocument).get('unusualLineTerminators');
  if (isInView || handling === 'off' || !/[\u2028\u2029]/.test(textDocument.getText())) return;
  throw userError(`No preview of ${buffer.name}: VS Code would remove its unusual line terminators, or ask to`);
}
