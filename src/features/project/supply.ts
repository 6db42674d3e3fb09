// Given files, for a file loop.
import type { Ports } from '../../interaction/ports';
import type { FileSupply } from './file-loop';
import { type ProjectFile, projectFiles } from './file-modes';
import { attempt } from './notes';

/** A file that is given under several paths comes under the first. */
export function supplyOf<T extends { uri: string; name: string }>(
  ports: Ports,
  named: readonly T[],
): FileSupply<T & ProjectFile> {
  const files = projectFiles(ports, named).reverse();
  const ids = new Set<string>();
  return {
    notes: [],
    *next() {
      for (let file; (file = files.at(-1));) {
        const id = (yield* attempt(ports.files.stat(file.uri)))?.id;
        files.pop();
        if (id && ids.has(id)) continue;
        if (id) ids.add(id);
        return file;
      }
      return undefined;
    },
  };
}
