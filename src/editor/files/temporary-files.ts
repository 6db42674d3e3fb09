// The files that are written beside others to take their names. Each says whose it is, so that one which a crash has
// left can be told from one that another window is writing.
import { node } from './node';

const NAME = /^\.emacs-search-(\d+-\w+)-\d+\.tmp$/;

/** The process id comes first. The rest tells this host from an earlier one that had the same. */
export const HOST_ID = `${globalThis.process?.pid ?? 0}-${Date.now().toString(36)}`;

let made = 0;

export function temporaryName(): string {
  return `.emacs-search-${HOST_ID}-${++made}.tmp`;
}

export function isTemporary(name: string): boolean {
  return NAME.test(name);
}

export function isRunning(hostId: string): boolean {
  const pid = parseInt(hostId, 10);
  if (!pid || pid === process.pid) return hostId === HOST_ID;
  try {
    // Signal 0 only asks whether the process is there.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function removeLeftovers(folder: string): void {
  const fs = node.fs();
  for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : []) {
    const hostId = NAME.exec(name)?.[1];
    if (hostId && !isRunning(hostId)) fs.rmSync(node.path().join(folder, name), { force: true });
  }
}
