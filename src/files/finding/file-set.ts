// Where a project command looks: in the workspace, in the Explorer's selection, or in files that a glob matches.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import type { ProjectFolder } from '../../interaction/ports/project';
import { argument, stringsArgument } from '../../interaction/prompts/arguments';
import { readString } from '../../interaction/prompts/minibuffer';
import { attempt } from '../notes';
import { lastPart, parentOf, pathFrom, resolveUri } from '../uris';

/** A file or folder to search. */
export interface Place {
  /** The URI of its workspace folder, or for one outside the workspace, of its parent. */
  root: string;
  /** What comes before a path from the root, to make a file's name. */
  prefix: string;
  /** From the root. */
  path: string;
  /** A `flat` folder is searched without its subfolders. */
  kind: 'file' | 'folder' | 'flat';
}

export interface Scope {
  places: Place[];
  glob: string;
}

export const SCOPE_ARGS = {
  files: 'Files and folders to take, as URIs or paths in the workspace.',
  glob: 'Take only the files that match, such as `*.ts src/lib !*.test.ts`.',
};

export const GLOB_PROMPT = { history: 'project-glob-history', placeholder: '*.ts src/lib !*.test.ts' };

function placeOf({ project }: Ports, { uri, name }: ProjectFolder): Place {
  return { root: uri, prefix: project.folders().length > 1 ? `${name}/` : '', path: '', kind: 'folder' };
}

export function placeAt(ports: Ports, uri: string, kind: Place['kind']): Place {
  const holders = ports.project.folders().filter((folder) => pathFrom(folder.uri, uri) !== undefined);
  const [innermost] = holders.sort((a, b) => b.uri.length - a.uri.length);
  const { root, prefix } = innermost ? placeOf(ports, innermost) : { root: parentOf(uri), prefix: '' };
  return { root, prefix, path: pathFrom(root, uri) ?? '', kind };
}

/** The place that a URI or a path names. A relative path starts in the first workspace folder. */
export function* placeNamed(ports: Ports, name: string): Task<Place> {
  const { project, files } = ports;
  const uri = resolveUri(name, project.folders()[0]?.uri ?? 'file:///', project.machine);
  const stat = yield* attempt(files.stat(uri));
  if (!stat) throw userError(`There is no file or folder ${name}`);
  return placeAt(ports, uri, stat.kind === 'folder' ? 'folder' : 'file');
}

export function projectScope(ports: Ports, glob = ''): Scope {
  const places = ports.project.folders().map((folder) => placeOf(ports, folder));
  if (places.length === 0) throw userError('There is no project: open a folder first');
  return { places, glob };
}

/** Goes by the arguments of `SCOPE_ARGS`. A prefix argument asks for a glob. */
export function* readScope(context: Context): Task<Scope> {
  const names = stringsArgument(context, 'files');
  const places = names ? [] : projectScope(context.ports).places;
  for (const name of names ?? []) places.push(yield* placeNamed(context.ports, name));
  const given = argument(context, 'glob', 'string');
  const asks = given === undefined && context.prefix !== undefined;
  return {
    places,
    glob: asks ? yield* readString(context, { ...GLOB_PROMPT, prompt: 'In files matching' }) : (given ?? ''),
  };
}

/** Such as ` in src`, for a prompt. */
export function scopePhrase({ places, glob }: Scope): string {
  const names = places.filter(({ path }) => path).map(({ path }) => lastPart(path));
  const parts = [names.length > 3 ? `${names.length} places` : names.join(', '), glob].filter(Boolean);
  return ` in ${parts.join(', ') || 'project'}`;
}
