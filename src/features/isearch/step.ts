// Where a search stands after one input. DEL returns to the step before.
import type { Buffer } from '../../engine/buffer/buffer';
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
}
