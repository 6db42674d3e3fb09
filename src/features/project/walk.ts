// Lists the files of a workspace folder: those of each folder by name, then its subfolders.
import { lazy } from '../../base/lazy';
import { type Excludes, Filter } from './filters';

export interface Entry {
  name: string;
  kind: 'file' | 'folder' | 'other';
  isLink: boolean;
}

/** A workspace folder. Its own path is the empty one. */
export interface Tree {
  list(path: string): Promise<Entry[]>;
  read(path: string): Promise<Uint8Array>;
  /** Something that is the same for every path to one folder, such as its times. */
  stamp(path: string): Promise<string>;
}

export interface WalkOptions {
  excludes: Excludes;
  useIgnoreFiles: boolean;
  followLinks: boolean;
}

/** A file, or with `error`, a folder that could not be listed. */
export interface Found {
  path: string;
  error?: unknown;
}

interface Folder {
  path: string;
  isLink: boolean;
  isAsked?: boolean;
  /** Asks for them the first time. */
  contents(): Promise<Contents>;
}

interface Contents {
  /** All the names in it, as one string. */
  names: string;
  files: Found[];
  folders: Folder[];
}

/** The answers come from another process, so this many folders are listed before their turn. */
const MOST_AHEAD = 1000;

/** The later have the last word. */
const IGNORE_FILES = ['.gitignore', '.ignore'];

const baseOf = (folder: string): string => folder && `${folder}/`;

export class Walk {
  /** The folders met, by the names in them. */
  private readonly seen = new Map<string, string[]>();
  private readonly ahead = new Set<Folder>();

  constructor(
    private readonly tree: Tree,
    private readonly options: WalkOptions,
  ) {}

  /** The files under `start`. Linked folders come last, so that a file is found by its own path if it has one. */
  async *files(start = ''): AsyncGenerator<Found> {
    const links: Folder[] = [];
    yield* this.descend(this.folderAt(start, await this.filterAbove(start), false), links, false);
    for (const link of links) yield* this.descend(link, links, true);
  }

  private async *descend(top: Folder, links: Folder[], isLinked: boolean): AsyncGenerator<Found> {
    for (const waiting = [top]; waiting.length > 0;) {
      const folder = waiting.pop()!;
      folder.isAsked = true;
      const { names, files, folders } = await folder.contents();
      this.ahead.delete(folder);
      if (await this.wasSeen(folder.path, names, isLinked)) continue;
      for (const child of folders) if (child.isLink) links.push(child);
      for (const child of folders.toReversed()) if (!child.isLink) waiting.push(child);
      this.listAhead(folders);
      yield* files;
    }
  }

  private listAhead(folders: Folder[]): void {
    for (const folder of folders) {
      if (this.ahead.size >= MOST_AHEAD) return;
      if (folder.isLink || folder.isAsked) continue;
      folder.isAsked = true;
      this.ahead.add(folder);
      void folder.contents().then((contents) => this.listAhead(contents.folders));
    }
  }

  private folderAt(path: string, above: Filter, isLink: boolean): Folder {
    const failed = (error: unknown): Contents => ({ names: path, files: [{ path, error }], folders: [] });
    return { path, isLink, contents: lazy(() => this.list(path, above).catch(failed)) };
  }

  private async list(path: string, above: Filter): Promise<Contents> {
    const entries = (await this.tree.list(path)).sort((a, b) => (a.name < b.name ? -1 : 1));
    const names = new Set(entries.map(({ name }) => name));
    const ignoreFiles = IGNORE_FILES.filter((file) => names.has(file));
    const filter = await this.withIgnoreFiles(above, path, ignoreFiles);
    const contents: Contents = { names: [...names].join('/'), files: [], folders: [] };
    for (const { name, kind, isLink } of entries) {
      const child = baseOf(path) + name;
      if (kind === 'other' || (isLink && !this.options.followLinks)) continue;
      if (filter.leavesOut(child, kind === 'folder', names)) continue;
      if (kind === 'file') contents.files.push({ path: child });
      else contents.folders.push(this.folderAt(child, filter, isLink));
    }
    return contents;
  }

  private async filterAbove(start: string): Promise<Filter> {
    let filter = await this.withIgnoreFiles(Filter.of(this.options.excludes), '', ['.git/info/exclude']);
    if (!start) return filter;
    const parts = start.split('/');
    for (const depth of parts.keys()) {
      filter = await this.withIgnoreFiles(filter, parts.slice(0, depth).join('/'), IGNORE_FILES);
    }
    return filter.admitting(start);
  }

  private async withIgnoreFiles(above: Filter, folder: string, files: string[]): Promise<Filter> {
    let filter = above;
    for (const file of this.options.useIgnoreFiles ? files : []) {
      const bytes = await this.tree.read(baseOf(folder) + file).catch(() => undefined);
      if (bytes) filter = filter.withIgnoreFile(baseOf(folder), new TextDecoder().decode(bytes));
    }
    return filter;
  }

  /** There is no asking where a link leads. A folder with the names and the stamp of an earlier one is that one. */
  private async wasSeen(path: string, names: string, isLinked: boolean): Promise<boolean> {
    const twins = this.seen.get(names) ?? [];
    if (isLinked && twins.length > 0) {
      const [own, ...others] = await Promise.all(
        [path, ...twins].map((folder) => this.tree.stamp(folder).catch(() => '')),
      );
      if (others.includes(own)) return true;
    }
    twins.push(path);
    this.seen.set(names, twins);
    return false;
  }
}
