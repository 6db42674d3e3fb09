import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Match } from '../../engine/regexp/types';
import type { SearchMode } from '../../engine/search/query';
import { type Frontend, GROUP_FACES } from '../frontend';

/** As in Emacs, the groups of a regexp take two faces in turn. Each hole of a code pattern has one of its own. */
export function highlightGroups(frontend: Frontend, matches: readonly Match[], mode?: SearchMode): void {
  const spans = GROUP_FACES.map((): Span[] => []);
  const isCode = mode === 'code';
  for (const match of matches) {
    for (let group = 1; 2 * group < match.length; group++) {
      const span = matchSpan(match, group);
      if (isCode ? span.start < span.end : span.start >= 0) spans[(group - 1) % (isCode ? spans.length : 2)].push(span);
    }
  }
  GROUP_FACES.forEach((face, index) => frontend.highlight(face, spans[index]));
}
