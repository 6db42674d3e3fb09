import type { Extension } from './extensions';

export const VIRTUAL_FOLDER = 'memory:/';

/** A folder of two files that exists in memory alone, as a remote repository's does. */
export const virtualFolder: Extension = {
  name: 'virtual-folder',
  activate: ({ EventEmitter, FileSystemError, FileType, workspace }) => {
    const files = new Map([
      ['/a.txt', Buffer.from('one foo\ntwo foo\n')],
      ['/b.txt', Buffer.from('three foo\n')],
    ]);
    const read = (path: string): Buffer => {
      if (!files.has(path)) throw FileSystemError.FileNotFound(path);
      return files.get(path)!;
    };
    const refuse = (): never => {
      throw FileSystemError.NoPermissions();
    };
    workspace.registerFileSystemProvider('memory', {
      onDidChangeFile: new EventEmitter<never>().event,
      watch: () => ({ dispose() {} }),
      stat: ({ path }) => ({
        ...(path === '/' ? { type: FileType.Directory, size: 0 } : { type: FileType.File, size: read(path).length }),
        ctime: 0,
        mtime: 0,
      }),
      readDirectory: () => [...files.keys()].map((path) => [path.slice(1), FileType.File]),
      readFile: ({ path }) => read(path),
      writeFile: ({ path }, content) => void files.set(path, Buffer.from(content)),
      createDirectory: refuse,
      delete: refuse,
      rename: refuse,
    });
  },
};
