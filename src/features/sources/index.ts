// Lists of what others have found: references, problems, and the places in a tool's output.
import type { Area } from '../../interaction/command-table';
import { listDocumentLocations, listTerminalLocations } from './compilation';
import { gotoProblem, showBufferDiagnostics, showProjectDiagnostics } from './diagnostics';
import { findReferences } from './references';

const args = { contextLines: 'How many lines to show around each row.' };

export const sourcesArea: Area = {
  title: 'References, problems and output',
  commands: {
    'xref-find-references': {
      title: 'List the References of the Symbol at Point',
      keys: ['M-?', 'M-s p x'],
      menus: [{ menu: 'editor', when: 'editorHasReferenceProvider', group: '2_list@4' }],
      args,
      run: findReferences,
    },
    'flymake-show-buffer-diagnostics': {
      title: 'List the Problems of This Document',
      keys: ['M-s E'],
      args,
      run: showBufferDiagnostics,
    },
    'flymake-show-project-diagnostics': {
      title: 'List All Problems',
      keys: ['M-s p e'],
      args,
      anywhere: true,
      run: showProjectDiagnostics,
    },
    'flymake-goto-next-error': {
      title: 'Go to the Next Problem',
      anywhere: true,
      promptless: true,
      run: (context) => gotoProblem(context, 1),
    },
    'flymake-goto-prev-error': {
      title: 'Go to the Previous Problem',
      anywhere: true,
      promptless: true,
      run: (context) => gotoProblem(context, -1),
    },
    'compilation-list-locations': {
      title: 'List the Places That This Output Names',
      keys: ['M-s p l'],
      args,
      run: listDocumentLocations,
    },
    'compilation-list-terminal-locations': {
      title: "List the Places That the Terminal's Last Command Has Named",
      keys: ['M-s p t'],
      menus: [{ menu: 'terminal/context', group: '4_emacs' }],
      args,
      anywhere: true,
      run: (context) => listTerminalLocations(context),
    },
  },
};
