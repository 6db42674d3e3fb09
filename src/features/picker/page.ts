// Which candidates have rows. The box gets one page of them: a short box leaves the editor in sight, and VS Code's
// quick-pick is slow with many rows.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Box, BoxItem } from '../../interaction/frontend';
import type { Candidate, Candidates } from './candidates';

export interface Page extends Required<Pick<Box, 'items' | 'active'>> {
  /** The index of the candidate in the first row. */
  first: number;
  /** Those that have rows. */
  candidates: readonly Candidate[];
  /** Such as `3/120`. */
  count: string;
}

export interface Paging {
  selected: number;
  /** The first row so far. It changes no more than it must. */
  first: number;
  size: number;
  rowsOf(candidates: readonly Candidate[]): Task<BoxItem[]>;
}

export const NO_PAGE: Page = { items: [], active: 0, first: 0, candidates: [], count: '' };

export function* pageOf(all: Candidates, { selected, first: before, size, rowsOf }: Paging): Task<Page> {
  const { found, omitted, isComplete } = all;
  // One row shows on either side of the selected one, where there is room.
  const margin = size > 2 ? 1 : 0;
  const scrolled = Math.min(Math.max(before, selected + margin + 1 - size), selected - margin);
  const first = Math.max(0, Math.min(scrolled, found.length - size));
  const candidates = found.slice(first, first + size);
  const total = found.length + omitted;
  return {
    first,
    candidates,
    items: [...(yield* rowsOf(candidates)), ...lastRow(all, total - first - candidates.length)],
    active: selected - first,
    count: total === 0 ? '' : `${selected + 1}/${total}${isComplete ? '' : '+'}`,
  };
}

function lastRow({ found, isComplete, advice }: Candidates, more: number): BoxItem[] {
  if (!isComplete) {
    return [{ label: more > 0 ? `${more} more so far` : 'Searching', icon: 'loading~spin', key: '<next>' }];
  }
  if (more > 0) return [{ label: counted(more, 'more line'), icon: 'ellipsis', key: '<next>' }];
  return found.length > 0 ? [] : [{ label: advice ?? 'No match', icon: 'info' }];
}
