// Listing and reading files. Each call of `workspace.fs` is a trip to the window, which makes a search several times
// slower, and it does not tell a file's permissions. So local files go through Node, in a host that has it.
import * as vscode from 'vscode';
import { lazy } from '../../characters/tables';
import type { Entry } from '../../lines/project/walk';

export interface Disk {
  list(uri: vscode.Uri): Promise<Entry[]>;
  /** Of a file with more than `most` bytes, it may give only the start. */
  read(uri: vscode.Uri, most?: number): Promise<{ bytes: Uint8Array; size: number }>;
  isWriteProtected(uri: vscode.Uri): Promise<boolean>;
}

const { FileType } = vscode;
const OWNER_MAY_WRITE = 0o200;
const OPEN_AT_ONCE = 16;
const START_BYTES = 8192;

const workspaceDisk: Disk = {
  async list(uri) {
    return (await vscode.workspace.fs.readDirectory(uri)).map(([name, type]) => ({
      name,
      kind: type & FileType.Directory ? 'folder' : type & FileType.File ? 'file' : 'other',
      isLink: Boolean(type & FileType.SymbolicLink),
    }));
  },
  async read(uri) {
    const bytes = await vscode.workspace.fs.readFile(uri);
    return { bytes, size: bytes.length };
  },
  isWriteProtected: async () => false,
};

const localDisk = lazy((): Disk => {
  const fs = globalThis.process?.getBuiltinModule?.('fs');
  if (!fs) return workspaceDisk;
  // These cost half as much as `fs.promises`.
  const { promisify } = process.getBuiltinModule('util');
  const [open, fstat, read, close] = [promisify(fs.open), promisify(fs.fstat), promisify(fs.read), promisify(fs.close)];
  const lanes: Promise<unknown>[] = Array(OPEN_AT_ONCE).fill(Promise.resolve());

  async function readNow(path: string, most: number): ReturnType<Disk['read']> {
    const descriptor = await open(path, 'r');
    try {
      const { size } = await fstat(descriptor);
      const bytes = new Uint8Array(size > most ? START_BYTES : size);
      let filled = 0;
      for (let bytesRead = 1; bytesRead > 0 && filled < bytes.length; filled += bytesRead) {
        ({ bytesRead } = await read(descriptor, bytes, filled, bytes.length - filled, filled));
      }
      return { bytes: bytes.subarray(0, filled), size };
    } finally {
      await close(descriptor);
    }
  }

  return {
    async list({ fsPath }) {
      const entries = (await fs.promises.readdir(fsPath, { withFileTypes: true })).map(
        async (entry): Promise<Entry> => {
          const isLink = entry.isSymbolicLink();
          const target = isLink ? await fs.promises.stat(`${fsPath}/${entry.name}`).catch(() => entry) : entry;
          return {
            name: entry.name,
            kind: target.isDirectory() ? 'folder' : target.isFile() ? 'file' : 'other',
            isLink,
          };
        },
      );
      return Promise.all(entries);
    },
    read({ fsPath }, most = Infinity) {
      const reading = lanes.shift()!.then(() => readNow(fsPath, most));
      lanes.push(
        reading.then(
          () => undefined,
          () => undefined,
        ),
      );
      return reading;
    },
    isWriteProtected: ({ fsPath }) =>
      fs.promises.stat(fsPath).then(
        ({ mode }) => !(mode & OWNER_MAY_WRITE),
        () => false,
      ),
  };
});

export function diskOf({ scheme }: vscode.Uri): Disk {
  return scheme === 'file' ? localDisk() : workspaceDisk;
}
