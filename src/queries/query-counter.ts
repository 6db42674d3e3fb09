// A prompt's count of the matches that lie beyond the document.
import type { Task } from '../base/task';
import type { Query } from '../engine/search/query';
import type { BoxItem } from '../interaction/frontend';

export interface QueryCounter {
  /** What is known so far, for a row of the prompt. */
  countOf(query: Query): string | undefined;
  /** Runs while the user thinks, and calls `show` when there is news. Without `query` there is nothing to count. */
  count(query: Query | undefined, show: () => void): Task;
}

export function countRows(label: string | undefined): BoxItem[] {
  return label ? [{ label, icon: 'search' }] : [];
}
