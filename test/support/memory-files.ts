// The Files port in memory, and the disk of the documents in memory. test/contracts/files.ts holds it to the real ones.
import type { Task } from '../../src/base/task';
import { pathKey } from '../../src/files/spelling';
import { FileError, type Files, type FileStat, type FolderEntry } from '../../src/interaction/ports/files';
import type { Machine } from '../../src/interaction/ports/project';

export const WORKSPACE = 'file:///workspace/';

interface File {
  kind: 'file';
  bytes: Uint8Array;
  links: number;
  writes?: number;
}

interface Folder {
  kind: 'folder';
  entries: Map<string, Node>;
}

type Found = (File | Folder) & { id: number; access: 'all' | 'read' | 'none' };
type Node = Found | { kind: 'link'; target: string };

const MOST_LINKS = 40;

const encodePart = (part: string) =>
  encodeURIComponent(part).replace(/[!'()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);

/** The methods that are no Tasks set a test up. They take URIs, or paths from the workspace folder. */
export class MemoryFiles implements Files {
  /** What has been read whole, by URI. */
  readonly reads: string[] = [];
  /** Runs before each `replace`, and may throw or change files. */
  onReplace?: (uri: string) => void;
  hostId = '1-a';
  /** Whose rules say which spellings are one name. */
  system: Machine['system'] = 'linux';
  private ids = 0;
  private readonly top = this.newFolder();

  constructor(readonly workspace = WORKSPACE) {
    this.folderAt(this.partsOf(''));
  }

  uriOf(name: string) {
    return this.uriFrom(this.partsOf(name));
  }

  write(name: string, contents: string | Uint8Array) {
    const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : Uint8Array.from(contents);
    const old = this.find(this.partsOf(name))?.node;
    if (old?.kind === 'file') Object.assign(old, { bytes, writes: (old.writes ?? 0) + 1 });
    else this.put(name, { kind: 'file', bytes, links: 1, id: ++this.ids, access: 'all' });
  }

  /** `target` is a path from the link's folder. */
  symlink(name: string, target: string) {
    this.put(name, { kind: 'link', target });
  }

  hardLink(name: string, existing: string) {
    const file = this.fileAt(existing);
    file.links++;
    this.put(name, file);
  }

  remove(name: string) {
    const parts = this.partsOf(name);
    this.folderAt(parts.slice(0, -1)).entries.delete(parts.at(-1)!);
  }

  allow(name: string, access: Found['access']) {
    this.nodeAt(name).access = access;
  }

  isReadOnly(name: string) {
    return (this.find(this.partsOf(name))?.node.access ?? 'all') !== 'all';
  }

  bytesOf(name: string) {
    return this.fileAt(name).bytes;
  }

  textOf(name: string) {
    return new TextDecoder().decode(this.bytesOf(name));
  }

  *stat(uri: string): Task<FileStat> {
    const node = this.nodeAt(uri);
    const size = node.kind === 'file' ? node.bytes.length : 0;
    const times = `${node.id} ${node.kind === 'file' ? node.writes : ''}`;
    return { kind: node.kind, size, times, id: `${node.id}`, isReadOnly: node.access !== 'all' };
  }

  *list(uri: string): Task<FolderEntry[]> {
    const folder = this.readable(uri);
    if (folder.kind !== 'folder') throw new FileError('missing', `${uri} is not a folder`);
    return [...folder.entries].map(([name, { kind }]) => ({
      name,
      kind: this.find([...this.partsOf(uri), name])?.node.kind ?? 'other',
      isLink: kind === 'link',
    }));
  }

  *read(uri: string): Task<Uint8Array> {
    yield;
    this.reads.push(uri);
    return this.bytesOf(uri);
  }

  *readStart(uri: string, count: number): Task<Uint8Array | undefined> {
    return this.bytesOf(uri).subarray(0, count);
  }

  *realUri(uri: string): Task<string> {
    this.nodeAt(uri);
    return this.uriFrom(this.find(this.partsOf(uri))!.parts);
  }

  *canReplace(uri: string): Task<boolean> {
    const node = this.find(this.partsOf(uri))?.node;
    return node?.kind === 'file' && node.links === 1 && node.access === 'all';
  }

  *replace(uri: string, expected: Uint8Array, bytes: Uint8Array): Task<boolean> {
    this.onReplace?.(uri);
    const isExpected = Buffer.compare(this.bytesOf(uri), expected) === 0;
    if (isExpected) this.write(uri, bytes);
    return isExpected;
  }

  *cleanUpAfter(hostId: string, folders: readonly string[]): Task<boolean> {
    if (hostId === this.hostId) return false;
    for (const folder of folders) {
      const node = this.find(this.partsOf(folder))?.node;
      for (const name of node?.kind === 'folder' ? node.entries.keys() : []) {
        if (name.startsWith(`.emacs-search-${hostId}-`)) this.remove(`${folder}/${name}`);
      }
    }
    return true;
  }

  ripgrep(): undefined {
    return undefined;
  }

  private partsOf(name: string): string[] {
    const isUri = /^[\w-]+:\//.test(name);
    const path = decodeURIComponent((isUri ? name : this.workspace).replace(/^[\w-]+:/, ''));
    return (isUri ? path : `${path}/${name}`).split('/').filter(Boolean);
  }

  private uriFrom(parts: string[]) {
    return `${/^[\w-]+:(\/\/)?/.exec(this.workspace)![0]}/${parts.map(encodePart).join('/')}`;
  }

  /** Follows links, and gives the path without them. */
  private find(wanted: string[]): { node: Found; parts: string[] } | undefined {
    const trail: [string, Found][] = [];
    const left = [...wanted];
    for (let links = 0, part; (part = left.shift()) !== undefined;) {
      const here = trail.at(-1)?.[1] ?? this.top;
      if (here.kind === 'folder') part = this.spellingIn(here, part);
      const node = here.kind === 'folder' ? here.entries.get(part) : undefined;
      if (part === '..') trail.pop();
      else if (part === '.') continue;
      else if (!node || links > MOST_LINKS) return undefined;
      else if (node.kind !== 'link') trail.push([part, node]);
      else {
        left.unshift(...node.target.split('/'));
        links++;
      }
    }
    return { node: trail.at(-1)?.[1] ?? this.top, parts: trail.map(([part]) => part) };
  }

  private spellingIn({ entries }: Folder, name: string) {
    if (this.system === 'linux' || entries.has(name)) return name;
    return [...entries.keys()].find((one) => pathKey(one, this) === pathKey(name, this)) ?? name;
  }

  private nodeAt(name: string) {
    const found = this.find(this.partsOf(name));
    if (!found) throw new FileError('missing', `There is no ${name}`);
    return found.node;
  }

  private readable(name: string) {
    const node = this.nodeAt(name);
    if (node.access === 'none') throw new FileError('forbidden', `${name} may not be read`);
    return node;
  }

  private fileAt(name: string) {
    const node = this.readable(name);
    if (node.kind !== 'file') throw new FileError('other', `${name} is a folder`);
    return node;
  }

  private newFolder(): Found & Folder {
    return { kind: 'folder', entries: new Map(), id: ++this.ids, access: 'all' };
  }

  /** Makes the folders that are missing. */
  private folderAt(parts: string[]): Folder {
    if (!this.find(parts)) this.folderAt(parts.slice(0, -1)).entries.set(parts.at(-1)!, this.newFolder());
    return this.find(parts)!.node as Folder;
  }

  private put(name: string, node: Node) {
    const parts = this.partsOf(name);
    this.folderAt(parts.slice(0, -1)).entries.set(parts.at(-1)!, node);
  }
}
