// The files in memory as a file system of the editor's, such as a remote repository has. It runs in the extension host.
import * as vscode from 'vscode';
import { runToEnd } from '../../../src/base/task';
import { FileError, type FileKind } from '../../../src/interaction/ports/files';
import { MemoryFiles } from '../../support/memory-files';

const { FileSystemError, FileType } = vscode;
const TYPES: Record<FileKind, number> = { file: FileType.File, folder: FileType.Directory, other: FileType.Unknown };

function translated<T>(uri: vscode.Uri, job: (uri: string) => T): T {
  try {
    return job(uri.toString());
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    throw error.kind === 'missing' ? FileSystemError.FileNotFound(uri) : FileSystemError.NoPermissions(uri);
  }
}

function refuse(): never {
  throw FileSystemError.NoPermissions();
}

export function serveFiles(scheme: string, files: MemoryFiles): vscode.Disposable {
  const provider: vscode.FileSystemProvider = {
    onDidChangeFile: new vscode.EventEmitter<never>().event,
    watch: () => ({ dispose() {} }),
    stat(uri) {
      const { kind, size, id, isReadOnly } = translated(uri, (at) => runToEnd(files.stat(at)));
      return {
        type: TYPES[kind],
        size,
        ctime: Number(id),
        mtime: 0,
        permissions: isReadOnly ? vscode.FilePermission.Readonly : undefined,
      };
    },
    readDirectory: (uri) =>
      translated(uri, (at) => runToEnd(files.list(at))).map(({ name, kind, isLink }) => [
        name,
        TYPES[kind] | (isLink ? FileType.SymbolicLink : 0),
      ]),
    readFile: (uri) => translated(uri, (at) => files.bytesOf(at)),
    writeFile: (uri, bytes) => files.write(uri.toString(), bytes),
    createDirectory: refuse,
    delete: refuse,
    rename: refuse,
  };
  return vscode.workspace.registerFileSystemProvider(scheme, provider, { isCaseSensitive: true });
}

/** As the extension `virtualFolder`. */
export function activate(): void {
  const files = new MemoryFiles('memory:/');
  files.write('a.txt', 'one foo\ntwo foo\n');
  files.write('b.txt', 'three foo\n');
  files.write('c.txt', Buffer.from('caf\xe9 foo\n', 'latin1'));
  files.write('.gitignore', 'ignored.txt\n');
  files.write('ignored.txt', 'foo\n');
  serveFiles('memory', files);
}
