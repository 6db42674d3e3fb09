// The two switches that a replace offers in its prompts and at each match.
import { withinPhrase } from '../engine/search/scope';
import { filterPhrase } from '../engine/search/syntax-filter';
import type { BoxItem } from '../interaction/frontend';
import type { Keymap } from '../interaction/keys/keymap';
import type { ReplaceJob, Toggles } from './job';

export const TOGGLE_KEYMAP = {
  'M-s ;': 'query-replace-toggle-syntax-filter',
  'M-s y': 'query-replace-toggle-identifier-style',
} as const satisfies Keymap;

export type Toggle = (typeof TOGGLE_KEYMAP)[keyof typeof TOGGLE_KEYMAP];

const NEXT_FILTER = { everywhere: 'code', code: 'comments-and-strings', 'comments-and-strings': 'everywhere' } as const;

export function toggled({ syntaxFilter, identifierStyle }: Toggles, toggle: Toggle): Toggles {
  return toggle === 'query-replace-toggle-syntax-filter'
    ? { syntaxFilter: NEXT_FILTER[syntaxFilter], identifierStyle }
    : { syntaxFilter, identifierStyle: !identifierStyle };
}

/** What follows `Query replace` in a prompt. */
export function describeJob({ query, backward }: ReplaceJob, { syntaxFilter, identifierStyle }: Toggles): string {
  const words = [
    backward && 'backward',
    query.mode !== 'literal' && (query.mode === 'code' ? 'code pattern' : query.mode),
    identifierStyle && 'identifier',
  ];
  return (
    words.map((word) => (word ? ` ${word}` : '')).join('') + filterPhrase(syntaxFilter) + withinPhrase(query.within)
  );
}

export function toggleButtons({ syntaxFilter, identifierStyle }: Toggles): BoxItem[] {
  const where = filterPhrase(NEXT_FILTER[syntaxFilter]) || ' everywhere';
  return [
    { key: 'M-s ;', description: 'press M-s ;', icon: 'comment', label: `Replace${where}` },
    {
      key: 'M-s y',
      description: 'press M-s y',
      icon: 'symbol-variable',
      label: `${identifierStyle ? 'Ignore' : 'Keep'} each identifier's style`,
    },
  ];
}
