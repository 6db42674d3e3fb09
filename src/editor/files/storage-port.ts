// The extension's own folders behind the Storage port.
import * as vscode from 'vscode';
import { type Task, wait } from '../../base/task';
import type { Storage, Store } from '../../interaction/ports/storage';
import { localStore } from './local-store';
import { hasNode } from './node';

const { fs } = vscode.workspace;

function* unlessMissing<T>(job: PromiseLike<T>): Task<T | undefined> {
  try {
    return yield* wait(job);
  } catch (error) {
    if ((error as vscode.FileSystemError).code === 'FileNotFound') return undefined;
    throw error;
  }
}

/** For a host with no disk. A browser's storage writes a file in one transaction. */
export function workspaceStore(top: vscode.Uri): Store {
  const at = (path: string): vscode.Uri => vscode.Uri.joinPath(top, path);
  return {
    *list(folder) {
      return (yield* unlessMissing(fs.readDirectory(at(folder))))?.map(([name]) => name) ?? [];
    },
    *read(path) {
      const bytes = yield* unlessMissing(fs.readFile(at(path)));
      return bytes && new TextDecoder().decode(bytes);
    },
    write: (path, text) => wait(fs.writeFile(at(path), new TextEncoder().encode(text))),
    remove: (path) => unlessMissing(fs.delete(at(path), { recursive: true })),
  };
}

type Folders = Pick<vscode.ExtensionContext, 'globalStorageUri' | 'storageUri'>;

export function editorStorage({ globalStorageUri, storageUri = globalStorageUri }: Folders): Storage {
  // In a host with Node these folders are on its own disk, whatever their scheme.
  const storeAt = (uri: vscode.Uri): Store => (hasNode ? localStore(uri.fsPath) : workspaceStore(uri));
  return { global: storeAt(globalStorageUri), workspace: storeAt(storageUri) };
}
