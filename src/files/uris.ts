// URIs as strings. VS Code's own library spells them, so that equal URIs are equal strings.
import { URI, Utils } from 'vscode-uri';
import type { Machine } from '../interaction/ports/project';
import { pathKey } from './spelling';

/** A single letter before the colon is a drive. */
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** Decoded. */
export function pathOf(uri: string): string {
  return URI.parse(uri).path;
}

/** `path` has `/` between its parts. If it is empty, this is the folder itself. */
export function uriIn(folder: string, path: string): string {
  const uri = URI.parse(folder);
  return path ? uri.with({ path: `${uri.path.replace(/\/$/, '')}/${path}` }).toString() : folder;
}

/** The way from `folder` down to `uri`, if there is one. With `machine`, `uri` may spell the folder in another way. */
export function pathFrom(folder: string, uri: string, machine?: Machine): string | undefined {
  const [above, below] = [URI.parse(folder), URI.parse(uri)];
  if (above.scheme !== below.scheme || above.authority !== below.authority) return undefined;
  const start = above.path.replace(/\/?$/, '/');
  if (`${below.path}/`.startsWith(start)) return below.path.slice(start.length);
  if (!machine) return undefined;
  const [parts, depth] = [below.path.split('/'), start.split('/').length - 1];
  const isBelow = pathKey(`${parts.slice(0, depth).join('/')}/`, machine) === pathKey(start, machine);
  return isBelow ? parts.slice(depth).join('/') : undefined;
}

/** The top folder is its own parent. */
export function parentOf(uri: string): string {
  return Utils.dirname(URI.parse(uri)).toString();
}

export function lastPart(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The full path that `resolveUri` takes back to `uri`. */
export function fullPathOf(uri: string, { system }: Machine): string {
  const { scheme, authority, path } = URI.parse(uri);
  if (system !== 'windows' || scheme !== 'file') return path;
  return (authority ? `//${authority}${path}` : path.slice(1)).replaceAll('/', '\\');
}

/** What the user means by `name`: a URI, a full path, a path from `~`, or one from `folder`. */
export function resolveUri(name: string, folder: string, { system, home }: Machine): string {
  const from = (base: URI, path = '.'): string => Utils.resolvePath(base, path).toString();
  if (HAS_SCHEME.test(name)) return from(URI.parse(name));
  const path = system === 'windows' ? name.replaceAll('\\', '/') : name;
  // A drive or a server is not that of `folder`, which may be on another server.
  if (system === 'windows' && /^([a-z]:|\/\/)/i.test(path)) return from(URI.file(path));
  return home && /^~(\/|$)/.test(path) ? from(URI.parse(home), `.${path.slice(1)}`) : from(URI.parse(folder), path);
}
