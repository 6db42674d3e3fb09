// The echo area's text during a search.
import type { SearchMode } from '../../../engine/search/query';
import { withinPhrase } from '../../../engine/search/scope';
import type { Search } from '../search';

const FILTER_NAMES = { everywhere: '', code: 'code-only', 'comments-and-strings': 'comment-and-string' };

/** Control characters as Emacs shows them: `^J`. */
export function describeText(text: string): string {
  return text.replace(/[^ -~\x80-\uffff]/g, (control) => `^${String.fromCharCode(control.charCodeAt(0) ^ 64)}`);
}

/** The default mode goes without saying, until the search fails. */
function modeName({ mode, now, settings }: Search): SearchMode | '' {
  const usual = settings['search-default-mode'];
  if (mode === 'literal') return usual === 'char-fold' ? mode : '';
  return mode === usual && !now.failing ? '' : mode;
}

function wrapName({ now, origin, sequence }: Search): string {
  if (!now.wrapped) return '';
  const isPastOrigin = !sequence && (now.forward ? now.point > origin.point : now.point < origin.point);
  return isPastOrigin ? 'overwrapped' : 'wrapped';
}

/** Without its colon: `Failing regexp I-search backward`. */
export function promptOf(search: Search, name = 'I-search'): string {
  const { failing, forward, caseRule, buffer } = search.now;
  const words = [
    failing && 'failing',
    wrapName(search),
    failing && buffer.isNarrowed && 'narrowed',
    failing && caseRule === 'exact' && 'case-sensitive',
    FILTER_NAMES[search.syntaxFilter],
    modeName(search),
    search.sequence && `multi-${search.sequence.kind}`,
    name,
    !forward && 'backward',
    withinPhrase(search.within).trim(),
  ];
  return words
    .filter(Boolean)
    .join(' ')
    .replace(/^./, (initial) => initial.toUpperCase());
}

export type Count = readonly [current: string, total: string];

/** The search string as it is shown, and what stands before and after it. */
export function echoParts(search: Search, count?: Count): { before: string; text: string; after: string } {
  const { now, settings } = search;
  const counted = (format: string | false | null): string =>
    count && format ? count.reduce((text, number) => text.replace(/%[sd]/, number), format) : '';
  const remark = search.note ?? now.problem ?? (now.failing && search.sequence?.outlook(now));
  return {
    before: `${counted(settings['lazy-count-prefix-format'])}${promptOf(search)}: `,
    text: describeText(now.text),
    after: counted(settings['lazy-count-suffix-format']) + (remark ? ` [${remark}]` : ''),
  };
}

export function echoOf(search: Search, count?: Count): string {
  const { before, text, after } = echoParts(search, count);
  return before + text + after;
}

/** How much of the string was last found, or undefined if the search does not fail. */
export function foundLength({ now, steps }: Search): number | undefined {
  if (!now.failing && !now.problem) return undefined;
  const found = steps.findLast((step) => !step.failing && !step.problem)?.text ?? '';
  return now.text.startsWith(found) && found !== now.text ? found.length : 0;
}
