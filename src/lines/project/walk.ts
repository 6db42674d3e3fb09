// Lists the files of a workspace folder: those of each folder by name, then its subfolders.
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
  /** Started ahead of its turn, since the answers come from another process. */
  listed: Promise<{ entries: Entry[]; filter: Filter; error?: unknown }>;
}

/** The later have the last word. */
const IGNORE_FILES = ['.gitignore', '.ignore'];

const baseOf = (folder: string): string => folder && `${folder}/`;

export class Walk {
  /** The folders met, by the names in them. */
  private readonly seen = new Map<string, string[]>();

  constructor(
    private readonly tree: Tree,
    private readonly options: WalkOptions,
  ) {}

  /** The files under `start`. Linked folders come last, so that a file is found by its own path if it has one. */
  async *files(start = ''): AsyncGenerator<Found> {
    const links: Folder[] = [];
    yield* this.descend(this.open(start, await this.filterAbove(start)), links, false);
    for (const link of links) yield* this.descend(link, links, true);
  }

  private async *descend({ path, listed }: Folder, links: Folder[], isLinked: boolean): AsyncGenerator<Found> {
    const { entries, filter, error } = await listed;
    if (error) return yield { path, error };
    if (await this.wasSeen(path, entries, isLinked)) return;
    const names = new Set(entries.map(({ name }) => name));
    const files: Found[] = [];
    const folders: Folder[] = [];
    for (const { name, kind, isLink } of entries) {
      const child = baseOf(path) + name;
      if (kind === 'other' || (isLink && !this.options.followLinks)) continue;
      if (filter.leavesOut(child, kind === 'folder', names)) continue;
      if (kind === 'file') files.push({ path: child });
      else (isLink ? links : folders).push(this.open(child, filter));
    }
    yield* files;
    for (const folder of folders) yield* this.descend(folder, links, isLinked);
  }

  private open(path: string, above: Filter): Folder {
    const list = async (): Folder['listed'] => {
      const entries = (await this.tree.list(path)).sort((a, b) => (a.name < b.name ? -1 : 1));
      const present = IGNORE_FILES.filter((file) => entries.some(({ name }) => name === file));
      return { entries, filter: await this.withIgnoreFiles(above, path, present) };
    };
    return { path, listed: list().catch((error: unknown) => ({ entries: [], filter: above, error })) };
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
  private async wasSeen(path: string, entries: Entry[], isLinked: boolean): Promise<boolean> {
    const names = entries.map(({ name }) => name).join('/');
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
