// URIs as strings, spelled as VS Code spells them, so that equal URIs are equal strings.
import type { Machine } from '../interaction/ports/project';

/** The scheme with its authority, the path, and the query and fragment. */
const PARTS = /^([a-z][a-z\d+.-]+:(?:\/\/[^/?#]*)?)([^?#]*)(.*)$/is;

function encodePath(path: string): string {
  const percent = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return encodeURIComponent(path)
    .replace(/[!'()*]/g, percent)
    .replaceAll('%2F', '/');
}

/** Decoded. A `%` that starts no escape stands for itself. */
export function pathOf(uri: string): string {
  const path = PARTS.exec(uri)![2];
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function withPath(uri: string, path: string): string {
  const [, head, , tail] = PARTS.exec(uri)!;
  const lowerDrive = path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase());
  return (head === 'file:' ? 'file://' : head) + encodePath(lowerDrive) + tail;
}

/** `path` has `/` between its parts. If it is empty, this is the folder itself. */
export function uriIn(folder: string, path: string): string {
  const [, head, above, tail] = PARTS.exec(folder)!;
  return path ? `${head}${above.replace(/\/$/, '')}/${encodePath(path)}${tail}` : folder;
}

/** The way from `folder` down to `uri`, if there is one. */
export function pathFrom(folder: string, uri: string): string | undefined {
  if (PARTS.exec(folder)![1] !== PARTS.exec(uri)?.[1]) return undefined;
  const [above, path] = [pathOf(folder).replace(/\/$/, ''), pathOf(uri)];
  return `${path}/`.startsWith(`${above}/`) ? path.slice(above.length + 1) : undefined;
}

/** The top folder is its own parent. */
export function parentOf(uri: string): string {
  return withPath(uri, pathOf(uri).replace(/\/[^/]*\/?$/, '') || '/');
}

export function lastPart(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** What the user means by `name`: a URI, a full path, a path from `~`, or one from `folder`. */
export function resolveUri(name: string, folder: string, { system, home }: Machine): string {
  if (PARTS.test(name)) return withPath(name, normalized(pathOf(name)));
  const path = system === 'windows' ? name.replaceAll('\\', '/').replace(/^[a-z]:/i, '/$&') : name;
  if (home && /^~(\/|$)/.test(path)) return withPath(home, normalized(pathOf(home) + path.slice(1)));
  return withPath(folder, normalized(path.startsWith('/') ? path : `${pathOf(folder)}/${path}`));
}

function normalized(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return `/${parts.join('/')}`;
}
