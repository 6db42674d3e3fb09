// Whether a project's file is one not to edit. VS Code would let an extension edit most of these.
import * as vscode from 'vscode';
import { type Excludes, Filter } from '../../lines/project/filters';
import { isReadOnly } from '../documents/documents';

const OWNER_MAY_WRITE = 0o200;

/** `workspace.fs` does not tell a local file's permissions. The web host has no local files, and no Node. */
async function isWriteProtected(uri: vscode.Uri): Promise<boolean> {
  const fs = uri.scheme === 'file' ? globalThis.process?.getBuiltinModule?.('fs') : undefined;
  const stat = await fs?.promises.stat(uri.fsPath).catch(() => undefined);
  return stat !== undefined && !(stat.mode & OWNER_MAY_WRITE);
}

function isNamedBy(setting: string, uri: vscode.Uri): boolean {
  const filter = Filter.of(vscode.workspace.getConfiguration('files', uri).get<Excludes>(setting, {}));
  const paths = [vscode.workspace.asRelativePath(uri, false), uri.path.slice(1)];
  return paths.some((path) => filter.leavesOut(path, false, new Set()));
}

export async function isReadOnlyFile(document: vscode.TextDocument): Promise<boolean> {
  const { uri } = document;
  if (isNamedBy('readonlyInclude', uri) && !isNamedBy('readonlyExclude', uri)) return true;
  return (await isWriteProtected(uri)) || (await isReadOnly(document));
}
