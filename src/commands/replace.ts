// Replacing.
import { userError } from '../base/errors';
import type { Context } from '../interaction/frontend';
import { QUERY_REPLACE_MAP } from '../replace/answers';
import { mapQueryReplaceRegexp, queryReplaceRegexpEval, replaceCommand } from '../replace/commands';
import { TAKE_HINT } from '../replace/hints';
import type { ReplacementLisp } from '../replace/lisp';
import { OPTION_DESCRIPTIONS } from '../replace/spec';
import { TOGGLE_KEYMAP } from '../replace/toggles';
import type { Area, Command } from './definition';

function withoutLisp(_context: Context): ReplacementLisp {
  return {
    read() {
      throw userError('There is no Lisp here');
    },
    preview: (task) => task,
  };
}

const ARGS = {
  from: 'What to replace.',
  to: 'What to replace it with.',
  wholeBuffer: 'Replace in the whole document, wherever point and the selection are.',
  ...OPTION_DESCRIPTIONS,
};

function replacing({ regexp, ask }: { regexp: boolean; ask: boolean }): Pick<Command, 'args' | 'edits' | 'run'> {
  const kind = { prompt: ask ? 'Query replace' : 'Replace', regexp, ask };
  return { args: ARGS, edits: true, run: (context) => replaceCommand(context, kind, withoutLisp(context)) };
}

export const replaceArea: Area = {
  title: 'Replacing',
  commands: {
    'query-replace': {
      title: 'Replace, Asking at Each Match',
      keys: ['M-%', 'M-s q'],
      ...replacing({ regexp: false, ask: true }),
    },
    'query-replace-regexp': {
      title: 'Replace a Regexp, Asking at Each Match',
      keys: ['C-M-%', 'M-s M-q'],
      ...replacing({ regexp: true, ask: true }),
    },
    'replace-string': { title: 'Replace Every Match', ...replacing({ regexp: false, ask: false }) },
    'replace-regexp': { title: 'Replace Every Match of a Regexp', ...replacing({ regexp: true, ask: false }) },
    'query-replace-regexp-eval': {
      title: 'Replace a Regexp with the Value of a Lisp Expression',
      args: { ...ARGS, to: 'The expression, read as after `\\,`.' },
      edits: true,
      run: (context) => queryReplaceRegexpEval(context, withoutLisp(context)),
    },
    'map-query-replace-regexp': {
      title: 'Replace a Regexp with Several Strings in Turn',
      args: {
        ...ARGS,
        to: 'The strings, with a space between them.',
        repeatCount: 'How often each is used before the next.',
      },
      edits: true,
      run: (context) => mapQueryReplaceRegexp(context, withoutLisp(context)),
    },
    'query-replace-toggle-syntax-filter': {
      title: 'Replace in Code, in Comments and Strings, or Everywhere',
      when: 'false',
    },
    'query-replace-toggle-identifier-style': { title: "Keep Each Identifier's Style in This Replace", when: 'false' },
  },
  keymaps: { 'In a query-replace': { keymap: QUERY_REPLACE_MAP, in: 'box' } },
  boxKeys: [...Object.keys(TOGGLE_KEYMAP), TAKE_HINT],
};
