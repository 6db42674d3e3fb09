// The keys of a search.
import type { Keymap } from '../interaction/keymap';
import type { ActionName } from './actions';

export const ISEARCH_KEYMAP: Keymap<ActionName> = {
  'C-s': 'isearch-repeat-forward',
  'C-M-s': 'isearch-repeat-forward',
  'M-s s': 'isearch-repeat-forward',
  'C-r': 'isearch-repeat-backward',
  'C-M-r': 'isearch-repeat-backward',
  'M-s M-<': 'isearch-beginning-of-buffer',
  'M-s M->': 'isearch-end-of-buffer',
  DEL: 'isearch-delete-char',
  'C-M-d': 'isearch-del-char',
  RET: 'isearch-exit',
  ESC: 'isearch-done',
  'C-g': 'isearch-abort',

  'C-w': 'isearch-yank-word-or-char',
  'C-M-w': 'isearch-yank-symbol-or-char',
  'C-M-y': 'isearch-yank-char',
  'C-M-z': 'isearch-yank-until-char',
  'M-s C-e': 'isearch-yank-line',
  'C-y': 'isearch-yank-kill',
  '<paste>': 'isearch-yank-kill',
  'C-q': 'isearch-quote-char',

  'M-e': 'isearch-edit-string',
  'M-s e': 'isearch-edit-string',
  'M-p': 'isearch-ring-retreat',
  'M-n': 'isearch-ring-advance',
  'C-M-i': 'isearch-complete',
  'M-TAB': 'isearch-complete',

  'M-r': 'isearch-toggle-regexp',
  'M-s r': 'isearch-toggle-regexp',
  'M-c': 'isearch-toggle-case-fold',
  'M-s c': 'isearch-toggle-case-fold',
  'M-s w': 'isearch-toggle-word',
  'M-s _': 'isearch-toggle-symbol',
  "M-s '": 'isearch-toggle-char-fold',
  'M-s SPC': 'isearch-toggle-lax-whitespace',
  'M-s i': 'isearch-toggle-invisible',
  'M-s ;': 'isearch-toggle-syntax-filter',

  'M-%': 'isearch-query-replace',
  'C-M-%': 'isearch-query-replace-regexp',
  'M-s o': 'isearch-occur',
  'M-s h r': 'isearch-highlight-regexp',
  'M-s h l': 'isearch-highlight-lines-matching-regexp',
  'M-RET': 'isearch-select-all-matches',
  'M-s a': 'isearch-select-all-matches',
};
