// Where things are, and how a script starts.
import os from 'node:os';
import path from 'node:path';

/** A path inside the checkout. */
export const inProject = (...parts: string[]): string => path.resolve(__dirname, '../..', ...parts);

/** A path inside the user's cache folder, which holds what is too large to install once for each checkout. */
export function inCache(...parts: string[]): string {
  const caches = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || path.join(os.homedir(), '.cache');
  return path.join(process.env.EMACS_SEARCH_CACHE || path.join(caches, 'emacs-search'), ...parts);
}

/** Runs a script's body. A failure ends the process with its message. */
export function script(main: () => Promise<void> | void): void {
  Promise.resolve()
    .then(main)
    .catch((error: Error) => {
      console.error(error.message);
      process.exit(1);
    });
}
