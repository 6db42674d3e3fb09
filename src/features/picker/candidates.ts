// What a picker chooses from. As in Emacs's completion, each thing on offer is a candidate.
import type { Task } from '../../base/task';
import type { Term } from '../../engine/search/terms';
import type { Note } from '../../files/notes';
import type { Row } from '../../lists/rows/row-walk';
import type { Origin } from '../../lists/rows/section';
import type { Line, TextOutline } from './line-matcher';

export interface SearchedText {
  origin: Origin;
  outline: TextOutline;
}

/** A line that satisfies the terms. */
export interface Candidate extends Line {
  source: SearchedText;
  /** From 1. */
  line: number;
  /** Where in the line the first match starts. */
  column: number;
  /** As in a `Row`, for a line of a file that is not open. */
  surroundings?: number;
}

/** The candidates for one input. They are found bit by bit, so that the first show while the rest are sought. */
export interface Candidates {
  readonly terms: readonly Term[];
  /** Those so far, in the order of their rows. */
  readonly found: readonly Candidate[];
  /** How many more were counted but not kept. */
  readonly omitted: number;
  readonly isComplete: boolean;
  /** What to say in place of "No match". */
  readonly advice?: string;
  /** The files that could not be searched. */
  readonly notes?: readonly Note[];
  /** Finds a few more, or waits a moment for them. After a `Quit` it can be called again. */
  findMore(): Task;
  /** Ends any work that goes on in the background. */
  stop?(): void;
}

export function noCandidates(advice: string): Candidates {
  return { terms: [], found: [], omitted: 0, isComplete: true, advice, *findMore() {} };
}

/** Goes on until there are `count` candidates or no more, or until the time is up. */
export function* findUpTo(candidates: Candidates, count: number, milliseconds = Infinity): Task {
  const deadline = performance.now() + milliseconds;
  while (!candidates.isComplete && candidates.found.length < count && performance.now() < deadline) {
    yield* candidates.findMore();
  }
}

/** A candidate as a row of a list. `matches` has the columns at which each starts and ends. */
export function rowOf({ line, start, text, surroundings }: Candidate, matches: number[]): Row {
  return { kind: 'entry', line, start, text, matches, surroundings, afterGap: false };
}

/** The candidates of each text, from its top. */
export function bySource(candidates: readonly Candidate[]): Map<SearchedText, Candidate[]> {
  const groups = new Map<SearchedText, Candidate[]>();
  for (const candidate of candidates) {
    if (!groups.has(candidate.source)) groups.set(candidate.source, []);
    groups.get(candidate.source)!.push(candidate);
  }
  for (const group of groups.values()) group.sort((a, b) => a.start - b.start);
  return groups;
}
