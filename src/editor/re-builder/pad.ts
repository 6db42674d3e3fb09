// The builder's small editor, and the one file in memory that it shows.
import * as vscode from 'vscode';
import { BUILDER_SCHEME } from '../../commands/re-builder';
import { textTabs } from '../occur/list';
import { run } from '../workbench';

export const PAD_URI = vscode.Uri.from({ scheme: BUILDER_SCHEME, path: '/*RE-Builder*' });

const HEIGHT = 140;
/** It overrules the user's `files.encoding`. */
const BYTE_ORDER_MARK = '\ufeff';

export const isPad = (uri: vscode.Uri | undefined): boolean => uri?.scheme === BUILDER_SCHEME;

function refuse(uri: vscode.Uri): never {
  throw vscode.FileSystemError.NoPermissions(uri);
}

/** An untitled document would ask to be saved when it is closed. A file that we save as it changes never does. */
export class PadFileSystem implements vscode.FileSystemProvider {
  readonly onDidChangeFile = new vscode.EventEmitter<vscode.FileChangeEvent[]>().event;
  readonly createDirectory = refuse;
  readonly delete = refuse;
  readonly rename = refuse;
  private bytes: Uint8Array = new TextEncoder().encode(BYTE_ORDER_MARK);
  private version = 0;

  stat({ path }: vscode.Uri): vscode.FileStat {
    const type = path === '/' ? vscode.FileType.Directory : vscode.FileType.File;
    return { type, ctime: 0, mtime: this.version, size: this.bytes.length };
  }

  readFile(): Uint8Array {
    return this.bytes;
  }

  writeFile(uri: vscode.Uri, bytes: Uint8Array): void {
    if (uri.path !== PAD_URI.path) refuse(uri);
    this.bytes = bytes;
    this.version++;
  }

  readDirectory(): [] {
    return [];
  }

  watch(): vscode.Disposable {
    return new vscode.Disposable(() => undefined);
  }
}

export const padTabs = (): vscode.Tab[] => textTabs(isPad);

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

export async function closePad(): Promise<void> {
  await vscode.workspace.textDocuments.find(({ uri, isDirty }) => isDirty && isPad(uri))?.save();
  await vscode.window.tabGroups.close(padTabs());
}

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
