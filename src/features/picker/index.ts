// The live pickers, under the names of the Emacs packages consult and vertico.
import type { Area } from '../../interaction/command-table';
import { FILE_SET_ARGS } from '../../files/finding/file-set';
import { QUERY_ARGS } from '../../queries/query-arguments';
import { WITHIN_ARG } from '../../queries/scope-choice';
import { consultGrep } from './consult-grep';
import { consultLine, consultLineMulti } from './consult-line';
import { PICKER_KEYMAP } from './keymap';
import { repeatPicker } from './repeat';

const ARGS = {
  initial: 'The terms to start with.',
  caseFold: 'Whether to ignore case, whatever capitals the terms have.',
  ...WITHIN_ARG,
};
const PICKERS = { 'consult-line': consultLine, 'consult-line-multi': consultLineMulti, 'consult-grep': consultGrep };

export const pickerArea: Area = {
  title: 'Pickers',
  commands: {
    'consult-line': {
      title: 'Pick a Line',
      keys: ['M-s M-l'],
      menus: [{ menu: 'editor', group: '2_list@3' }],
      args: { ...ARGS, syntaxFilter: QUERY_ARGS.syntaxFilter },
      run: consultLine,
    },
    'consult-line-multi': {
      title: 'Pick a Line in the Open Documents',
      keys: ['M-s L'],
      args: ARGS,
      anywhere: true,
      run: consultLineMulti,
    },
    'consult-grep': {
      title: 'Pick a Line in Files',
      keys: ['M-s g'],
      aliases: ['consult-ripgrep'],
      menus: [{ menu: 'explorer', group: '1_project@0' }],
      args: { ...ARGS, ...FILE_SET_ARGS },
      anywhere: true,
      run: consultGrep,
    },
    'vertico-repeat': {
      title: 'Open the Last Picker Again',
      keys: ['M-s M-r'],
      anywhere: true,
      run: (context) => repeatPicker(context, PICKERS),
    },
  },
  keymaps: { 'In a picker': { keymap: PICKER_KEYMAP, in: 'prompt' } },
};
