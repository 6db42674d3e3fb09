// VS Code behind the Files port: Node for local files where there is Node, and `workspace.fs` for all others.
import * as vscode from 'vscode';
import { lazy } from '../../base/lazy';
import { type Task, wait } from '../../base/task';
import { FileError, type FileKind, type Files } from '../../interaction/ports/files';
import { ripgrepPlaces } from '../undocumented';
import { localFiles } from './local-files';
import { hasNode } from './node';
import { HOST_ID } from './temporary-files';

const ERROR_KINDS: Record<string, FileError['kind']> = {
  FileNotFound: 'missing',
  FileNotADirectory: 'missing',
  NoPermissions: 'forbidden',
};

function* ask<T>(method: (uri: vscode.Uri) => PromiseLike<T>, uri: string): Task<T> {
  try {
    return yield* wait(method(vscode.Uri.parse(uri)));
  } catch (error) {
    const { code, message } = error as vscode.FileSystemError;
    throw new FileError(ERROR_KINDS[code] ?? 'other', message.split('\n')[0]);
  }
}

function kindOf(type: vscode.FileType): FileKind {
  return type & vscode.FileType.Directory ? 'folder' : type & vscode.FileType.File ? 'file' : 'other';
}

const workspaceFiles: Files = {
  *stat(uri) {
    const { type, size, ctime, mtime, permissions = 0 } = yield* ask(vscode.workspace.fs.stat, uri);
    const isReadOnly = Boolean(permissions & vscode.FilePermission.Readonly);
    return { kind: kindOf(type), size, times: `${ctime} ${mtime}`, isReadOnly };
  },
  *list(uri) {
    return (yield* ask(vscode.workspace.fs.readDirectory, uri)).map(([name, type]) => ({
      name,
      kind: kindOf(type),
      isLink: Boolean(type & vscode.FileType.SymbolicLink),
    }));
  },
  read: (uri) => ask(vscode.workspace.fs.readFile, uri),
  *readStart() {
    return undefined;
  },
  *realUri(uri) {
    return uri;
  },
  // `workspace.fs` promises nothing of a write that is cut short.
  *canReplace() {
    return false;
  },
  *replace() {
    throw new FileError('other', 'its file system cannot write a file all at once');
  },
  hostId: HOST_ID,
  *cleanUpAfter() {
    return false;
  },
  ripgrep: () => undefined,
};

export function editorFiles(): Files {
  const local = lazy(() =>
    localFiles({
      pathOf: (uri) => vscode.Uri.parse(uri).fsPath,
      uriOf: (path) => vscode.Uri.file(path).toString(),
      ripgrepPlaces: ripgrepPlaces(process.platform, process.arch),
    }),
  );
  const at = (uri: string): Files => (hasNode && uri.startsWith('file:') ? local() : workspaceFiles);
  return {
    stat: (uri) => at(uri).stat(uri),
    list: (uri) => at(uri).list(uri),
    read: (uri) => at(uri).read(uri),
    readStart: (uri, count) => at(uri).readStart(uri, count),
    realUri: (uri) => at(uri).realUri(uri),
    canReplace: (uri) => at(uri).canReplace(uri),
    replace: (uri, expected, bytes) => at(uri).replace(uri, expected, bytes),
    hostId: HOST_ID,
    cleanUpAfter: (hostId, folders) => at('file:').cleanUpAfter(hostId, folders),
    ripgrep: (folder, args) => at(folder).ripgrep(folder, args),
  };
}
