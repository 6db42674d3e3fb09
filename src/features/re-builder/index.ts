// The regexp builder.
import type { Area, Command } from '../../interaction/command-table';
import { colour } from '../../interaction/highlighting/face-colours';
import { SAVED_AS_TYPED } from '../../interaction/ports/saved-as-typed';
import { BUILDER_SCHEME } from '../../interaction/ports/schemes';
import {
  changeSyntax,
  changeTarget,
  copyRegexp,
  handOver,
  quit,
  reBuilder,
  showOneGroup,
  stepToMatch,
  toggleCase,
} from './commands';
import { GROUP_HUES } from './layers';
import { IN_BUILDER } from './lifetime';
import { BUILDER_LANGUAGES } from './syntaxes';

function inBuilder(title: string, keys: string[], icon: string, order: number, more: Partial<Command>): Command {
  const when = `resourceScheme == ${BUILDER_SCHEME}`;
  return {
    title: `In the Regexp Builder: ${title}`,
    keys: keys.map((key) => ({ keys: key, context: IN_BUILDER })),
    when,
    icon: icon || undefined,
    menus: [{ menu: 'editor/title', when, group: `${icon ? 'navigation' : '0_builder'}@${order}` }],
    ...more,
  };
}

const EDITOR_DEFAULTS = {
  // The text is saved as it is typed, and blanks at its end are part of the regexp.
  ...SAVED_AS_TYPED,
  'editor.lineNumbers': 'off',
  'editor.folding': false,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.scrollBeyondLastLine': false,
  'editor.wordWrap': 'on',
  'editor.renderLineHighlight': 'none',
  'editor.occurrencesHighlight': 'off',
  'editor.quickSuggestions': { other: 'off' },
  'editor.inlineSuggest.enabled': false,
  'editor.unicodeHighlight.ambiguousCharacters': false,
};

/** In a regexp, a tab is a tab and a new line has no indentation. */
const LITERAL_DEFAULTS = {
  'editor.insertSpaces': false,
  'editor.detectIndentation': false,
  'editor.autoIndent': 'none',
  'editor.renderWhitespace': 'all',
};

const languages = Object.entries(BUILDER_LANGUAGES);

export const reBuilderArea: Area = {
  title: 'The regexp builder',
  commands: {
    're-builder': {
      title: 'Build a Regexp, Watching Its Matches',
      keys: ['M-s M-b'],
      aliases: ['regexp-builder'],
      menus: [{ menu: 'editor', group: '9_builder@1' }],
      args: { regexp: 'The regexp to start from.', syntax: '`string`, `read` or `rx`.' },
      run: reBuilder,
    },
    'reb-prev-match': inBuilder('Previous Match', ['C-c C-r'], 'arrow-up', 1, {
      run: (context) => stepToMatch(context, false),
    }),
    'reb-next-match': inBuilder('Next Match', ['C-c C-s'], 'arrow-down', 2, {
      run: (context) => stepToMatch(context, true),
    }),
    'reb-toggle-case': inBuilder('Toggle Ignoring Case', ['C-c C-c'], 'case-sensitive', 3, { run: toggleCase }),
    'reb-change-syntax': inBuilder('Change the Syntax', ['C-c TAB', 'C-c C-i'], 'regex', 4, {
      args: { syntax: '`string`, `read` or `rx`.' },
      run: changeSyntax,
    }),
    'reb-copy': inBuilder('Copy the Regexp', ['C-c C-w'], 'copy', 5, { run: copyRegexp }),
    'reb-query-replace': inBuilder('Query-Replace It', ['C-c M-%', 'C-c r'], 'replace', 6, {
      args: { to: 'The replacement.' },
      run: (context) => handOver(context, 'query-replace-regexp', (from) => ({ from, to: context.args.to })),
    }),
    'reb-occur': inBuilder('List Its Lines', ['C-c C-o'], 'list-selection', 7, {
      run: (context) => handOver(context, 'occur', (regexp) => ({ regexp })),
    }),
    'reb-enter-subexp-mode': inBuilder('Show One Group Alone', ['C-c C-e'], '', 1, {
      args: { group: 'Its number, or 0 for all.' },
      run: showOneGroup,
    }),
    'reb-change-target-buffer': inBuilder('Match in Another Document', ['C-c C-b'], '', 2, {
      args: { buffer: 'The name of an open document.' },
      run: changeTarget,
    }),
    'reb-quit': inBuilder('Close It', ['C-c C-q'], '', 3, { run: quit }),
  },
  colours: Object.fromEntries(
    GROUP_HUES.map(([light, dark], group) => [
      `rebMatch${group}Background`,
      colour(`${group ? `Group ${group} of a` : 'A'} match of the regexp builder.`, light, dark),
    ]),
  ),
  contributes: {
    languages: languages.map(([syntax, id]) => ({
      id,
      aliases: [syntax === 'string' ? 'Emacs Regexp' : `Emacs Regexp (${syntax})`],
      ...(syntax === 'rx' && { configuration: './syntaxes/emacs-regexp-rx.language.json' }),
    })),
    grammars: languages.map(([, id]) => ({
      language: id,
      scopeName: `source.${id}`,
      path: `./syntaxes/${id}.tmLanguage.json`,
    })),
    configurationDefaults: Object.fromEntries(
      languages.map(([syntax, id]) => [`[${id}]`, { ...EDITOR_DEFAULTS, ...(syntax !== 'rx' && LITERAL_DEFAULTS) }]),
    ),
  },
};
