// The workspace's files, for `multi-isearch-files`.
import * as vscode from 'vscode';
import { EmacsError } from '../../base/errors';
import { type Task, wait } from '../../base/task';
import type { Buffer } from '../../buffer/buffer';
import type { Files } from '../../isearch/host';
import type { Services } from '../services';

/** With several folders in the workspace, a path starts with its folder's name. */
function uriOf(path: string): vscode.Uri {
  const folders = vscode.workspace.workspaceFolders ?? [];
  if (folders.length === 0 || /^([a-z]:)?[\\/]/i.test(path)) return vscode.Uri.file(path);
  const named = folders.length > 1 ? folders.find(({ name }) => path.startsWith(`${name}/`)) : undefined;
  return vscode.Uri.joinPath((named ?? folders[0]).uri, path.slice(named ? named.name.length + 1 : 0));
}

export class WorkspaceFiles implements Files {
  constructor(private readonly services: Services) {}

  *list(glob: string): Task<string[]> {
    const uris = yield* wait(vscode.workspace.findFiles(glob));
    return uris.map((uri) => vscode.workspace.asRelativePath(uri)).sort();
  }

  *visit(path: string): Task<Buffer> {
    const { documents, settings } = this.services;
    const refuse = (cause: Error): never => {
      throw new EmacsError('file-error', `Cannot read ${path}: ${cause.message.replace(/^.*Detail: /s, '')}`);
    };
    const document = yield* wait(vscode.workspace.openTextDocument(uriOf(path)).then(undefined, refuse));
    const { buffer } = documents.of(document);
    settings.applyTo(buffer, document);
    return buffer;
  }
}
