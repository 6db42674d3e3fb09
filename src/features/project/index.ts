// Searching and replacing across the workspace.
import type { Area, Command, Handler } from '../../interaction/command-table';
import { FILE_QUESTION_MAP } from '../../interaction/prompts/ask';
import { FILE_SET_ARGS } from '../../files/finding/file-set';
import { cleanUpAfterCrashes } from '../../files/writing/leftovers';
import { withThingAtPoint } from '../../queries/at-point';
import { QUERY_ARGS } from '../../queries/query-arguments';
import { WITHIN_ARG } from '../../queries/scope-choice';
import { continueFileLoop } from '../../replacing/in-files/file-loop';
import { button, IN_PROJECT_LIST, inList, listKey } from '../../lists/list-keys';
import { listChangedLines, projectFindRegexp, SEARCHING_PROJECT, stopSearching } from './find';
import { grep, GREP_ARGS } from './grep';
import { projectQueryReplace } from './replace';
import { replaceInList } from './replace-in-list';
import { multiFileReplaceAsDiff, runRecipeInProject } from './review';
import { saveSomeBuffers } from './save-some-buffers';
import { projectSearch } from './search';
import { projectUndoReplace } from './undo';

const LIST_ARGS = { ...QUERY_ARGS, contextLines: 'How many lines to show around each match.' };

function acrossFiles(run: Handler, order: number, args: Command['args']): Omit<Command, 'title'> {
  const menus = [{ menu: 'explorer', group: `1_project@${order}` }];
  return { run, menus, args: { ...args, ...FILE_SET_ARGS, ...WITHIN_ARG }, anywhere: true };
}

function withGlob(title: string, name: string): Command {
  return {
    title: `${title} in Files That Match a Glob`,
    anywhere: true,
    run: ({ frontend, args }) => frontend.call(name, { ...args, prefixArgument: 4 }),
  };
}

function changedLines(title: string, key: string, name: 'uncommitted' | 'branch'): Command {
  const args = { contextLines: LIST_ARGS.contextLines, ...FILE_SET_ARGS };
  return { title, keys: [key], args, anywhere: true, run: (context) => listChangedLines(context, name) };
}

export const projectArea: Area = {
  title: 'Projects',
  commands: {
    'project-find-regexp': {
      title: 'List the Lines That Match in Files',
      keys: ['C-x p g', 'M-s p g'],
      ...acrossFiles(projectFindRegexp, 1, LIST_ARGS),
    },
    'project-query-replace-regexp': {
      title: 'Replace a Regexp in Files',
      keys: ['C-x p r', 'M-s p r'],
      aliases: ['dired-do-query-replace-regexp'],
      ...acrossFiles(projectQueryReplace, 2, { from: 'What to replace.', to: 'What to replace it with.' }),
    },
    'multi-file-replace-regexp-as-diff': {
      title: 'Review a Regexp Replace in Files as a Diff',
      keys: ['M-s p d'],
      ...acrossFiles(multiFileReplaceAsDiff, 4, { from: 'What to replace.', to: 'What to replace it with.' }),
    },
    'project-run-recipe': {
      title: 'Review a Recipe of Replacements in Files as a Diff',
      keys: ['M-s p R'],
      ...acrossFiles(runRecipeInProject, 5, { name: 'The name of a recipe in `replace-recipes`.' }),
    },
    'project-search': {
      title: 'Go from Match to Match in Files',
      keys: ['M-s p s'],
      aliases: ['dired-do-search'],
      ...acrossFiles(projectSearch, 3, QUERY_ARGS),
    },
    'project-list-uncommitted-lines': changedLines('List the Uncommitted Lines', 'M-s p c', 'uncommitted'),
    'project-list-branch-lines': changedLines('List the Lines That This Branch Has Changed', 'M-s p b', 'branch'),
    'xref-query-replace-in-results': inList('Replace Its Matches', [listKey('r', IN_PROJECT_LIST)], replaceInList, {
      promptless: false,
      args: { to: 'The replacement.', from: 'What to replace within each match, if not all of it.' },
      ...button('replace', 2, IN_PROJECT_LIST),
    }),
    'fileloop-continue': {
      title: 'Go On with the Last Search or Replace in Files',
      keys: ['M-s ,'],
      anywhere: true,
      run: continueFileLoop,
    },
    'project-undo-replace': {
      title: 'Undo the Last Replace in Files',
      keys: ['M-s p u'],
      anywhere: true,
      run: projectUndoReplace,
    },
    'save-some-buffers': {
      title: 'Save Files, Asking About Each',
      keys: ['C-x s', 'M-s p w'],
      anywhere: true,
      run: saveSomeBuffers,
    },
    rgrep: {
      title: 'List the Lines That Match in a Folder and Its Subfolders',
      args: { ...LIST_ARGS, ...GREP_ARGS },
      anywhere: true,
      run: grep('folder'),
    },
    lgrep: {
      title: 'List the Lines That Match in One Folder',
      args: { ...LIST_ARGS, ...GREP_ARGS },
      anywhere: true,
      run: grep('flat'),
    },
    'project-find-regexp-in-glob': withGlob('List the Lines That Match', 'project-find-regexp'),
    'project-query-replace-regexp-in-glob': withGlob('Replace a Regexp', 'project-query-replace-regexp'),
    'project-search-in-glob': withGlob('Go from Match to Match', 'project-search'),
    'project-find-at-point': {
      title: 'List Lines with the Selection or Symbol in the Project',
      menus: [{ menu: 'editor', when: 'workspaceFolderCount > 0', group: '2_list@2' }],
      run: (context) => withThingAtPoint(context, 'project-find-regexp'),
    },
    'project-query-replace-at-point': {
      title: 'Replace the Selection or Symbol in the Project',
      menus: [{ menu: 'editor', when: 'workspaceFolderCount > 0', group: '3_replace@2' }],
      run: (context) => withThingAtPoint(context, 'project-query-replace-regexp', 'from'),
    },
    'project-stop-search': {
      title: 'Stop the Search in Files',
      keys: [{ keys: 'C-g', context: SEARCHING_PROJECT }],
      when: SEARCHING_PROJECT,
      anywhere: true,
      immediate: true,
      run: stopSearching,
    },
  },
  start: cleanUpAfterCrashes,
  keymaps: { 'In a question about a file': { keymap: FILE_QUESTION_MAP, in: 'box' } },
};
