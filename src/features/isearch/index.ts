// Incremental search, and the searches around it.
import type { Area, Command, Handler } from '../../interaction/command-table';
import { WITHIN_ARG } from '../../queries/scope-choice';
import { type Action, ACTIONS } from './actions';
import { multiIsearchBuffers, multiIsearchFiles } from './commands/multi';
import { nonincremental } from './commands/nonincremental';
import { isearch, isearchSymbolAtPoint, isearchThingAtPoint, isearchWith, type SearchCommand } from './commands/start';
import { webSearchAddress } from './commands/web';
import { EDIT_KEYS } from './edit';
import { ISEARCH_KEYMAP } from './keymap';

function starts(title: string, keys: string[], run: SearchCommand): Command {
  return {
    title,
    keys,
    args: {
      string: 'What to search for at first.',
      mode: 'How to read it: `literal`, `regexp`, `word`, `symbol`, `char-fold` or `code`.',
      ...WITHIN_ARG,
    },
    run,
  };
}

function goesTo(title: string, run: Handler, aliases?: string[]): Command {
  return {
    title,
    aliases,
    args: { string: 'What to search for.', caseFold: 'Whether to ignore case.', ...WITHIN_ARG },
    run,
  };
}

function overBuffers(title: string, isRegexp: boolean): Command {
  const args = {
    string: 'What to search for at first.',
    buffers: 'The names of the open documents, in order.',
    bufferRegexp: 'A regexp for their names instead. A prefix argument asks for one.',
    ...WITHIN_ARG,
  };
  return { title, args, anywhere: true, run: multiIsearchBuffers(isRegexp) };
}

function overFiles(title: string, isRegexp: boolean): Command {
  const args = {
    string: 'What to search for at first.',
    files: 'Files and folders, in order, as URIs or paths from the workspace.',
    glob: 'Globs that the files must match. A prefix argument asks for one.',
    ...WITHIN_ARG,
  };
  const menus = isRegexp ? [] : [{ menu: 'explorer', group: '2_search' }];
  return { title, args, menus, anywhere: true, run: multiIsearchFiles(isRegexp) };
}

function inSearch([name, { title, aliases, needsSearch }]: [string, Action]): [string, Command] {
  const run = needsSearch ? undefined : isearchWith(name, name !== 'isearch-repeat-backward');
  return [name, { title: `In a Search: ${title}`, aliases, run }];
}

/** The commands that run an incremental search. */
export const SEARCH_COMMANDS: Readonly<Record<string, Command>> = {
  'isearch-forward': starts('Search Forward', ['C-s', 'M-s s'], isearch(true, undefined, 'regexp')),
  'isearch-backward': starts('Search Backward', ['C-r', 'M-s r'], isearch(false, undefined, 'regexp')),
  'isearch-forward-regexp': starts('Search Forward for a Regexp', ['C-M-s', 'M-s C-s'], isearch(true, 'regexp')),
  'isearch-backward-regexp': starts('Search Backward for a Regexp', ['C-M-r', 'M-s C-r'], isearch(false, 'regexp')),
  'isearch-forward-word': starts('Search for Words', ['M-s w'], isearch(true, 'word')),
  'isearch-forward-symbol': starts('Search for a Symbol', ['M-s _', 'M-s S'], isearch(true, 'symbol', 'symbol')),
  'isearch-forward-symbol-at-point': {
    title: 'Search for the Symbol at Point',
    keys: ['M-s .'],
    menus: [{ menu: 'editor', when: '!editorHasSelection', group: '1_search' }],
    run: isearchSymbolAtPoint,
  },
  'isearch-forward-thing-at-point': {
    title: 'Search for the Selection or the Thing at Point',
    keys: ['M-s M-.'],
    menus: [{ menu: 'editor', when: 'editorHasSelection', group: '1_search' }],
    run: isearchThingAtPoint,
  },
  'multi-isearch-buffers': overBuffers('Search Several Open Documents', false),
  'multi-isearch-buffers-regexp': overBuffers('Search Several Open Documents for a Regexp', true),
  'multi-isearch-files': overFiles('Search Several Files', false),
  'multi-isearch-files-regexp': overFiles('Search Several Files for a Regexp', true),
  ...Object.fromEntries(Object.entries(ACTIONS).map(inSearch)),
};

export const isearchArea: Area = {
  title: 'Searching',
  commands: {
    ...SEARCH_COMMANDS,
    'search-forward': goesTo('Go to the Next Match of a String', nonincremental(true, 'literal')),
    'search-backward': goesTo('Go to the Previous Match of a String', nonincremental(false, 'literal')),
    're-search-forward': goesTo('Go to the Next Match of a Regexp', nonincremental(true, 'regexp'), [
      'search-forward-regexp',
    ]),
    're-search-backward': goesTo('Go to the Previous Match of a Regexp', nonincremental(false, 'regexp'), [
      'search-backward-regexp',
    ]),
    'posix-search-forward': goesTo(
      'Go to the Next Longest Match of a Regexp',
      nonincremental(true, 'regexp', { posix: true }),
    ),
    'posix-search-backward': goesTo(
      'Go to the Previous Longest Match of a Regexp',
      nonincremental(false, 'regexp', { posix: true }),
    ),
    'word-search-forward': goesTo('Go to the Next Match of Words', nonincremental(true, 'word')),
    'word-search-backward': goesTo('Go to the Previous Match of Words', nonincremental(false, 'word')),
    'word-search-forward-lax': goesTo(
      'Go to the Next Match of Words, the Last Unfinished',
      nonincremental(true, 'word', { lax: true }),
    ),
    'word-search-backward-lax': goesTo(
      'Go to the Previous Match of Words, the Last Unfinished',
      nonincremental(false, 'word', { lax: true }),
    ),
    'char-fold-search-forward': goesTo('Go to the Next Match, Ignoring Accents', nonincremental(true, 'char-fold')),
    'char-fold-search-backward': goesTo(
      'Go to the Previous Match, Ignoring Accents',
      nonincremental(false, 'char-fold'),
    ),
    'eww-search-words': {
      title: 'Search the Web for the Selection',
      keys: ['M-s M-w'],
      aliases: ['eww-search-word'],
      args: { string: 'What to search for.' },
      menus: [{ menu: 'editor', when: 'editorHasSelection', group: '8_web' }],
      anywhere: true,
      *run(context) {
        context.ports.workbench.openInBrowser(yield* webSearchAddress(context));
      },
    },
    'lazy-highlight-cleanup': {
      title: 'Remove the Highlights That a Search Left',
      immediate: true,
      anywhere: true,
      *run({ frontend }) {
        frontend.leaveHighlights?.([]);
      },
    },
  },
  keymaps: { 'In a search': { keymap: ISEARCH_KEYMAP, in: 'editor' } },
  boxKeys: EDIT_KEYS,
};
