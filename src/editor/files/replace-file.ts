// Writing a local file all at once: a whole new file beside it takes its name.
import type { Stats } from 'fs';
import { node } from './node';
import { temporaryName } from './temporary-files';

const PERMISSION_BITS = 0o7777;

/** The new file must be able to have the old one's owner, and a hard link would stay with the old one. */
export function canReplaceFile(path: string): boolean {
  const fs = node.fs();
  try {
    const real = fs.realpathSync.native(path);
    const { nlink, uid, gid } = fs.statSync(real);
    for (const place of [real, node.path().dirname(real)]) fs.accessSync(place, fs.constants.W_OK);
    const user = process.geteuid?.();
    return nlink === 1 && (!user || (uid === user && process.getgroups!().includes(gid)));
  } catch {
    return false;
  }
}

async function writeNew(path: string, bytes: Uint8Array, like?: Stats): Promise<void> {
  const file = await node.fs().promises.open(path, 'wx', 0o600);
  try {
    await file.writeFile(bytes);
    if (like) {
      const { uid, gid } = await file.stat();
      if (uid !== like.uid || gid !== like.gid) await file.chown(like.uid, like.gid);
      await file.chmod(like.mode & PERMISSION_BITS);
    }
    // Otherwise a crash could leave the name on a file whose bytes never reached the disk.
    await file.datasync();
  } finally {
    await file.close();
  }
}

/** False if the file does not hold `expected`. Without `expected`, it need not exist. */
export async function replaceFile(path: string, bytes: Uint8Array, expected?: Uint8Array): Promise<boolean> {
  const fs = node.fs();
  const { dirname, join } = node.path();
  const real = expected ? fs.realpathSync.native(path) : path;
  const temporary = join(dirname(real), temporaryName());
  try {
    await writeNew(temporary, bytes, expected && fs.statSync(real));
    // Nothing may come between the comparison and the renaming, so neither waits.
    if (expected && !fs.readFileSync(real).equals(expected)) return false;
    fs.renameSync(temporary, real);
    return true;
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
