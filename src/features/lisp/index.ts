// Running Lisp.
import type { Area } from '../../interaction/command-table';
import { callLispCommand, evalBuffer, evalExpression, evalRegion } from './commands';
import { reloadOnSave } from './reload';

export const lispArea: Area = {
  title: 'Lisp',
  commands: {
    'eval-expression': {
      title: 'Evaluate a Lisp Expression',
      keys: ['M-:', 'M-s :'],
      args: { expression: 'One form. With a prefix argument its value is inserted, not shown.' },
      anywhere: true,
      run: evalExpression,
    },
    'eval-region': { title: 'Evaluate the Selected Lisp', when: 'editorHasSelection', run: evalRegion },
    'eval-buffer': { title: 'Evaluate the Document as Lisp', run: evalBuffer },
    'call-interactively': {
      title: 'Run a Command Written in Lisp',
      keys: ['M-s M-x'],
      aliases: ['execute-extended-command'],
      args: { function: 'The name of a `defun` with `(interactive)`.' },
      anywhere: true,
      run: callLispCommand,
    },
  },
  start: reloadOnSave,
};
