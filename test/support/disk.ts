// The Files port on the real disk, with no editor, and trees of files for it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { URI } from 'vscode-uri';
import { lazy } from '../../src/base/lazy';
import { localFiles } from '../../src/editor/files/local-files';

export const uriOfPath = (file: string) => URI.file(file).toString();

export function diskFiles(ripgrepPlaces: string[] = []) {
  return localFiles({ pathOf: (uri) => URI.parse(uri).fsPath, uriOf: uriOfPath, ripgrepPlaces });
}

/** A new empty folder, by a path that has no links in it. */
export const scratchFolder = () => fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'project-')));

/** Windows allows it only to some users, and Wine only pretends to. */
export const canMakeLinks = lazy(() => {
  const folder = scratchFolder();
  try {
    fs.symlinkSync('.', path.join(folder, 'link'));
    return fs.lstatSync(path.join(folder, 'link')).isSymbolicLink();
  } catch {
    return false;
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
});

/** By path. */
export type Tree = Record<string, string | Uint8Array | { link: string }>;

export function writeTree(folder: string, tree: Tree) {
  for (const [name, contents] of Object.entries(tree)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (typeof contents === 'object' && 'link' in contents) fs.symlinkSync(contents.link, file);
    else fs.writeFileSync(file, contents);
  }
}
