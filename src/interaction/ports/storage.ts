// The Storage port: texts of our own that outlast the window. A path has `/` between its parts. What fails, throws.
import type { Task } from '../../base/task';

export interface Store {
  /** The names in a folder, in no order. A folder that is not there has none. */
  list(folder: string): Task<string[]>;
  read(path: string): Task<string | undefined>;
  /** All of the text or none, even in a crash. */
  write(path: string, text: string): Task;
  /** A text, or a folder with all that is in it. It need not be there. */
  remove(path: string): Task;
}

export interface Storage {
  /** All windows share this one. */
  readonly global: Store;
  /** That of this workspace. A second window on it can get another. */
  readonly workspace: Store;
}
