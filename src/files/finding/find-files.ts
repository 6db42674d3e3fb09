// Which files a project has: those of VS Code's own Search, in the order of their paths.
import { concurrently } from '../../base/run-tasks';
import { spend, type Task } from '../../base/task';
import type { Ports } from '../../interaction/ports';
import type { Files } from '../../interaction/ports/files';
import { attempt, type Note } from '../notes';
import { lastPart, parentOf, uriIn } from '../uris';
import type { Place, Scope } from './file-set';
import { includeTest, siblingGlobs } from './globs';
import { listWithRipgrep } from './ripgrep';
import { type SearchOptions, searchOptions } from './search-options';
import { type FileList, Walk } from './walk';

export interface ListedFile {
  place: Place;
  /** From the place's root. */
  path: string;
}

/** What testing one path costs, in the units of `spend`. */
const PATH_COST = 200;

/** Each file once, even where the places overlap. The notes name the folders that could not be listed. */
export function* listFiles(ports: Ports, { places, glob }: Scope): Task<{ files: ListedFile[]; notes: Note[] }> {
  const isIncluded = includeTest(glob, ports.project.machine);
  const [files, notes, seen]: [ListedFile[], Note[], Set<string>] = [[], [], new Set()];
  for (const place of places) {
    const list = yield* listPlace(ports, place);
    for (const note of list.notes) notes.push({ ...note, name: place.prefix + note.name });
    for (const path of inPathOrder(list.paths)) {
      if (spend(PATH_COST)) yield;
      const key = places.length > 1 ? uriIn(place.root, path) : undefined;
      if (!isIncluded(path) || (key && seen.has(key))) continue;
      if (key) seen.add(key);
      files.push({ place, path });
    }
  }
  return { files, notes };
}

function* listPlace({ files, project }: Ports, place: Place): Task<FileList> {
  if (place.kind === 'file') return { paths: [place.path], notes: [] };
  const options = searchOptions(project, place.root);
  // Started further in, ripgrep would heed either none of the ignore files above it or all, up to the top of the disk.
  const isWhole = place.kind === 'folder' && !place.path;
  const listed = isWhole ? yield* listWithRipgrep(files, place.root, options) : undefined;
  const { paths, notes } = listed ?? (yield* new Walk(files, place, options).run());
  return { paths: yield* withoutDerived(files, place.root, paths, options), notes };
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
  return paths
    .map((path) => path.replaceAll('/', '\0'))
    .sort()
    .map((key) => key.replaceAll('\0', '/'));
}
