// Where a search stands after one input. DEL returns to the step before.
import type { Buffer } from '../../engine/buffer/buffer';
import type { ChangeSet } from '../../engine/buffer/change-set';
import { matchSpan } from '../../engine/buffer/search';
import type { Match } from '../../engine/regexp/types';
import type { SearchMode } from '../../engine/search/query';

/** Emacs's `isearch-regexp-function`: the modes that make a regexp out of plain text. */
export type Variant = Exclude<SearchMode, 'literal' | 'regexp'>;

/** `smart` ignores case until a capital is typed. The other two stay as they are. */
export type CaseRule = 'smart' | 'fold' | 'exact';

export interface Step {
  text: string;
  variant?: Variant;
  caseRule: CaseRule;
  forward: boolean;

  buffer: Buffer;
  point: number;
  /** The last match found. It stays while the search fails. */
  match?: Match;
  /** The end of that match at which the search did not leave point. */
  otherEnd?: number;
  /** Where the last repeat began. Changing the string never takes the match back past it. */
  barrier: number;

  failing: boolean;
  wrapped: boolean;
  /** Why there was nothing to search for, such as an incomplete regexp. */
  problem?: string;
  /** In a search of several buffers: whether it may go on to the next one without failing first. */
  mayLeave?: boolean;
  /** An edit from outside has touched the match, or may have added the one that was not found. */
  isOutdated?: boolean;
}

/** Moves a step along with the changes to its buffer. */
export function followEdits(step: Step, changes: ChangeSet): void {
  const { match } = step;
  if (step.failing || (match && changes.touches(matchSpan(match)))) step.isOutdated = true;
  // Text that is inserted at either end of a match stays outside it. Elsewhere it goes before point, as at a cursor.
  const moved = (offset: number): number => changes.mapPos(offset, offset !== match?.[1]);
  step.point = moved(step.point);
  step.barrier = moved(step.barrier);
  if (step.otherEnd !== undefined) step.otherEnd = moved(step.otherEnd);
  step.match = match?.map((offset) => (offset < 0 ? offset : moved(offset)));
}
