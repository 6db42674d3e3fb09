// Jumping to text in sight, under the name of the Emacs package avy.
import type { Area } from '../../interaction/command-table';
import { AVY_COLOURS } from './colours';
import { gotoCharTimer, TIMER_KEYMAP } from './goto-char-timer';

export const avyArea: Area = {
  title: 'Jumps',
  commands: {
    'avy-goto-char-timer': { title: 'Jump to Text in Sight', keys: ['M-s j'], run: gotoCharTimer },
  },
  keymaps: { 'In the text of a jump': { keymap: TIMER_KEYMAP, in: 'editor' } },
  colours: AVY_COLOURS,
};
