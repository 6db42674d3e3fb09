// The commands that start an incremental search.
import type { Task } from '../base/task';
import type { SearchMode } from '../search/query';
import type { SearchContext } from './host';
import { runSearch } from './loop';
import { Search } from './search';

export type SearchCommand = (context: SearchContext) => Task;

/** `mode` holds without a prefix argument, and `prefixed` with one. Either is by default the user's usual mode. */
export function isearch(forward: boolean, mode?: SearchMode, prefixed?: SearchMode): SearchCommand {
  return (context) => {
    const chosen = (context.prefix === undefined ? mode : prefixed) ?? context.settings['search-default-mode'];
    return runSearch(new Search(context, { forward, mode: chosen }));
  };
}
