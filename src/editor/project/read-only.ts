// Whether a project's file is one not to edit. VS Code would let an extension edit most of these.
import * as vscode from 'vscode';
import { type Excludes, Filter } from '../../features/project/filters';
import { isReadOnly } from '../documents/document';
import { diskOf } from './disk';

function isNamedBy(setting: string, uri: vscode.Uri): boolean {
  const filter = Filter.of(vscode.workspace.getConfiguration('files', uri).get<Excludes>(setting, {}));
  const paths = [vscode.workspace.asRelativePath(uri, false), uri.path.slice(1)];
  return paths.some((path) => filter.leavesOut(path, false, new Set()));
}

export async function isReadOnlyFile(document: vscode.TextDocument): Promise<boolean> {
  const { uri } = document;
  if (isNamedBy('readonlyInclude', uri) && !isNamedBy('readonlyExclude', uri)) return true;
  return (await diskOf(uri).isWriteProtected(uri)) || (await isReadOnly(document));
}
