// One path can be spelled in several ways. As VS Code does, we take case not to count on Windows and macOS. On macOS,
// `é` as one character is also the same as `e` with an accent.
import type { Machine } from '../interaction/ports/project';

type System = Pick<Machine, 'system'>;

const ESCAPE_BEYOND_ASCII = /%[c-f]/i;

export function ignoresCase({ system }: System): boolean {
  return system !== 'linux';
}

/** As VS Code spells a name that it has from the disk. */
export function composed(path: string, { system }: System): string {
  return system === 'mac' ? path.normalize('NFC') : path;
}

/** For a program that compares bytes: with its accents in each form that the disk may have. */
export function bothForms(path: string, { system }: System): string[] {
  return system === 'mac' ? [...new Set([path.normalize('NFC'), path.normalize('NFD')])] : [path];
}

/** The same for all spellings of one path. */
export function pathKey(path: string, machine: System): string {
  return ignoresCase(machine) ? composed(path, machine).toLowerCase() : path;
}

function uriKey(uri: string, machine: System): string {
  return pathKey(ESCAPE_BEYOND_ASCII.test(uri) ? decodeURIComponent(uri) : uri, machine);
}

/** The thing with this URI, or else with another spelling of it. A document keeps the spelling that it was opened by. */
export function findByUri<T extends { uri: string }>(
  things: readonly T[],
  uri: string,
  machine: System,
): T | undefined {
  const exact = things.find((thing) => thing.uri === uri);
  if (exact || !ignoresCase(machine) || !uri.startsWith('file:')) return exact;
  const key = uriKey(uri, machine);
  return things.find((thing) => thing.uri.startsWith('file:') && uriKey(thing.uri, machine) === key);
}
