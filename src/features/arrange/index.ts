// Aligning and sorting by a regexp.
import type { Area } from '../../interaction/command-table';
import { WITHIN_ARG } from '../../queries/scope-choice';
import { alignRegexp } from './align-command';
import { sortRegexpFields } from './sort-command';

const menus = [{ menu: 'editor', when: 'editorHasSelection && !editorReadonly', group: '5_lines' }];

export const arrangeArea: Area = {
  title: 'Aligning and sorting',
  commands: {
    'align-regexp': {
      title: 'Align the Selected Lines at a Regexp',
      keys: ['M-s l a'],
      menus,
      args: {
        regexp: 'What to line up. With `group`, the whole regexp, of which that group grows or shrinks.',
        group: 'The number of that group. If it is negative, the group is justified to the right.',
        spacing: 'How much room to leave, 1 by default. If it is negative, the column to go to.',
        repeat: 'Whether to align the later matches in each line too.',
        ...WITHIN_ARG,
      },
      edits: true,
      run: alignRegexp,
    },
    'sort-regexp-fields': {
      title: 'Sort the Matches of a Regexp in the Selection',
      keys: ['M-s l s'],
      menus,
      args: {
        record: 'The regexp whose matches are sorted.',
        key: 'What to sort by: `\\&` for the whole record, `\\1` for its first group, or a regexp to find in it.',
        reverse: 'Whether to sort in descending order, as a prefix argument does.',
        ...WITHIN_ARG,
      },
      edits: true,
      run: sortRegexpFields,
    },
  },
};
