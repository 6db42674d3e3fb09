// Names the files that a project command passed over.
import * as vscode from 'vscode';
import { counted } from '../../base/wording';
import { withoutLinks } from '../display/plain-text';
import type { Note } from './scan';

const MOST_NAMED = 5;

/** `fate` is such as `left alone`. */
export async function showNotes(notes: readonly Note[], fate: string): Promise<void> {
  if (notes.length === 0) return;
  const lines = notes.map(({ name, cause }) => `${name}: ${cause}.`);
  const heading = `${counted(notes.length, 'file')} ${notes.length === 1 ? 'was' : 'were'} ${fate}.`;
  const text = withoutLinks([heading, ...lines.slice(0, MOST_NAMED)].join(' '));
  // A button also keeps the notification open until it has been read.
  if (!(await vscode.window.showWarningMessage(text, 'List Them'))) return;
  const content = [heading, '', ...lines, ''].join('\n');
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }));
}
