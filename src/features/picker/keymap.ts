// The keys that a picker adds to those of a prompt.
import type { Keymap } from '../../interaction/keys/keymap';

export const PICKER_KEYMAP = {
  RET: 'vertico-exit',
  'C-j': 'vertico-exit',
  '<down>': 'vertico-next',
  'C-n': 'vertico-next',
  '<up>': 'vertico-previous',
  'C-p': 'vertico-previous',
  '<next>': 'vertico-scroll-up',
  'C-v': 'vertico-scroll-up',
  '<prior>': 'vertico-scroll-down',
  'M-v': 'vertico-scroll-down',
  'M-<': 'vertico-first',
  'M->': 'vertico-last',
  'C-c C-o': 'embark-export',
  'M-s o': 'embark-export',
  'M-%': 'query-replace',
  'M-s q': 'query-replace',
  'M-c': 'isearch-toggle-case-fold',
  'M-s c': 'isearch-toggle-case-fold',
  'M-s f': 'select-scope',
} as const satisfies Keymap;
