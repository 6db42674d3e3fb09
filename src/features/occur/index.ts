// Occur and its list. The handlers are in src/editor/occur.
import { OCCUR_LANGUAGE } from '../../engine/search/list-filter';
import type { Area, Binding, Command } from '../../interaction/command-table';
import { colour } from '../../interaction/face-colours';
import { SAVED_AS_TYPED } from '../../interaction/saved-as-typed';
import { OCCUR_SCHEME } from '../../interaction/schemes';
import { LINE_ARGS } from '../lines';
import { withThingAtPoint } from '../lines/at-point';

export const OCCUR_EDITING = 'emacs-search.editingOccur';

const IS_LIST = `editorLangId == ${OCCUR_LANGUAGE}`;
const ARGS = { ...LINE_ARGS, contextLines: 'How many lines to show around each match, or if negative, before it.' };

function inList(title: string, keys: string[], more: Partial<Command> = {}): Command {
  const bindings = keys.map((key): Binding => ({ keys: key, language: OCCUR_LANGUAGE, context: `!${OCCUR_EDITING}` }));
  return { title: `In a List: ${title}`, keys: bindings, when: IS_LIST, ...more };
}

function button(icon: string, order: number, when = `!${OCCUR_EDITING}`): Partial<Command> {
  const menu = 'editor/title';
  return {
    icon,
    menus: [{ menu, when: `resourceScheme == ${OCCUR_SCHEME} && ${when}`, group: `navigation@${order}` }],
  };
}

export const occurArea: Area = {
  title: 'Occur',
  commands: {
    occur: { title: 'List the Lines That Match', keys: ['M-s o'], aliases: ['list-matching-lines'], args: ARGS },
    'occur-at-point': {
      title: 'List Lines with the Selection or Symbol',
      menus: [{ menu: 'editor', group: '2_list@1' }],
      run: (context) => withThingAtPoint(context, 'occur'),
    },
    'occur-collect': {
      title: 'List the Matches Alone',
      keys: ['M-s M-o'],
      args: { ...LINE_ARGS, collect: 'What to list for each match, with `\\&` and `\\N`.' },
    },
    'multi-occur': {
      title: 'List the Lines That Match in Several Documents',
      args: { ...ARGS, buffers: 'The names of open documents.' },
      anywhere: true,
    },
    'multi-occur-in-matching-buffers': {
      title: 'List the Lines That Match in Documents Chosen by Path',
      aliases: ['multi-occur-by-filename-regexp'],
      args: { ...ARGS, bufferRegexp: 'A regexp for the paths of open documents.' },
      anywhere: true,
    },
    'next-error': { title: 'Go to the Next Listed Match', keys: ['M-g n', 'M-g M-n', 'C-x `'], anywhere: true },
    'previous-error': { title: 'Go to the Previous Listed Match', keys: ['M-g p', 'M-g M-p'], anywhere: true },
    'first-error': { title: 'Go to the First Listed Match', anywhere: true },
    'occur-mode-goto-occurrence': inList('Go to This Match', ['RET', 'o', 'C-c C-c'], {
      aliases: ['occur-mode-goto-occurrence-other-window'],
    }),
    'occur-mode-display-occurrence': inList('Show This Match', ['C-o', 'l']),
    'next-error-no-select': inList('Show the Next Match', ['n']),
    'previous-error-no-select': inList('Show the Previous Match', ['p']),
    'occur-next': inList('Move to the Next Match', ['M-n']),
    'occur-prev': inList('Move to the Previous Match', ['M-p']),
    'next-error-follow-minor-mode': inList('Toggle Showing Each Match That Point Moves To', ['f', 'C-c C-f']),
    'revert-buffer': inList('Search Again', ['g'], button('refresh', 2)),
    'occur-rename-buffer': inList('Rename and Keep It', ['r'], { args: { name: 'Its new name.' } }),
    'quit-window': inList('Close It', ['q']),
    'occur-edit-mode': inList('Edit the Lines', ['e'], button('edit', 1)),
    'occur-cease-edit': inList('Stop Editing', [], {
      keys: [{ keys: 'C-c C-c', language: OCCUR_LANGUAGE, context: OCCUR_EDITING }],
      ...button('check', 1, OCCUR_EDITING),
    }),
  },
  colours: { matchBackground: colour("Matches in an occur list: Emacs's `match` face.", '#f2c94c73', '#c9962e59') },
  contributes: {
    languages: [{ id: OCCUR_LANGUAGE, aliases: ['Emacs Occur'] }],
    grammars: [
      { language: OCCUR_LANGUAGE, scopeName: 'text.emacs-occur', path: './syntaxes/emacs-occur.tmLanguage.json' },
    ],
    configurationDefaults: {
      // A list is saved after each edit, and whatever tidies a file on saving would go through to the sources.
      [`[${OCCUR_LANGUAGE}]`]: {
        // With this, closing one in the moment before that saves it too, and asks nothing.
        'files.autoSave': 'onFocusChange',
        ...SAVED_AS_TYPED,
        'editor.lineNumbers': 'off',
        'editor.unusualLineTerminators': 'off',
        'editor.folding': false,
        'editor.minimap.enabled': false,
        'editor.stickyScroll.enabled': false,
        'editor.guides.indentation': false,
        'editor.occurrencesHighlight': 'off',
        'editor.quickSuggestions': { other: 'off' },
      },
    },
  },
};
