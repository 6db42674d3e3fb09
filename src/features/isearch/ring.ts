// The search rings: one for regexps, one for all other strings.
import type { Search } from './search';
import type { CaseRule, Variant } from './step';

const CASE_RULES: readonly CaseRule[] = ['smart', 'fold', 'exact'];
const VARIANTS: readonly Variant[] = ['word', 'symbol', 'char-fold', 'code'];

function ringName({ isRegexp }: Search): 'search-ring' | 'regexp-search-ring' {
  return isRegexp ? 'regexp-search-ring' : 'search-ring';
}

export function ringOf(search: Search): readonly string[] {
  return search.context.history.get(ringName(search));
}

export function ringPosition(search: Search): number | undefined {
  return search.ringPositions.get(ringName(search));
}

/** A list beside each ring says how its strings were searched for, in entries such as `exact word Foo`. */
function mannersOf(search: Search): { entry: string; caseRule?: CaseRule; variant?: Variant; text: string }[] {
  return search.context.history.get(`${ringName(search)}-modes`).map((entry) => {
    const [rule, mode] = entry.split(' ', 2);
    return {
      entry,
      caseRule: CASE_RULES.find((known) => known === rule),
      variant: VARIANTS.find((known) => known === mode),
      text: entry.slice(`${rule} ${mode} `.length),
    };
  });
}

export function remember(search: Search): void {
  const { text, caseRule } = search.now;
  if (!text) return;
  const name = ringName(search);
  const most = search.settings[`${name}-max`];
  const { history } = search.context;
  const others = mannersOf(search).flatMap((manner) => (manner.text === text ? [] : [manner.entry]));
  history.set(name, [text, ...ringOf(search).filter((entry) => entry !== text)].slice(0, most));
  history.set(`${name}-modes`, [`${caseRule} ${search.mode} ${text}`, ...others].slice(0, most));
}

/** Makes the ring's next entry the search string, with the mode and case rule it had. False if the ring is empty. */
export function recall(search: Search, which: 'older' | 'newer'): boolean {
  const ring = ringOf(search);
  if (ring.length === 0) return false;
  const from = ringPosition(search);
  const position = (which === 'older' ? (from ?? -1) + 1 : (from ?? 0) - 1 + ring.length) % ring.length;
  search.ringPositions.set(ringName(search), position);
  takeEntry(search, ring[position]);
  return true;
}

export function takeEntry(search: Search, text: string): void {
  const { now } = search;
  const manner = mannersOf(search).find((known) => known.text === text);
  now.text = text;
  if (manner?.caseRule) Object.assign(now, { caseRule: manner.caseRule, variant: manner.variant });
}

/** The ring's entries that start with `text`, and the longest start that they share. */
export function completions(search: Search, text: string): { entries: string[]; shared: string } {
  const fold = (entry: string): string => (search.settings['case-fold-search'] ? entry.toLowerCase() : entry);
  const entries = ringOf(search).filter((entry) => fold(entry).startsWith(fold(text)));
  const shared = [...(entries[0] ?? text)];
  while (!entries.every((entry) => fold(entry).startsWith(fold(shared.join(''))))) shared.pop();
  return { entries, shared: shared.join('') };
}
