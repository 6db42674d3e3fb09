// First steps: the menus of keys, the tutorial, the manual, and the walkthrough on VS Code's Welcome page.
import type { Area } from '../../interaction/command-table';
import { PREFIX } from '../../interaction/keys/context-keys';
import { TUTORIAL_LANGUAGE } from '../../interaction/ports/schemes';
import { IN_REVIEW } from '../../replacing/in-files/review';
import { listKey, OCCUR_EDITING } from '../../lists/list-keys';
import { describeMode, describePrefixBindings } from './key-menu';

const PRACTISE = `[Open the Tutorial](command:${PREFIX}help-with-tutorial)`;

/** `id` also names the picture, which scripts/screenshots.ts makes. */
function step(id: string, title: string, paragraphs: string[], altText: string): object {
  return { id, title, description: paragraphs.join('\n'), media: { image: `docs/images/${id}.png`, altText } };
}

const STEPS = [
  step(
    'isearch',
    'Search as you type',
    [
      'Press ``Ctrl+S`` and type. ``Ctrl+S`` again goes to the next match, and ``Ctrl+R`` turns round. ``Enter`` stops there; ``Ctrl+G`` goes back to where you began.',
      PRACTISE,
    ],
    'A search, with its matches highlighted and counted in the status bar',
  ),
  step(
    'query-replace',
    'Replace, one match at a time',
    [
      'Press ``Alt+%``, and say what to replace with what. One key answers at each match: ``y`` replaces, ``n`` skips, ``!`` does the rest and ``u`` takes one back. Each match keeps its case.',
      PRACTISE,
    ],
    'A query-replace that shows what the match in question would become',
  ),
  step(
    'preview',
    'Compute the replacement',
    [
      "``Ctrl+Alt+%`` takes one of Emacs's regexps, and the replacement can count matches or run Lisp. Each match in view shows its result while you type.",
      PRACTISE,
    ],
    'A style sheet whose sizes in pixels each show what they would become',
  ),
  step(
    'occur',
    'List the matching lines, and edit them there',
    [
      '``Alt+S`` ``O`` lists the lines that match. Press ``e`` in the list, and your edits go through to the file. **project-find-regexp** does the same for the whole workspace.',
      `[See All Commands](command:workbench.action.quickOpen?${encodeURIComponent('">Emacs Search: "')})`,
    ],
    'A list of matching lines beside its source',
  ),
  step(
    'commands',
    'Choose your keys',
    [
      'The **emacs** keymap takes ``Ctrl+S``, so ``Ctrl+X`` ``Ctrl+S`` saves. The **safe** keymap leaves the Ctrl keys alone, and searches with ``Alt+S`` ``S``. ``Alt+S`` ``?`` shows a menu of keys, and every command is also in the palette, under its Emacs name.',
      `[Choose a Keymap](command:workbench.action.openSettings?${encodeURIComponent(`"${PREFIX}keymap"`)})`,
      `[Open the Manual](command:${PREFIX}info-emacs-manual)`,
    ],
    'The command palette, with commands and their Emacs names',
  ),
];

/** The menus of keys are made from the table that this is a part of. */
export const helpArea = (table: () => readonly Area[]): Area => ({
  title: 'Help',
  commands: {
    'describe-prefix-bindings': {
      title: 'Show the Keys After M-s',
      keys: ['M-s ?', 'M-s C-h'],
      anywhere: true,
      readsAnyKey: true,
      run: (context) => describePrefixBindings(context, table()),
    },
    'describe-mode': {
      title: 'Show the Keys That Work Here',
      keys: [listKey('?'), listKey('C-c ?', OCCUR_EDITING), { keys: '?', context: IN_REVIEW, when: 'editorReadonly' }],
      anywhere: true,
      readsAnyKey: true,
      run: (context) => describeMode(context, table()),
    },
    'help-with-tutorial': {
      title: 'Open the Tutorial',
      immediate: true,
      anywhere: true,
      *run({ ports }) {
        ports.workbench.openTutorial();
      },
    },
    'info-emacs-manual': {
      title: 'Open the Manual',
      immediate: true,
      anywhere: true,
      *run({ ports }) {
        ports.workbench.openManual();
      },
    },
  },
  contributes: {
    languages: [{ id: TUTORIAL_LANGUAGE, aliases: ['Emacs Search Tutorial'] }],
    configurationDefaults: {
      // Its steps must stay readable in the part of the window that a list leaves it.
      [`[${TUTORIAL_LANGUAGE}]`]: {
        'editor.wordWrap': 'on',
        'editor.lineNumbers': 'off',
        'editor.glyphMargin': false,
        'editor.folding': false,
        'editor.minimap.enabled': false,
        'editor.stickyScroll.enabled': false,
        'editor.guides.indentation': false,
      },
    },
    walkthroughs: [
      {
        id: 'welcome',
        title: 'Get Started with Emacs Search',
        description: "Search, replace and list matches with Emacs's keys and regexps.",
        steps: STEPS,
      },
    ],
  },
});
