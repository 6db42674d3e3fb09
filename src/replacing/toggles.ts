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

/** The words that Emacs puts after `Query replace`, as in `Query replace backward regexp`. */
export function kindOf({ query: { mode }, backward }: ReplaceJob): string[] {
  return [...(backward ? ['backward'] : []), ...(mode === 'literal' ? [] : [mode === 'code' ? 'code pattern' : mode])];
}

/** What else is switched on. */
export function modesOf({ query }: ReplaceJob, { syntaxFilter, identifierStyle }: Toggles): string[] {
  const phrases = [identifierStyle ? 'identifier style' : '', filterPhrase(syntaxFilter), withinPhrase(query.within)];
  return phrases.map((phrase) => phrase.trim()).filter(Boolean);
}

/** In parentheses, modes are not taken for the user's text beside them. */
export function setApart(modes: readonly string[]): string {
  return modes.length > 0 ? ` (${modes.join(', ')})` : '';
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
