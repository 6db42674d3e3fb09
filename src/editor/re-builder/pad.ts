// The builder's small editor, and the one file in memory that it shows.
import * as vscode from 'vscode';
import { BUILDER_SCHEME } from '../../interaction/schemes';
import { markedUtf8, closeUnasked, type MemoryFile, MemoryFileSystem } from '../documents/memory-files';
import { type TextTab, textTabs } from '../documents/tabs';
import { run } from '../workbench';

export const PAD_URI = vscode.Uri.from({ scheme: BUILDER_SCHEME, path: '/*RE-Builder*' });

const HEIGHT = 140;

export const isPad = (uri: vscode.Uri | undefined): boolean => uri?.scheme === BUILDER_SCHEME;

export function registerPad(): vscode.Disposable {
  const file: MemoryFile = { bytes: markedUtf8(''), version: 0 };
  return new MemoryFileSystem(({ path }) => (path === PAD_URI.path ? file : undefined)).register(BUILDER_SCHEME);
}

export const padTabs = (): TextTab[] => textTabs(isPad);

/** Gives the focus to the builder's editor, making it a low group under the active one if it has none. */
export async function showPad(): Promise<vscode.TextEditor> {
  const document = await vscode.workspace.openTextDocument(PAD_URI);
  const viewColumn = padTabs()[0]?.group.viewColumn;
  if (!viewColumn) await run('workbench.action.newGroupBelow');
  const editor = await vscode.window.showTextDocument(document, { viewColumn, preview: false });
  if (!viewColumn) await lower(vscode.window.tabGroups.activeTabGroup.viewColumn);
  return editor;
}

export async function writePad(editor: vscode.TextEditor, text: string, cursor: number): Promise<void> {
  await editor.edit((builder) => builder.replace(new vscode.Range(0, 0, editor.document.lineCount, 0), text));
  const lines = text.slice(0, cursor).split('\n');
  const position = new vscode.Position(lines.length - 1, lines[lines.length - 1].length);
  editor.selection = new vscode.Selection(position, position);
}

export const closePad = (): Promise<void> => closeUnasked(padTabs);

interface Layout {
  size: number;
  groups?: Layout[];
}

/** Gives most of a group's height to the one above it. */
async function lower(column: number): Promise<void> {
  const layout = await vscode.commands.executeCommand<Layout>('vscode.getEditorLayout');
  let count = 0;
  const visit = (part: Layout, above?: Layout): void => {
    if (part.groups) part.groups.forEach((inner, index) => visit(inner, part.groups![index - 1]));
    else if (++count === column && above && part.size > HEIGHT) {
      above.size += part.size - HEIGHT;
      part.size = HEIGHT;
    }
  };
  visit(layout);
  await run('vscode.setEditorLayout', layout);
}
