// Which files a project command takes: the workspace, the Explorer's selection, or those that a glob matches.
import * as vscode from 'vscode';
import { userError } from '../../base/errors';
import { type Task, wait } from '../../base/task';
import { type Excludes, includeTest } from '../../features/project/filters';
import { type Found, type Tree, Walk } from '../../features/project/walk';
import { argument, stringsArgument } from '../../interaction/arguments';
import type { Context } from '../../interaction/frontend';
import { readString } from '../../interaction/minibuffer';
import { diskOf } from './disk';

interface Start {
  root: vscode.Uri;
  /** Comes before the names of its files. */
  label: string;
  path: string;
  isFile?: boolean;
}

export interface Scope {
  starts: Start[];
  glob: string;
}

export interface Listed extends Pick<Found, 'error'> {
  uri: vscode.Uri;
  root: vscode.Uri;
  name: string;
}

function startOf({ uri, name }: vscode.WorkspaceFolder): Start {
  return { root: uri, label: vscode.workspace.workspaceFolders!.length > 1 ? `${name}/` : '', path: '' };
}

async function startAt(file: string): Promise<Start> {
  const [first] = vscode.workspace.workspaceFolders ?? [];
  const isUri = /^[a-z][a-z\d+.-]+:/i.test(file);
  const uri = isUri ? vscode.Uri.parse(file) : first ? vscode.Uri.joinPath(first.uri, file) : vscode.Uri.file(file);
  const { type } = await vscode.workspace.fs.stat(uri).then(undefined, () => {
    throw userError(`There is no file or folder ${file}`);
  });
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  const start = folder ? startOf(folder) : { root: vscode.Uri.joinPath(uri, '..'), label: '' };
  const path = uri.path.slice(start.root.path.length).replace(/^\/|\/$/g, '');
  return { ...start, path, isFile: !(type & vscode.FileType.Directory) };
}

/** A prefix argument asks for a glob. */
export function* readScope(context: Context): Task<Scope> {
  const files = stringsArgument(context, 'files');
  const folders = vscode.workspace.workspaceFolders ?? [];
  if (!files && folders.length === 0) throw userError('There is no project: open a folder first');
  const starts = files ? yield* wait(Promise.all(files.map(startAt))) : folders.map(startOf);
  const prompt = {
    prompt: 'In files matching',
    history: 'project-glob-history',
    placeholder: '*.ts src/lib !*.test.ts',
  };
  const given = argument(context, 'glob', 'string');
  return { starts, glob: given ?? (context.prefix === undefined ? '' : yield* readString(context, prompt)) };
}

/** Such as ` in src`, for a prompt. */
export function scopePhrase({ starts, glob }: Scope): string {
  const names = starts.filter(({ path }) => path).map(({ path }) => path.slice(path.lastIndexOf('/') + 1));
  const places = [names.length > 3 ? `${names.length} places` : names.join(', '), glob].filter(Boolean);
  return ` in ${places.join(', ') || 'project'}`;
}

function uriIn(root: vscode.Uri, path: string): vscode.Uri {
  return path ? root.with({ path: `${root.path.replace(/\/$/, '')}/${path}` }) : root;
}

function walkOf(root: vscode.Uri): Walk {
  const disk = diskOf(root);
  const tree: Tree = {
    list: (path) => disk.list(uriIn(root, path)),
    read: async (path) => (await disk.read(uriIn(root, path))).bytes,
    async stamp(path) {
      const { ctime, mtime, size } = await vscode.workspace.fs.stat(uriIn(root, path));
      return [ctime, mtime, size].join();
    },
  };
  const settings = vscode.workspace.getConfiguration(undefined, root);
  return new Walk(tree, {
    excludes: { ...settings.get<Excludes>('files.exclude'), ...settings.get<Excludes>('search.exclude') },
    useIgnoreFiles: settings.get('search.useIgnoreFiles', true),
    followLinks: settings.get('search.followSymlinks', true),
  });
}

/** Each file once, even where the places that were picked overlap. */
export async function* filesIn({ starts, glob }: Scope): AsyncGenerator<Listed> {
  const includes = includeTest(glob);
  const seen = new Set<string>();
  for (const { root, label, path: start, isFile } of starts) {
    for await (const { path, error } of isFile ? [{ path: start } as Found] : walkOf(root).files(start)) {
      const uri = uriIn(root, path);
      const isNew = starts.length === 1 || seen.size < seen.add(uri.toString()).size;
      if (isNew && (error || includes(path))) yield { uri, root, name: label + path || '.', error };
    }
  }
}
