import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Match } from '../../engine/regexp/types';
import type { Frontend } from '../frontend';

/** Highlights the groups of `matches`, the odd ones in one face and the even ones in the other. */
export function highlightGroups(frontend: Frontend, matches: readonly Match[]): void {
  const [even, odd]: Span[][] = [[], []];
  for (const match of matches) {
    for (let group = 1; 2 * group < match.length; group++) {
      if (match[2 * group] >= 0) (group % 2 ? odd : even).push(matchSpan(match, group));
    }
  }
  frontend.highlight('isearch-group-1', odd);
  frontend.highlight('isearch-group-2', even);
}
