// What a search can use of an editor beyond the frontend. It works without.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Context } from '../../interaction/frontend';

/** Gives a buffer, or throws an `EmacsError`. A file is opened only when the search gets to it. */
export type Visit = () => Task<Buffer>;

export interface ListedFile {
  label: string;
  visit: Visit;
}

export interface SearchContext extends Context {
  /** The files that the command's arguments name, or all. With a prefix argument it asks for a glob. */
  readonly listFiles?: () => Task<ListedFile[]>;
}
