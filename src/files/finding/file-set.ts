// Where a project command looks: in the workspace, in the Explorer's selection, or in files that a glob matches.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Within } from '../../engine/search/scope';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import type { ProjectFolder } from '../../interaction/ports/project';
import { argument, stringsArgument } from '../../interaction/prompts/arguments';
import { readString } from '../../interaction/prompts/minibuffer';
import { attempt } from '../notes';
import { composed, ignoresCase, pathKey } from '../spelling';
import { lastPart, parentOf, pathFrom, resolveUri, uriIn } from '../uris';

/** A file or folder to search. */
export interface SearchPath {
  /** The URI of its workspace folder, or for one outside the workspace, of its parent. */
  root: string;
  /** What comes before a path from the root, to make a file's name. */
  prefix: string;
  /** From the root. */
  path: string;
  /** A `flat` folder is searched without its subfolders. */
  kind: 'file' | 'folder' | 'flat';
}

export interface FileSet {
  searchPaths: SearchPath[];
  glob: string;
  /** The paths are the workspace's folders, and not some that the user has picked. */
  isWhole?: boolean;
  within?: Within;
}

export const FILE_SET_ARGS = {
  files: 'Files and folders to take, as URIs or paths in the workspace.',
  glob: 'Take only the files that match, such as `*.ts src/lib !*.test.ts`.',
};

export const GLOB_PROMPT = { history: 'project-glob-history', placeholder: '*.ts src/lib !*.test.ts' };

function searchPathOf({ project }: Ports, { uri, name }: ProjectFolder): SearchPath {
  return { root: uri, prefix: project.folders().length > 1 ? `${name}/` : '', path: '', kind: 'folder' };
}

export function searchPathAt(ports: Ports, uri: string, kind: SearchPath['kind']): SearchPath {
  const { machine } = ports.project;
  const holders = ports.project.folders().filter((folder) => pathFrom(folder.uri, uri, machine) !== undefined);
  const [innermost] = holders.sort((a, b) => b.uri.length - a.uri.length);
  const { root, prefix } = innermost ? searchPathOf(ports, innermost) : { root: parentOf(uri), prefix: '' };
  return { root, prefix, path: pathFrom(root, uri, machine) ?? '', kind };
}

/** The search path that a URI or a path names. A relative path starts in the first workspace folder. */
export function* searchPathNamed(ports: Ports, name: string): Task<SearchPath> {
  const { project, files } = ports;
  const uri = resolveUri(name, project.folders()[0]?.uri ?? 'file:///', project.machine);
  const stat = yield* attempt(files.stat(uri));
  if (!stat) throw userError(`There is no file or folder ${name}`);
  const searchPath = searchPathAt(ports, uri, stat.kind === 'folder' ? 'folder' : 'file');
  return ignoresCase(project.machine) ? { ...searchPath, path: yield* asListed(ports, searchPath) } : searchPath;
}

/** The path as a listing of its root spells it, so that a file has one name however the user wrote its folder. */
function* asListed({ files, project: { machine } }: Ports, { root, path }: SearchPath): Task<string> {
  const parts: string[] = [];
  for (const part of path.split('/').filter(Boolean)) {
    const entries = (yield* attempt(files.list(uriIn(root, parts.join('/'))))) ?? [];
    const alike = entries.map(({ name }) => name).filter((name) => pathKey(name, machine) === pathKey(part, machine));
    parts.push(composed(alike.length === 1 ? alike[0] : part, machine));
  }
  return parts.join('/');
}

export function wholeProject(ports: Ports, glob = ''): FileSet {
  const searchPaths = ports.project.folders().map((folder) => searchPathOf(ports, folder));
  if (searchPaths.length === 0) throw userError('There is no project: open a folder first');
  return { searchPaths, glob, isWhole: true };
}

/** Goes by the arguments of `FILE_SET_ARGS`. A prefix argument asks for a glob. */
export function* readFileSet(context: Context): Task<FileSet> {
  const names = stringsArgument(context, 'files');
  const searchPaths = names ? [] : wholeProject(context.ports).searchPaths;
  for (const name of names ?? []) searchPaths.push(yield* searchPathNamed(context.ports, name));
  const given = argument(context, 'glob', 'string');
  const asks = given === undefined && context.prefix !== undefined;
  return {
    searchPaths,
    isWhole: !names,
    glob: asks ? yield* readString(context, { ...GLOB_PROMPT, prompt: 'In files matching' }) : (given ?? ''),
  };
}

/** The URIs of the folders that are searched, or that hold the files which are. */
export function searchedFolders({ searchPaths }: FileSet): { folders: string[] } {
  const uris = searchPaths.map(({ root, path, kind }) =>
    kind === 'file' ? parentOf(uriIn(root, path)) : uriIn(root, path),
  );
  return { folders: [...new Set(uris)] };
}

/** Such as ` in src`, for a prompt. */
export function fileSetPhrase({ searchPaths, glob }: FileSet): string {
  const names = searchPaths.filter(({ path }) => path).map(({ path }) => lastPart(path));
  const parts = [names.length > 3 ? `${names.length} places` : names.join(', '), glob].filter(Boolean);
  return ` in ${parts.join(', ') || 'project'}`;
}
