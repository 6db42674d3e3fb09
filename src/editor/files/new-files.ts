// Writing a new file so that its bytes outlast a crash. Only then may it take another's name.
import type { Stats } from 'fs';
import type { FileHandle } from 'fs/promises';
import { node } from './node';

const PERMISSION_BITS = 0o7777;

/** The file that a new one is to take after. */
export interface Model {
  path: string;
  stats: Stats;
}

export async function writeNew(
  path: string,
  bytes: Uint8Array,
  model: Model | undefined,
  platform: string,
): Promise<void> {
  const { constants, promises } = node.fs();
  if (platform === 'darwin') {
    const flags = constants.O_WRONLY | constants.O_CREAT | constants.O_EXCL | constants.O_SYNC;
    return flushedWithOthers(
      path,
      using(path, flags, (file) => fill(file, bytes, model)),
    );
  }
  // Node cannot read or set attributes such as Hidden, but Windows gives them to a copy.
  const isCopy = platform === 'win32' && model !== undefined;
  if (isCopy) await promises.copyFile(model.path, path, constants.COPYFILE_EXCL);
  await using(path, isCopy ? 'r+' : 'wx', async (file) => {
    if (isCopy) await file.truncate();
    await fill(file, bytes, model);
    await file.datasync();
  });
}

async function using<T>(path: string, flags: string | number, job: (file: FileHandle) => Promise<T>): Promise<T> {
  const file = await node.fs().promises.open(path, flags, 0o600);
  try {
    return await job(file);
  } finally {
    await file.close();
  }
}

/** Gives the number of the file's drive. */
async function fill(file: FileHandle, bytes: Uint8Array, model?: Model): Promise<number> {
  await file.writeFile(bytes);
  const { uid, gid, dev } = await file.stat();
  if (!model) return dev;
  const { stats } = model;
  if (uid !== stats.uid || gid !== stats.gid) await file.chown(stats.uid, stats.gid);
  await file.chmod(stats.mode & PERMISSION_BITS);
  return dev;
}

/** The files that are being written at one time, and the flush of each drive that they are on. */
interface Group {
  writes: Promise<unknown>[];
  flushes: Map<number, Promise<void>>;
}

/** The one that a new file can still join. */
let group: Group | undefined;

/**
 * On macOS `O_SYNC` hands the bytes to the drive, and `datasync` has the drive store all that it has been handed, which
 * is slow. So files that are written together share one.
 */
async function flushedWithOthers(path: string, writing: Promise<number>): Promise<void> {
  const own: Group = (group ??= { writes: [], flushes: new Map() });
  own.writes.push(writing);
  const drive = await writing;
  if (group === own) group = undefined;
  await Promise.allSettled(own.writes);
  if (!own.flushes.has(drive))
    own.flushes.set(
      drive,
      using(path, 'r', (file) => file.datasync()),
    );
  await own.flushes.get(drive);
}
