// A store in a folder of the extension host's own disk.
import { wait } from '../../base/task';
import type { Store } from '../../interaction/ports/storage';
import { node } from './node';
import { REMOVAL, replaceFile } from './replace-file';
import { isTemporary, removeLeftovers } from './temporary-files';

function unlessMissing<T>(job: () => T): T | undefined {
  try {
    return job();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

export function localStore(top: string): Store {
  const at = (path: string): string => node.path().join(top, path);
  return {
    *list(folder) {
      removeLeftovers(at(folder));
      return unlessMissing(() => node.fs().readdirSync(at(folder)))?.filter((name) => !isTemporary(name)) ?? [];
    },
    *read(path) {
      return unlessMissing(() => node.fs().readFileSync(at(path), 'utf8'));
    },
    *write(path, text) {
      node.fs().mkdirSync(node.path().dirname(at(path)), { recursive: true });
      yield* wait(replaceFile(at(path), new TextEncoder().encode(text)));
    },
    remove: (path) => wait(node.fs().promises.rm(at(path), REMOVAL)),
  };
}
