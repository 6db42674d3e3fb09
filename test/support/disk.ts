// The Files port on the real disk, with no editor, and trees of files for it.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { localFiles } from '../../src/editor/files/local-files';
import { uriIn } from '../../src/files/uris';

export const uriOfPath = (file: string) => uriIn('file:///', file.slice(1));

export function diskFiles(ripgrepPlaces: string[] = []) {
  return localFiles({ pathOf: fileURLToPath, uriOf: uriOfPath, ripgrepPlaces });
}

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
