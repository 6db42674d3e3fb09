// The Storage port in memory. test/contracts/storage.ts holds it to the real ones.
import type { Task } from '../../src/base/task';
import type { Store } from '../../src/interaction/ports/storage';

export class MemoryStore implements Store {
  readonly texts = new Map<string, string>();
  /** How many characters have been written. */
  written = 0;
  /** Runs before each write, and may throw. */
  onWrite?: (path: string) => void;

  *list(folder: string): Task<string[]> {
    return [...new Set(this.under(folder).map((path) => path.slice(folder.length + 1).split('/')[0]))];
  }

  *read(path: string): Task<string | undefined> {
    return this.texts.get(path);
  }

  *write(path: string, text: string): Task {
    this.onWrite?.(path);
    this.texts.set(path, text);
    this.written += text.length;
  }

  *remove(path: string): Task {
    for (const gone of [path, ...this.under(path)]) this.texts.delete(gone);
  }

  private under(folder: string) {
    return [...this.texts.keys()].filter((path) => path.startsWith(`${folder}/`));
  }
}
