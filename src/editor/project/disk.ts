// Listing and reading files. Each call of `workspace.fs` is a trip to the window, which makes a search several times
// slower, and it does not tell a file's permissions. So local files go through Node, in a host that has it.
import * as vscode from 'vscode';
import { lazy } from '../../base/lazy';
import { letOthersRun } from '../../base/task';
import type { Entry } from '../../features/project/walk';

export interface Disk {
  /** How many files are best read at a time. */
  batch: number;
  list(uri: vscode.Uri): Promise<Entry[]>;
  /** Of a file with more than `most` bytes, it may give only the start. */
  read(uri: vscode.Uri, most?: number): Promise<{ bytes: Uint8Array; size: number }>;
  isWriteProtected(uri: vscode.Uri): Promise<boolean>;
}

const { FileType } = vscode;
const OWNER_MAY_WRITE = 0o200;
const SMALL_FILE = 2 ** 18;
const SLICE_MILLISECONDS = 4;

const ignore = (): void => undefined;

const workspaceDisk: Disk = {
  // Sent a thousand at a time, the trips cost a third as much.
  batch: 1024,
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
  let turn: Promise<unknown> = Promise.resolve();
  let sliceEnd = 0;
  /** What is left of the memory that small files share: making some for each costs more than reading it. */
  let room = new Uint8Array();

  /** A small file is read on the spot: handing each step to another thread would cost more than the step. */
  async function readInTurn(path: string, most: number): ReturnType<Disk['read']> {
    if (performance.now() > sliceEnd) {
      await letOthersRun();
      sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
    // Opening a named pipe would otherwise wait for a writer.
    const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    try {
      if (room.length <= SMALL_FILE) room = new Uint8Array(4 * SMALL_FILE);
      const { size } = fs.fstatSync(descriptor);
      if (size > SMALL_FILE && size <= most) return { bytes: await fs.promises.readFile(path), size };
      const bytes = room.subarray(0, fs.readSync(descriptor, room, 0, Math.min(size, SMALL_FILE), null));
      room = room.subarray(bytes.length);
      return { bytes, size };
    } finally {
      fs.closeSync(descriptor);
    }
  }

  return {
    batch: 32,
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
      const reading = turn.then(() => readInTurn(fsPath, most));
      turn = reading.then(ignore, ignore);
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
