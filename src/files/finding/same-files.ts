// Links give a file several paths. It is edited under one: its own if that is listed, or else the first.
import type { Task } from '../../base/task';
import type { Files } from '../../interaction/ports/files';
import { ByFile, identityOf } from '../identity';
import { attempt } from '../notes';
import { pathFrom, uriIn } from '../uris';
import type { ListedFile } from './find-files';

export class SameFiles {
  private readonly realRoots = new Map<string, string>();
  private readonly firsts: ByFile<{ uri: string; name: string }>;
  /** By root, made when the first link is met. */
  private readonly byPath = new Map<string, Map<string, ListedFile>>();

  constructor(
    private readonly files: Files,
    private readonly listed: readonly ListedFile[],
    private readonly roots: readonly string[],
  ) {
    this.firsts = new ByFile(files);
  }

  /** The name under which this file is edited, unless that is its name here. */
  *otherName(file: ListedFile): Task<string | undefined> {
    const uri = uriIn(file.searchPath.root, file.path);
    const identity = yield* identityOf(this.files, uri);
    const own = (yield* this.listedAt(identity.real, file)) ?? file;
    const name = own.searchPath.prefix + own.path;
    if (own.searchPath !== file.searchPath || own.path !== file.path) return name;
    const [first] = yield* this.firsts.find(uri, identity);
    if (!first) yield* this.firsts.add({ uri, name }, identity);
    return first?.uri === uri ? undefined : first?.name;
  }

  private *listedAt(real: string, { searchPath, path }: ListedFile): Task<ListedFile | undefined> {
    if (real === uriIn(yield* this.realRoot(searchPath.root), path)) return undefined;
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
