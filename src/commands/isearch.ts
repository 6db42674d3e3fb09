// Incremental search.
import { EDIT_KEYS } from '../isearch/edit';
import { ISEARCH_KEYMAP } from '../isearch/keymap';
import { isearch } from '../isearch/start';
import type { Area } from './definition';

export const isearchArea: Area = {
  title: 'Searching',
  commands: {
    'isearch-forward': { title: 'Search Forward', keys: ['C-s', 'M-s s'], run: isearch(true, undefined, 'regexp') },
    'isearch-backward': { title: 'Search Backward', keys: ['C-r', 'M-s r'], run: isearch(false, undefined, 'regexp') },
    'isearch-forward-regexp': { title: 'Search Forward for a Regexp', keys: ['C-M-s'], run: isearch(true, 'regexp') },
    'isearch-backward-regexp': {
      title: 'Search Backward for a Regexp',
      keys: ['C-M-r'],
      run: isearch(false, 'regexp'),
    },
    'isearch-forward-word': { title: 'Search Forward for Words', keys: ['M-s w'], run: isearch(true, 'word') },
    'isearch-forward-symbol': {
      title: 'Search Forward for a Symbol',
      keys: ['M-s _'],
      run: isearch(true, 'symbol', 'symbol'),
    },
  },
  keymaps: { 'In a search': { keymap: ISEARCH_KEYMAP, in: 'editor' } },
  boxKeys: EDIT_KEYS,
};
