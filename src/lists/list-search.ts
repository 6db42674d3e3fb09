// What a list was made by, as data that can be stored with it. `g` runs it again.
import { userError } from '../base/errors';
import type { Task } from '../base/task';
import type { Context } from '../interaction/frontend';

export interface ListSearch {
  /** The name that was given to `listSource`. */
  source: string;
  data: unknown;
}

/** Makes a list of this name. After a reload, `data` has been through JSON. */
type Search<T> = (context: Context, data: T, name: string) => Task;

const SOURCES = new Map<string, Search<never>>();

/** Names one way to make a list. Stored lists have that name and its data, so both must stay readable. */
export function listSource<T>(source: string, search: Search<T>): (data: T) => ListSearch {
  SOURCES.set(source, search);
  return (data) => ({ source, data });
}

export function searchAgain(context: Context, { source, data }: ListSearch, name: string): Task {
  const search = SOURCES.get(source);
  if (!search) throw userError('This release cannot make this list again');
  return search(context, data as never, name);
}
