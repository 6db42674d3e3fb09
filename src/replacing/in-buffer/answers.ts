// The answers to a query: their keys, and the rows that list them.
import type { BoxItem } from '../../interaction/frontend';
import type { Keymap } from '../../interaction/keys/keymap';
import type { ReplaceJob, Toggles } from '../job';
import { TOGGLE_KEYMAP, toggleButtons } from '../toggles';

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
  d: 'diff',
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

function row(key: string, icon: string, label: string, keys = key): BoxItem {
  return { key, icon, label, description: `press ${keys}` };
}

const REPLACE = row('y', 'replace', 'Replace', 'y or Space');
const SKIP = row('n', 'arrow-down', 'Skip', 'n or Backspace');
const REPLACE_REST = row('!', 'replace-all', 'Replace all the rest');
const STOP = row('q', 'close', 'Stop', 'q or Enter');

const DIFF = row('d', 'diff', 'Review the rest as a diff');

const MAIN_ROWS = [REPLACE, SKIP, REPLACE_REST, row('.', 'check', 'Replace and stop'), STOP];

const FILE_ROWS = [
  row('Y', 'files', 'Replace all the rest, in every file'),
  row('N', 'file', 'Skip the rest of this file'),
];

const OTHER_ROWS = [
  row(',', 'eye', 'Replace and stay to look'),
  row('^', 'arrow-up', 'Go back to the previous match'),
  row('u', 'discard', 'Undo the last replacement'),
  row('U', 'history', 'Undo all replacements'),
  row('e', 'edit', 'Edit the replacement'),
  row('E', 'case-sensitive', 'Edit the replacement, and keep its case as typed'),
  row('C-r', 'go-to-file', 'Edit the document until C-M-c'),
  row('C-w', 'trash', 'Delete the match, and edit the document until C-M-c'),
  row('C-l', 'fold', 'Scroll the match to the middle'),
];

export const ANSWER_BUTTONS = [REPLACE, SKIP, REPLACE_REST, STOP];

/** The main answers, for a box that has no rows, or no room for them above the match. */
export function answersInBrief({ multiFile }: ReplaceJob): string {
  return multiFile
    ? 'y replace   n skip   ! this file   Y all files   N next file   q stop   ? more'
    : 'y replace    n skip    ! all the rest    . just this    q stop    ? more';
}

export function mainRows({ multiFile }: ReplaceJob): BoxItem[] {
  return [...MAIN_ROWS, ...(multiFile ? FILE_ROWS : []), row('?', 'question', 'More answers')];
}

export function allRows({ multiFile, offersDiff }: ReplaceJob, toggles: Toggles): BoxItem[] {
  const others = [...(multiFile ? FILE_ROWS : []), ...(offersDiff ? [DIFF] : []), ...OTHER_ROWS];
  return [...MAIN_ROWS, ...others, ...toggleButtons(toggles), row('?', 'fold-up', 'Hide this list')];
}
