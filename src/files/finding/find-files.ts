// Which files a project has: those of VS Code's own Search, in the order of their paths.
import { lazy } from '../../base/lazy';
import { concurrently } from '../../base/run-tasks';
import { spend, type Task } from '../../base/task';
import type { Within } from '../../engine/search/scope';
import type { Ports } from '../../interaction/ports';
import type { Files } from '../../interaction/ports/files';
import { attempt, type Note } from '../notes';
import { composed, pathKey } from '../spelling';
import { lastPart, parentOf, pathFrom, uriIn } from '../uris';
import { type FileSet, searchedFolders, type SearchPath } from './file-set';
import { globTest, includeTest, plainGlobs, siblingGlobs } from './globs';
import { listWithRipgrep } from './ripgrep';
import { searchOptions, type SearchOptions } from './search-options';
import { type FileList, Walk } from './walk';

export interface ListedFile {
  searchPath: SearchPath;
  /** From the search path's root. */
  path: string;
  /** Ripgrep has listed it, so it searches it too. */
  isFromRipgrep: boolean;
}

/** What testing one path costs, in the units of `spend`. */
const PATH_COST = 200;

/** Each file once, even where the search paths overlap. The notes name the folders that could not be listed. */
export function* listFiles(ports: Ports, fileSet: FileSet): Task<{ files: ListedFile[]; notes: Note[] }> {
  const { searchPaths, glob, within } = fileSet;
  const only = within && (yield* within.filesIn(searchedFolders(fileSet).folders));
  const { machine } = ports.project;
  const isIncluded = includeTest(glob, machine);
  const [files, notes, seen]: [ListedFile[], Note[], Set<string>] = [[], [], new Set()];
  for (const searchPath of searchPaths) {
    const list = yield* listSearchPath(ports, searchPath, within);
    const wanted = only && new Set(only.map((uri) => pathKey(pathFrom(searchPath.root, uri, machine) ?? '', machine)));
    const paths = wanted ? list.paths.filter((path) => wanted.has(pathKey(path, machine))) : list.paths;
    for (const note of list.notes) notes.push({ ...note, name: searchPath.prefix + note.name });
    for (const path of inPathOrder(paths)) {
      if (spend(PATH_COST)) yield;
      const key = searchPaths.length > 1 ? uriIn(searchPath.root, path) : undefined;
      if (!isIncluded(path) || (key && seen.has(key))) continue;
      if (key) seen.add(key);
      files.push({ searchPath, path, isFromRipgrep: list.byRipgrep(path) });
    }
  }
  return { files, notes };
}

/** Started further in, ripgrep would heed either none of the ignore files above it or all, up to the top of the disk. */
export const isWholeFolder = ({ kind, path }: SearchPath): boolean => kind === 'folder' && !path;

function* listSearchPath(
  ports: Ports,
  searchPath: SearchPath,
  within?: Within,
): Task<FileList & { byRipgrep(path: string): boolean }> {
  const { files, project } = ports;
  if (searchPath.kind === 'file') return { paths: [searchPath.path], notes: [], byRipgrep: () => false };
  const options = searchOptions(project, searchPath.root, within);
  const listed = isWholeFolder(searchPath) ? yield* listWithRipgrep(files, searchPath.root, options) : undefined;
  const { paths: onDisk, notes } = listed ?? (yield* new Walk(files, searchPath, options).run());
  const paths = onDisk.map((path) => composed(path, options.machine));
  const unlisted = yield* unlistedWithTabs(ports, searchPath, paths, options);
  return {
    paths: yield* withoutDerived(files, searchPath.root, paths.concat(unlisted), options),
    notes,
    byRipgrep: (path) => listed !== undefined && !unlisted.includes(path),
  };
}

/** VS Code's Search takes an open file though an ignore file names it, or it is gone and its text unsaved. */
function* unlistedWithTabs(
  { documents, files }: Ports,
  { root, path: folder, kind }: SearchPath,
  listed: readonly string[],
  { excludes, machine }: SearchOptions,
): Task<string[]> {
  const tests = plainGlobs(excludes, machine).flatMap((glob) =>
    [glob, `${glob}/**`].map((one) => globTest(one, machine)),
  );
  const known = lazy(() => new Set(listed.map((path) => pathKey(path, machine))));
  const paths: string[] = [];
  for (const document of documents.all()) {
    const below = pathFrom(uriIn(root, folder), document.uri, machine);
    const path = folder ? `${folder}/${below}` : below!;
    if (!below || (kind === 'flat' && below.includes('/')) || !document.hasTab) continue;
    if (known().has(pathKey(path, machine)) || tests.some((test) => test(path))) continue;
    if (document.isDirty || (yield* attempt(files.stat(document.uri)))) paths.push(path);
  }
  return paths;
}

/** Leaves out what is excluded only beside a sibling, such as `a.js` beside `a.ts`. */
function* withoutDerived(files: Files, root: string, paths: string[], options: SearchOptions): Task<string[]> {
  const globs = siblingGlobs(options.excludes, options.machine);
  const suspects = globs.flatMap(({ test, sibling }) =>
    paths.filter(test).map((path) => {
      const stem = lastPart(path).replace(/\.[^.]*$/, '');
      return {
        path,
        sibling: uriIn(
          parentOf(uriIn(root, path)),
          sibling.replace('$(basename)', () => stem),
        ),
      };
    }),
  );
  const siblings = yield* concurrently(suspects.map(({ sibling }) => attempt(files.stat(sibling))));
  const derived = new Set(suspects.filter((_, index) => siblings[index]).map(({ path }) => path));
  return derived.size > 0 ? paths.filter((path) => !derived.has(path)) : paths;
}

/** Part by part, so that a folder's files stay together: `a/b` comes before `a.txt`. */
function inPathOrder(paths: string[]): string[] {
  // The native order is nearly right, and leaves few comparisons to the slower one.
  return paths.toSorted().sort((one, other) => {
    let at = 0;
    while (at < one.length && one.charCodeAt(at) === other.charCodeAt(at)) at++;
    return rankAt(one, at) - rankAt(other, at);
  });
}

function rankAt(path: string, at: number): number {
  return at >= path.length ? -1 : path[at] === '/' ? 0 : path.charCodeAt(at);
}
