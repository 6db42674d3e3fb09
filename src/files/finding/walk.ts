// Lists a folder's files where ripgrep cannot. It gives the same files, in no order.
import { concurrently } from '../../base/run-tasks';
import { spend, type Task } from '../../base/task';
import type { Files, FolderEntry } from '../../interaction/ports/files';
import { attempt, type Note, noteFor } from '../notes';
import { parentOf, pathOf, uriIn } from '../uris';
import type { SearchPath } from './file-set';
import { empties, globTest, type PathTest, plainGlobs } from './globs';
import { IgnoreFiles } from './ignore-files';
import type { SearchOptions } from './search-options';

/** Paths are from the search path's root, and so are the names of the notes. */
export interface FileList {
  paths: string[];
  notes: Note[];
}

interface Folder {
  path: string;
  isLink: boolean;
  parent?: Folder;
  ignoreFiles: IgnoreFiles;
  /** All the names in it, once it is listed. */
  names?: string;
}

/** Each answer may come from another machine, so this many folders are asked for at once. */
const MOST_AT_ONCE = 256;
/** What testing one path costs, in the units of `spend`. */
const PATH_COST = 500;

export class Walk {
  private readonly list: FileList = { paths: [], notes: [] };
  private readonly excludes: PathTest[];
  private readonly rootPath: string;

  constructor(
    private readonly files: Files,
    private readonly searchPath: SearchPath,
    private readonly options: SearchOptions,
  ) {
    const { excludes, machine } = options;
    const tests = plainGlobs(excludes, machine).map((glob) => globTest(glob, machine));
    // A folder that the user has picked is searched, whatever leaves it out.
    this.excludes = tests.filter((test) => !searchPath.path || !empties(test, searchPath.path));
    this.rootPath = pathOf(searchPath.root).replace(/\/?$/, '/');
  }

  *run(): Task<FileList> {
    const waiting: Folder[] = [
      { path: this.searchPath.path, isLink: false, ignoreFiles: yield* this.ignoreFilesAbove() },
    ];
    while (waiting.length > 0) {
      const subfolders = yield* concurrently(waiting.splice(-MOST_AT_ONCE).map((folder) => this.visit(folder)));
      for (const folder of this.searchPath.kind === 'flat' ? [] : subfolders.flat()) waiting.push(folder);
    }
    return this.list;
  }

  /** Notes a folder's files, and gives its subfolders. */
  private *visit(folder: Folder): Task<Folder[]> {
    const { options, list } = this;
    const uri = uriIn(this.searchPath.root, folder.path);
    const entries = yield* this.entriesOf(uri, folder.path || '.');
    const names = entries.map(({ name }) => name).sort();
    folder.names = names.join('/');
    if (folder.isLink && (yield* this.isLoop(folder))) return [];
    const ignoreFiles = options.ignoreFiles.own
      ? yield* folder.ignoreFiles.entering(uri, new Set(names))
      : folder.ignoreFiles;
    const subfolders: Folder[] = [];
    for (const { name, kind, isLink } of entries) {
      if (spend(PATH_COST)) yield;
      const path = folder.path ? `${folder.path}/${name}` : name;
      if (kind === 'other' || (isLink && !options.followsLinks)) continue;
      if (this.excludes.some((test) => test(path)) || ignoreFiles.ignores(this.rootPath + path, kind === 'folder'))
        continue;
      if (kind === 'file') list.paths.push(path);
      else subfolders.push({ path, isLink, parent: folder, ignoreFiles });
    }
    return subfolders;
  }

  private *entriesOf(uri: string, name: string): Task<FolderEntry[]> {
    try {
      return yield* this.files.list(uri);
    } catch (error) {
      this.list.notes.push(noteFor({ name }, error));
      return [];
    }
  }

  /** Whether a link leads to a folder that it is in. Failing ids, a folder is known by its names and its times. */
  private *isLoop(link: Folder): Task<boolean> {
    const alike = [link];
    for (let above = link.parent; above; above = above.parent) if (above.names === link.names) alike.push(above);
    if (alike.length === 1) return false;
    const stats = yield* concurrently(
      alike.map(({ path }) => attempt(this.files.stat(uriIn(this.searchPath.root, path)))),
    );
    const [own, ...others] = stats.map((stat) => stat?.id ?? stat?.times);
    return others.includes(own);
  }

  private *ignoreFilesAbove(): Task<IgnoreFiles> {
    const { root, path } = this.searchPath;
    const { machine, ignoreFiles: wanted } = this.options;
    let ignoreFiles = new IgnoreFiles(this.files, machine);
    if (!wanted.own) return ignoreFiles;
    if (wanted.global) ignoreFiles = yield* ignoreFiles.withGlobal(root);
    const folders: string[] = [];
    for (let uri = uriIn(root, path); uri !== parentOf(uri) && (wanted.parent || uri !== root);) {
      folders.unshift((uri = parentOf(uri)));
    }
    for (const folder of folders) ignoreFiles = yield* ignoreFiles.entering(folder);
    return path ? ignoreFiles.admitting(this.rootPath + path) : ignoreFiles;
  }
}
