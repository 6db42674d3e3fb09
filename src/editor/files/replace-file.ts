// Writing a local file all at once: a whole new file beside it takes its name.
import { pause } from '../../base/task';
import { writeNew } from './new-files';
import { node } from './node';
import { temporaryName } from './temporary-files';

/** A Linux file seen from Windows, which can neither read its mode nor give it to another. */
const IN_WSL = /^\\\\(wsl\.localhost|wsl\$)\\/i;
/** What Windows says while a virus scanner or an indexer has the file open. VS Code tries again for as long. */
const IN_USE = ['EPERM', 'EACCES', 'EBUSY'];
const PATIENCE_MILLISECONDS = 60_000;
const LONGEST_PAUSE_MILLISECONDS = 100;

/** Node tries again by itself, but only with `recursive`. */
export const REMOVAL = { recursive: true, force: true, maxRetries: 5 };

/** The new file must be able to have the old one's owner, and a hard link would stay with the old one. */
export function canReplaceFile(path: string): boolean {
  const fs = node.fs();
  try {
    const real = fs.realpathSync.native(path);
    if (IN_WSL.test(path) || IN_WSL.test(real)) return false;
    const { nlink, uid, gid } = fs.statSync(real);
    for (const place of [real, node.path().dirname(real)]) fs.accessSync(place, fs.constants.W_OK);
    const user = process.geteuid?.();
    return nlink === 1 && (!user || (uid === user && process.getgroups!().includes(gid)));
  } catch {
    return false;
  }
}

/** False if the file does not hold `expected`. Without `expected`, it need not exist. */
export async function replaceFile(
  path: string,
  bytes: Uint8Array,
  expected?: Uint8Array,
  platform: string = process.platform,
): Promise<boolean> {
  const fs = node.fs();
  const { dirname, join } = node.path();
  const real = expected ? fs.realpathSync.native(path) : path;
  const temporary = join(dirname(real), temporaryName());
  function rename(): boolean {
    // Nothing may come between the comparison and the renaming, so neither waits.
    if (expected && !fs.readFileSync(real).equals(expected)) return false;
    fs.renameSync(temporary, real);
    return true;
  }
  try {
    await writeNew(temporary, bytes, expected && { path: real, stats: fs.statSync(real) }, platform);
    return platform === 'win32' ? await onceFree(rename) : rename();
  } finally {
    if (fs.existsSync(temporary)) await fs.promises.rm(temporary, REMOVAL);
  }
}

async function onceFree<T>(job: () => T): Promise<T> {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (let tries = 1; ; tries++) {
    try {
      return job();
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      if (Date.now() > deadline)
        throw new Error('another program has it open, or there is no permission to replace it');
    }
    await pause(Math.min(10 * tries, LONGEST_PAUSE_MILLISECONDS));
  }
}
