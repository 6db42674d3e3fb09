// Searching and replacing across the workspace. The handlers are in src/editor/project.
import type { Area, Command } from '../../interaction/command-table';
import { withThingAtPoint } from '../lines/at-point';
import { QUERY_ARGS } from '../lines/read-query';

export const SEARCHING_PROJECT = 'emacs-search.searchingProject';

const SCOPE_ARGS = {
  files: 'Files and folders to take, as URIs or paths in the workspace.',
  glob: 'Take only the files that match, such as `*.ts src/lib !*.test.ts`.',
};

function acrossFiles(title: string, keys: string[], order: number, args: Command['args']): Command {
  const menus = [{ menu: 'explorer', group: `1_project@${order}` }];
  return { title, keys, menus, args: { ...args, ...SCOPE_ARGS }, anywhere: true };
}

function withGlob(title: string, name: string): Command {
  return {
    title: `${title} in Files That Match a Glob`,
    anywhere: true,
    run: ({ frontend, args }) => frontend.call(name, { ...args, prefixArgument: 4 }),
  };
}

export const projectArea: Area = {
  title: 'Projects',
  commands: {
    'project-find-regexp': acrossFiles('List the Lines That Match in Files', ['C-x p g', 'M-s p g'], 1, {
      ...QUERY_ARGS,
      contextLines: 'How many lines to show around each match.',
    }),
    'project-query-replace-regexp': acrossFiles('Replace a Regexp in Files', ['C-x p r', 'M-s p r'], 2, {
      from: 'What to replace.',
      to: 'What to replace it with.',
    }),
    'project-search': acrossFiles('Go from Match to Match in Files', ['M-s p s'], 3, QUERY_ARGS),
    'fileloop-continue': { title: 'Go On with the Last Search or Replace in Files', keys: ['M-s ,'], anywhere: true },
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
    },
  },
};
