// `rgrep` and `lgrep`: a regexp, which files, and a folder, for the list of `project-find-regexp`.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Handler } from '../../interaction/command-table';
import type { Context } from '../../interaction/frontend';
import { argumentOrRead } from '../../interaction/prompts/arguments';
import { GLOB_PROMPT, type SearchPath, searchPathNamed } from '../../files/finding/file-set';
import { fullPathOf, lastPart, parentOf, pathFrom, pathOf } from '../../files/uris';
import { readOccurQuery } from '../../queries/read-query';
import { listMatches } from './find';

/** Short names for kinds of file, as Emacs's manual has them for `grep-files-aliases`. */
const FILE_ALIASES: Readonly<Record<string, string>> = {
  all: '*',
  el: '*.el',
  ch: '*.[ch]',
  c: '*.c',
  h: '*.h',
  cc: '*.{cc,cpp,cxx}',
  hh: '*.{h,hh,hpp,hxx}',
};

export const GREP_ARGS = {
  glob: 'Take only the files that match, such as `*.ts *.js`, or `all`.',
  dir: 'The folder, as a URI, a full path or a path in the workspace.',
};

/** The URI of the current document, if it is a file beside the project's or on the disk. */
function currentFile({ ports, buffer }: Context): string | undefined {
  const uri = ports.documents.holding(buffer)?.uri;
  const schemes = ['file:', ...ports.project.folders().map((folder) => folder.uri.replace(/:.*/s, ':'))];
  return schemes.some((scheme) => uri?.startsWith(scheme)) ? uri : undefined;
}

/** As the user would write it: from the first workspace folder if it is in there. */
function nameOfFolder({ ports }: Context, uri: string): string {
  const [first] = ports.project.folders();
  const { machine } = ports.project;
  const path = first && pathFrom(first.uri, uri, machine);
  return path === undefined ? fullPathOf(uri, machine) : path || '.';
}

function* readFolder(context: Context, prompt: string, kind: SearchPath['kind']): Task<SearchPath> {
  const file = currentFile(context);
  const folders = [...(file ? [parentOf(file)] : []), ...context.ports.project.folders().map(({ uri }) => uri)];
  const [initial = '', ...suggestions] = new Set(folders.map((uri) => nameOfFolder(context, uri)));
  const name = yield* argumentOrRead(context, 'dir', {
    prompt,
    default: initial || undefined,
    suggestions,
    history: 'file-name-history',
  });
  const searchPath = yield* searchPathNamed(context.ports, name);
  if (searchPath.kind === 'file') throw userError(`${name} is not a folder`);
  return { ...searchPath, kind };
}

export function grep(kind: 'folder' | 'flat'): Handler {
  return function* (context) {
    const near = [currentFile(context) ?? []].flat().map(parentOf);
    const folders = [...context.ports.project.folders().map(({ uri }) => uri), ...near];
    const query = yield* readOccurQuery(context, 'Search for', { folders });
    const extension = /.(\.[^.]+)$/.exec(lastPart(pathOf(currentFile(context) ?? 'file:///')))?.[1];
    const files = yield* argumentOrRead(context, 'glob', {
      ...GLOB_PROMPT,
      prompt: `Search for "${query.text}" in files matching wildcard`,
      default: extension ? `*${extension}` : 'all',
      suggestions: Object.keys(FILE_ALIASES),
    });
    const searchPath = yield* readFolder(context, kind === 'flat' ? 'In directory' : 'Base directory', kind);
    const glob = Object.hasOwn(FILE_ALIASES, files) ? FILE_ALIASES[files] : files;
    yield* listMatches(context, query, { searchPaths: [searchPath], glob }, '*grep*');
  };
}
