// Occur and its list.
import type { Area } from '../../interaction/command-table';
import { colour } from '../../interaction/highlighting/face-colours';
import { SAVED_AS_TYPED } from '../../interaction/ports/saved-as-typed';
import { OCCUR_LANGUAGE } from '../../interaction/ports/schemes';
import { withThingAtPoint } from '../../queries/at-point';
import { LINE_ARGS } from '../../queries/query-arguments';
import { changeContext } from '../../lists/context-lines';
import { dropChosen, undoDrop } from '../../lists/drop-rows';
import { button, IN_BUFFER_LIST, inList, listKey, OCCUR_EDITING } from '../../lists/list-keys';
import { restoreLists } from '../../lists/lists';
import { deleteSourceLines, startEditing, stopEditing, takeBackEdits } from './edit-commands';
import { GRAMMAR_FILE, GRAMMAR_SCOPE } from './grammar';
import { cloneList, quitList, renameList, revertList, selectList } from './list-commands';
import { multiOccur, multiOccurInMatchingBuffers, occur, occurCollect } from './search-commands';
import { nextError, nextMatch, nextSection, toggleFollowing, visitAndClose, visitAtPoint } from './visit';

const ARGS = { ...LINE_ARGS, contextLines: 'How many lines to show around each match, or if negative, before it.' };

export const occurArea: Area = {
  title: 'Occur',
  commands: {
    occur: {
      title: 'List the Lines That Match',
      keys: ['M-s o'],
      aliases: ['list-matching-lines'],
      args: ARGS,
      run: occur,
    },
    'occur-at-point': {
      title: 'List Lines with the Selection or Symbol',
      menus: [{ menu: 'editor', group: '2_list@1' }],
      run: (context) => withThingAtPoint(context, 'occur'),
    },
    'occur-collect': {
      title: 'List the Matches Alone, or After C-u Count Them',
      keys: ['M-s M-o'],
      args: {
        ...LINE_ARGS,
        collect: 'What to list for each match, with `\\&` and `\\N`.',
        count:
          'Whether to list equal texts once, with their counts and the commonest first. A prefix argument does so too.',
      },
      run: occurCollect,
    },
    'multi-occur': {
      title: 'List the Lines That Match in Several Documents',
      args: { ...ARGS, buffers: 'The names of open documents.' },
      anywhere: true,
      run: multiOccur,
    },
    'multi-occur-in-matching-buffers': {
      title: 'List the Lines That Match in Documents Chosen by Path',
      aliases: ['multi-occur-by-filename-regexp'],
      args: { ...ARGS, bufferRegexp: 'A regexp for the paths of open documents.' },
      anywhere: true,
      run: multiOccurInMatchingBuffers,
    },
    'next-error': {
      title: 'Go to the Next Listed Match',
      keys: ['M-g n', 'M-g M-n', 'C-x `'],
      anywhere: true,
      promptless: true,
      run: (context) => nextError(context, 1, true),
    },
    'previous-error': {
      title: 'Go to the Previous Listed Match',
      keys: ['M-g p', 'M-g M-p'],
      anywhere: true,
      promptless: true,
      run: (context) => nextError(context, -1, true),
    },
    'first-error': {
      title: 'Go to the First Listed Match',
      anywhere: true,
      promptless: true,
      run: (context) => nextError(context, 1, true, true),
    },
    'next-error-select-buffer': {
      title: 'Show One of the Ten Latest Lists',
      keys: ['M-s O'],
      anywhere: true,
      run: selectList,
    },
    'occur-mode-goto-occurrence': inList(
      'Go to This Match',
      ['RET', 'o', 'C-c C-c'],
      (context) => visitAtPoint(context, true),
      {
        aliases: ['occur-mode-goto-occurrence-other-window'],
      },
    ),
    'xref-quit-and-goto-xref': inList('Go to This Match and Close the List', ['TAB'], visitAndClose),
    'occur-mode-display-occurrence': inList('Show This Match', ['C-o', 'l'], (context) => visitAtPoint(context, false)),
    'next-error-no-select': inList('Show the Next Match', ['n'], (context) => nextError(context, 1, false)),
    'previous-error-no-select': inList('Show the Previous Match', ['p'], (context) => nextError(context, -1, false)),
    'xref-next-group': inList('Show the Next File', ['N'], (context) => nextSection(context, 1)),
    'xref-prev-group': inList('Show the Previous File', ['P'], (context) => nextSection(context, -1)),
    'occur-next': inList('Move to the Next Match', ['M-n'], (context) => nextMatch(context, 1)),
    'occur-prev': inList('Move to the Previous Match', ['M-p'], (context) => nextMatch(context, -1)),
    'next-error-follow-minor-mode': inList(
      'Toggle Showing Each Match That Point Moves To',
      ['f', 'C-c C-f'],
      toggleFollowing,
    ),
    'occur-drop-row': inList('Drop This Row or File', ['k'], dropChosen),
    'occur-undo-drop': inList('Bring Back the Rows Last Dropped', ['u', 'C-/', 'C-z', 's-z'], undoDrop),
    'occur-more-context': inList('Show More Lines Around This Row', ['+', 'm'], (context) => changeContext(context, 1)),
    'occur-less-context': inList('Show Fewer Lines Around This Row', ['-', 'M'], (context) => changeContext(context, -1)),
    'revert-buffer': inList('Search Again', ['g'], revertList, button('refresh', 3)),
    'occur-rename-buffer': inList('Rename and Keep It', [listKey('r', IN_BUFFER_LIST), 'R'], renameList, {
      promptless: false,
      args: { name: 'Its new name.' },
    }),
    'clone-buffer': inList('Make a Copy of It', ['c'], cloneList),
    'quit-window': inList('Close It', ['q'], quitList),
    'occur-edit-mode': inList('Edit the Lines', ['e'], startEditing, {
      aliases: ['wgrep-change-to-wgrep-mode'],
      ...button('edit', 1),
    }),
    'occur-cease-edit': inList('Stop Editing', [listKey('C-c C-c', OCCUR_EDITING)], stopEditing, {
      aliases: ['wgrep-finish-edit'],
      ...button('check', 1, OCCUR_EDITING),
    }),
    'wgrep-mark-deletion': inList('Delete the Source Line', [listKey('C-c C-d', OCCUR_EDITING)], deleteSourceLines),
    'wgrep-abort-changes': inList(
      'Take Back All Edits',
      [listKey('C-c C-k', OCCUR_EDITING)],
      takeBackEdits,
      button('discard', 2, OCCUR_EDITING),
    ),
  },
  start: restoreLists,
  colours: {
    matchBackground: colour("Matches in an occur list: Emacs's `match` face.", '#f2c94c73', '#c9962e59'),
    occurEditBackground: colour('The lines of a list that is being edited.', '#1a7fe81f', '#3794ff26'),
    wgrepBackground: colour("The rows that have been changed there: wgrep's `wgrep-face`.", '#2ea04340', '#3fb95040'),
  },
  contributes: {
    // Any list is told its language, but one that has it from the start opens sooner.
    languages: [
      { id: OCCUR_LANGUAGE, aliases: ['Emacs Occur'], filenames: ['*Occur*', '*Project*', '*grep*', '*xref*'] },
    ],
    grammars: [{ language: OCCUR_LANGUAGE, scopeName: GRAMMAR_SCOPE, path: `./${GRAMMAR_FILE}` }],
    configurationDefaults: {
      // A list is saved after each edit, and whatever tidies a file on saving would go through to the sources.
      [`[${OCCUR_LANGUAGE}]`]: {
        // With this, closing one in the moment before that saves it too, and asks nothing.
        'files.autoSave': 'onFocusChange',
        ...SAVED_AS_TYPED,
        'editor.lineNumbers': 'off',
        'editor.unusualLineTerminators': 'off',
        'editor.showFoldingControls': 'always',
        // A line that is split gets no indentation, which would be that of the margin.
        'editor.autoIndent': 'none',
        'editor.minimap.enabled': false,
        'editor.stickyScroll.defaultModel': 'foldingProviderModel',
        'editor.bracketPairColorization.enabled': false,
        'editor.guides.indentation': false,
        'editor.occurrencesHighlight': 'off',
        'editor.quickSuggestions': { other: 'off' },
        // Each of these has VS Code start a worker and copy the list to it, which delays its first showing.
        'editor.links': false,
        'editor.colorDecorators': false,
        'editor.minimap.showRegionSectionHeaders': false,
        'editor.minimap.showMarkSectionHeaders': false,
        'editor.unicodeHighlight.ambiguousCharacters': false,
        'editor.unicodeHighlight.invisibleCharacters': false,
        'editor.unicodeHighlight.nonBasicASCII': false,
      },
    },
  },
};
