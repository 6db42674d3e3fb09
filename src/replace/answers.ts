// The answers to a query: their keys, and the rows that list them.
import type { BoxItem } from '../interaction/frontend';
import type { Keymap } from '../interaction/keymap';
import { TOGGLE_KEYMAP } from './toggles';

export const QUERY_REPLACE_MAP = {
  y: 'act',
  Y: 'act',
  SPC: 'act',
  n: 'skip',
  N: 'skip',
  DEL: 'skip',
  '<delete>': 'skip',
  '!': 'automatic',
  '.': 'act-and-exit',
  ',': 'act-and-show',
  '^': 'backup',
  u: 'undo',
  U: 'undo-all',
  e: 'edit-replacement',
  E: 'edit-replacement-exact-case',
  'C-r': 'edit',
  'C-w': 'delete-and-edit',
  'C-l': 'recenter',
  'C-v': 'scroll-up',
  '<next>': 'scroll-up',
  'M-v': 'scroll-down',
  '<prior>': 'scroll-down',
  '?': 'help',
  'C-h': 'help',
  '<f1>': 'help',
  q: 'exit',
  RET: 'exit',
  ESC: 'exit',
  'C-g': 'quit',
  'C-]': 'quit',
  ...TOGGLE_KEYMAP,
} as const satisfies Keymap;

export const MULTI_QUERY_REPLACE_MAP = { ...QUERY_REPLACE_MAP, Y: 'automatic-all', N: 'exit-current' } as const;

export type Answer = (typeof MULTI_QUERY_REPLACE_MAP)[keyof typeof MULTI_QUERY_REPLACE_MAP];

const row = (key: string, description: string, label = key): BoxItem => ({ key, label, description });

const MAIN_ROWS = [
  row('y', 'Replace this match', 'y, Space'),
  row('n', 'Skip it', 'n, Backspace'),
  row('!', 'Replace it and all the rest'),
  row('.', 'Replace it and stop'),
  row('q', 'Stop', 'q, Enter'),
];

const FILE_ROWS = [row('Y', 'Replace all the rest, in every file'), row('N', 'Skip the rest of this file')];

const OTHER_ROWS = [
  row(',', 'Replace it and stay to look'),
  row('^', 'Go back to the previous match'),
  row('u', 'Undo the last replacement'),
  row('U', 'Undo all replacements'),
  row('e', 'Edit the replacement'),
  row('E', 'Edit the replacement, and keep its case as typed'),
  row('C-r', 'Edit the document; C-M-c resumes and C-] aborts'),
  row('C-w', 'Delete the match, then edit as with C-r'),
  row('C-l', 'Scroll the match to the middle'),
  row('M-s ;', 'Skip comments and strings, or keep to them'),
  row('M-s y', "Keep each identifier's style"),
];

export function answerRows({ help, multiFile }: { help: boolean; multiFile?: boolean }): BoxItem[] {
  const rest = help
    ? [...OTHER_ROWS, row('?', 'Fewer answers')]
    : [row('?', 'More answers:  ,  ^  u  U  e  E  C-r  C-w  C-l')];
  return [...MAIN_ROWS, ...(multiFile ? FILE_ROWS : []), ...rest];
}
