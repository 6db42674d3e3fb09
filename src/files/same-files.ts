// Links give a file several paths. It is edited under one: its own if that is listed, or else the first.
import type { Task } from '../base/task';
import type { Files } from '../interaction/ports/files';
import type { ListedFile } from './finding/find-files';
import { attempt } from './notes';
import { pathFrom, uriIn } from './uris';

export class SameFiles {
  private readonly realRoots = new Map<string, string>();
  private readonly firstNames = new Map<string, string>();
  /** By root, made when the first link is met. */
  private readonly byPath = new Map<string, Map<string, ListedFile>>();

  constructor(
    private readonly files: Files,
    private readonly listed: readonly ListedFile[],
    private readonly roots: readonly string[],
  ) {}

  /** The name under which this file is edited, unless that is its name here. `id` is that of its `FileStat`. */
  *otherName(file: ListedFile, id: string | undefined): Task<string | undefined> {
    const { searchPath, path } = (yield* this.withoutLinks(file)) ?? file;
    const name = file.searchPath.prefix + file.path;
    if (searchPath !== file.searchPath || path !== file.path) return searchPath.prefix + path;
    if (id && !this.firstNames.has(id)) this.firstNames.set(id, name);
    const first = id && this.firstNames.get(id);
    return first === name ? undefined : first;
  }

  private *withoutLinks({ searchPath, path }: ListedFile): Task<ListedFile | undefined> {
    const real = yield* attempt(this.files.realUri(uriIn(searchPath.root, path)));
    if (!real || real === uriIn(yield* this.realRoot(searchPath.root), path)) return undefined;
    for (const root of this.roots) {
      const realPath = pathFrom(yield* this.realRoot(root), real);
      const own = realPath && this.listedIn(root).get(realPath);
      if (own) return own;
    }
    return undefined;
  }

  private *realRoot(root: string): Task<string> {
    if (!this.realRoots.has(root)) this.realRoots.set(root, (yield* attempt(this.files.realUri(root))) ?? root);
    return this.realRoots.get(root)!;
  }

  private listedIn(root: string): Map<string, ListedFile> {
    if (!this.byPath.has(root)) {
      this.byPath.set(
        root,
        new Map(this.listed.filter(({ searchPath }) => searchPath.root === root).map((file) => [file.path, file])),
      );
    }
    return this.byPath.get(root)!;
  }
}
