// What can be done in a search, under Emacs's names. The palette, the help and the reference show these titles.
import type { Task } from '../../base/task';
import type { Context, View } from '../../interaction/frontend';
import { readCharacter, readQuotedCharacter } from '../../interaction/prompts/read-character';
import { completeAndEdit, editString, exit, recallAndEdit } from './edit';
import { abort, cancel, finish } from './ending';
import { consultLine, highlight, jump, matchesToCursors, occur, queryReplace } from './hand-over';
import { ISEARCH_KEYMAP } from './keymap';
import { goToNth, repeat } from './repeat';
import type { Search } from './search';
import { readCharacterByName, readEmojiByName } from './typing/by-name';
import { yankKill } from './typing/kill-ring';
import { addQuoted, addText, deleteCharacters } from './typing/typing';
import * as help from './help';
import * as toggles from './toggles';
import * as yank from './typing/yank';

export interface Invocation {
  prefix?: number;
  /** What is on show, for an action that reads more keys. */
  view: View;
}

export interface Action {
  title: string;
  aliases?: readonly string[];
  /** It means nothing outside a search. Any other starts one. */
  needsSearch?: boolean;
  run(search: Search, invocation: Invocation): Task<unknown> | void;
}

function yankOver(title: string, motion: yank.Motion): Action {
  return { title, run: (search, { prefix }) => yank.yankOver(search, motion, prefix) };
}

function addByName(title: string, read: (context: Context) => Task<string>): Action {
  return {
    title,
    *run(search, { prefix }) {
      const text = yield* read(search.context);
      search.followEdits();
      yield* addText(search, text, prefix);
    },
  };
}

function helpOn(title: string, show: (search: Search, topics: help.HelpTopics) => Task): Action {
  return { title, run: (search, { view }) => show(search, { keymap: ISEARCH_KEYMAP, actions: ACTIONS, view }) };
}

export const ACTIONS: Readonly<Record<string, Action>> = {
  'isearch-repeat-forward': { title: 'Next Match', run: (search, { prefix }) => repeat(search, true, prefix) },
  'isearch-repeat-backward': { title: 'Previous Match', run: (search, { prefix }) => repeat(search, false, prefix) },
  'isearch-beginning-of-buffer': { title: 'First Match', run: (search, { prefix }) => goToNth(search, true, prefix) },
  'isearch-end-of-buffer': { title: 'Last Match', run: (search, { prefix }) => goToNth(search, false, prefix) },
  'isearch-delete-char': { title: 'Undo the Last Input', needsSearch: true, run: (search) => search.undo() },
  'isearch-del-char': {
    title: 'Delete the Last Character',
    run: (search, { prefix }) => deleteCharacters(search, prefix),
  },
  'isearch-exit': { title: 'End the Search, or Start a Nonincremental One', needsSearch: true, run: exit },
  'isearch-done': { title: 'End the Search', needsSearch: true, run: finish },
  'isearch-abort': { title: 'Take Back What Fails, or Cancel the Search', needsSearch: true, run: abort },
  'isearch-cancel': { title: 'Cancel the Search', needsSearch: true, run: cancel },

  'isearch-yank-word-or-char': yankOver('Add the Next Word or Character', yank.overWordOrCharacter),
  'isearch-yank-symbol-or-char': yankOver('Add the Next Symbol or Character', yank.overSymbolOrCharacter),
  'isearch-yank-word': yankOver('Add the Next Word', yank.overWord),
  'isearch-yank-char': {
    title: 'Add the Next Character',
    run: (search, { prefix = 1 }) =>
      yank.yankOver(search, prefix < 0 ? yank.backOverCharacter : yank.overCharacter, Math.abs(prefix)),
  },
  'isearch-yank-line': yankOver('Add the Rest of the Line', yank.overLine),
  'isearch-yank-until-char': {
    title: 'Add the Text up to a Character',
    *run(search, { prefix, view }) {
      const character = yield* readCharacter(search.frontend, {
        ...view,
        echo: 'Yank until character: ',
        idle: undefined,
      });
      search.followEdits();
      yield* yank.yankUntil(search, character, prefix);
    },
  },
  'isearch-yank-kill': { title: 'Add the Clipboard', run: (search) => yankKill(search, false) },
  'isearch-yank-pop-only': {
    title: 'Add What Was Yanked Before Instead',
    aliases: ['isearch-yank-pop'],
    run: (search) => yankKill(search, true),
  },
  'isearch-char-by-name': addByName('Add a Character by Name or Code', readCharacterByName),
  'isearch-emoji-by-name': addByName('Add an Emoji by Name', readEmojiByName),
  'isearch-quote-char': {
    title: 'Add a Control Character or an Octal Code',
    *run(search, { prefix, view }) {
      const character = yield* readQuotedCharacter(search.frontend, view);
      search.followEdits();
      yield* addQuoted(search, character, prefix);
    },
  },

  'isearch-edit-string': { title: 'Edit the Search String', run: (search) => editString(search) },
  'isearch-ring-retreat': { title: 'Recall an Older Search', run: (search) => recallAndEdit(search, 'older') },
  'isearch-ring-advance': { title: 'Recall a Newer Search', run: (search) => recallAndEdit(search, 'newer') },
  'isearch-complete': { title: 'Complete from Earlier Searches', run: completeAndEdit },

  'isearch-toggle-regexp': { title: 'Toggle Regexp Search', run: toggles.toggleRegexp },
  'isearch-toggle-case-fold': { title: 'Toggle Case Sensitivity', run: toggles.toggleCaseFold },
  'isearch-toggle-word': { title: 'Toggle Word Search', run: (search) => toggles.toggleVariant(search, 'word') },
  'isearch-toggle-symbol': { title: 'Toggle Symbol Search', run: (search) => toggles.toggleVariant(search, 'symbol') },
  'isearch-toggle-char-fold': {
    title: 'Toggle Character Folding',
    aliases: ['isearch-toggle-character-fold'],
    run: (search) => toggles.toggleVariant(search, 'char-fold'),
  },
  'isearch-toggle-code-pattern': {
    title: 'Toggle Code Pattern Search',
    run: (search) => toggles.toggleVariant(search, 'code'),
  },
  'isearch-toggle-lax-whitespace': { title: 'Toggle Lax Whitespace', run: toggles.toggleLaxWhitespace },
  'isearch-toggle-invisible': { title: 'Toggle Searching Folded Text', run: toggles.toggleInvisible },
  'isearch-toggle-syntax-filter': {
    title: 'Skip Comments and Strings, Keep Only Those, or Neither',
    run: toggles.cycleSyntaxFilter,
  },
  'isearch-select-scope': { title: 'Choose Where to Look', run: toggles.selectScope },

  'isearch-query-replace': {
    title: 'Query Replace These Matches',
    run: (search, { prefix }) => queryReplace(search, false, prefix),
  },
  'isearch-query-replace-regexp': {
    title: 'Query Replace, with the String as a Regexp',
    run: (search, { prefix }) => queryReplace(search, true, prefix),
  },
  'isearch-occur': { title: 'List the Matching Lines', run: (search, { prefix }) => occur(search, prefix) },
  'isearch-consult-line': { title: 'Pick from the Matching Lines', run: consultLine },
  'avy-isearch': {
    title: 'Jump to a Match in Sight by Its Label',
    needsSearch: true,
    run: (search, { view }) => jump(search, view),
  },
  'isearch-highlight-regexp': {
    title: 'Keep These Matches Highlighted',
    run: (search) => highlight(search, 'highlight-regexp'),
  },
  'isearch-highlight-lines-matching-regexp': {
    title: 'Keep the Matching Lines Highlighted',
    run: (search) => highlight(search, 'highlight-lines-matching-regexp'),
  },
  'isearch-select-all-matches': { title: 'Turn All Matches into Cursors', run: matchesToCursors },

  'isearch-help-for-help': helpOn('Help', help.help),
  'isearch-describe-bindings': helpOn('List the Keys', help.describeBindings),
  'isearch-describe-mode': helpOn('Show the Rules in Force', help.describeMode),
  'isearch-describe-key': helpOn('Describe a Key', help.describeKey),
};

/**
 * In a search, the commands that start one repeat it, whichever keys the user has given them, and
 * `consult-line` takes its string.
 */
export function actionNamed(name: string): Action | undefined {
  const wanted = name
    .replace(/^isearch-(forward|backward)(-regexp)?$/, 'isearch-repeat-$1')
    .replace(/^consult-line$/, 'isearch-$&');
  return Object.entries(ACTIONS).find(([own, { aliases }]) => own === wanted || aliases?.includes(wanted))?.[1];
}
