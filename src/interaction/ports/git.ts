// The Git port: what the editor's Git extension knows. What fails throws an error that says why.
import type { Task } from '../../base/task';

export interface Status {
  /** The commit that is checked out. A new repository has none. */
  head?: string;
  branch?: string;
  /** The URIs of the files that are in no commit yet, staged or not. Ignored files are not among them. */
  newFiles: string[];
}

export interface ChangedFile {
  uri: string;
  /** Its URI in the commit, which differs if it has been renamed. A file that has been added has none. */
  original?: string;
}

export interface Repository {
  /** The URI of its top folder. */
  readonly root: string;
  /** As it is on disk at this moment. */
  status(): Task<Status>;
  /** The newest commit that both lead back to. Undefined if there is none, or no such branch. */
  mergeBase(first: string, second: string): Task<string | undefined>;
  /** The tracked files that are on disk and differ from a commit. */
  changesSince(commit: string): Task<ChangedFile[]>;
  /** Undefined if the commit has no such file. */
  read(commit: string, uri: string): Task<Uint8Array | undefined>;
  ignores(uri: string): Task<boolean>;
}

export interface Git {
  /** The innermost one that holds a folder. */
  repositoryOf(folder: string): Task<Repository | undefined>;
  /** Those that the editor has found so far. */
  repositories(): Task<Repository[]>;
}
