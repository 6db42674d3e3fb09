// The Files port on the extension host's own disk. Each call of `workspace.fs` is a trip to the window, and it tells
// nothing of permissions and links. Small jobs are done on the spot, which costs less than handing them to a thread.
import type { BigIntStats, Dirent, Stats } from 'fs';
import { type Task, wait } from '../../base/task';
import { FileError, type FileKind, type Files, type FolderEntry } from '../../interaction/ports/files';
import { node } from './node';
import { canReplaceFile, replaceFile } from './replace-file';
import { findRipgrep, startRipgrep } from './ripgrep';
import { HOST_ID, isRunning, removeLeftovers } from './temporary-files';

export interface LocalHost {
  pathOf(uri: string): string;
  uriOf(path: string): string;
  /** Folders in which to look for ripgrep, before those of the PATH. */
  ripgrepPlaces: readonly string[];
}

const LARGEST_READ_AT_ONCE = 2 ** 20;
const OWNER_MAY_WRITE = 0o200n;
const ERROR_KINDS: Record<string, FileError['kind']> = {
  ENOENT: 'missing',
  ENOTDIR: 'missing',
  EACCES: 'forbidden',
  EPERM: 'forbidden',
};

function* onDisk<T>(job: () => T | Promise<T>): Task<T> {
  yield;
  try {
    const result = job();
    return result instanceof Promise ? yield* wait(result) : result;
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new FileError(ERROR_KINDS[code] ?? 'other', message.replace(/^E[A-Z]+: ([^,]*),.*/s, '$1'));
  }
}

function kindOf(entry: Dirent | Stats | BigIntStats): FileKind {
  return entry.isDirectory() ? 'folder' : entry.isFile() ? 'file' : 'other';
}

/** A drive that has no ids gives every file 0, or on Windows all ones. */
export function idOf({ dev, ino }: Pick<BigIntStats, 'dev' | 'ino'>): string | undefined {
  return ino === 0n || BigInt.asIntN(64, ino) === -1n ? undefined : `${dev} ${ino}`;
}

function entryIn(folder: string, entry: Dirent): FolderEntry {
  const isLink = entry.isSymbolicLink();
  try {
    return { name: entry.name, isLink, kind: kindOf(isLink ? node.fs().statSync(`${folder}/${entry.name}`) : entry) };
  } catch {
    // The link leads nowhere.
    return { name: entry.name, isLink, kind: 'other' };
  }
}

function readFile(path: string, most = Infinity): Uint8Array | Promise<Uint8Array> {
  const fs = node.fs();
  // Opening a named pipe would otherwise wait for a writer.
  const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    if (most === Infinity) {
      const isLarge = fs.fstatSync(descriptor).size > LARGEST_READ_AT_ONCE;
      return isLarge ? fs.promises.readFile(path) : fs.readFileSync(descriptor);
    }
    const bytes = new Uint8Array(most);
    return bytes.subarray(0, fs.readSync(descriptor, bytes));
  } finally {
    fs.closeSync(descriptor);
  }
}

export function localFiles({ pathOf, uriOf, ripgrepPlaces }: LocalHost): Files {
  const fs = node.fs();
  let program: string | undefined;
  return {
    *stat(uri) {
      const stats = yield* onDisk(() => fs.statSync(pathOf(uri), { bigint: true }));
      return {
        kind: kindOf(stats),
        size: Number(stats.size),
        times: `${stats.birthtimeNs} ${stats.mtimeNs}`,
        isReadOnly: !(stats.mode & OWNER_MAY_WRITE),
        id: idOf(stats),
      };
    },
    list(uri) {
      const folder = pathOf(uri);
      return onDisk(() => fs.readdirSync(folder, { withFileTypes: true }).map((entry) => entryIn(folder, entry)));
    },
    read: (uri) => onDisk(() => readFile(pathOf(uri))),
    readStart: (uri, count) => onDisk(() => readFile(pathOf(uri), count)),
    realUri: (uri) => onDisk(() => uriOf(fs.realpathSync.native(pathOf(uri)))),
    canReplace: (uri) => onDisk(() => canReplaceFile(pathOf(uri))),
    replace: (uri, expected, bytes) => onDisk(() => replaceFile(pathOf(uri), bytes, expected)),
    hostId: HOST_ID,
    *cleanUpAfter(hostId, folders) {
      if (isRunning(hostId)) return false;
      for (const folder of folders) yield* onDisk(() => removeLeftovers(pathOf(folder)));
      return true;
    },
    ripgrep(folder, args) {
      program ??= findRipgrep(ripgrepPlaces);
      return program ? startRipgrep(program, pathOf(folder), args) : undefined;
    },
  };
}
