// Replacing.
import type { Area, Command } from '../../interaction/command-table';
import { TAKE_HINT } from '../../interaction/prompts/hints';
import { WITHIN_ARG } from '../../queries/scope-choice';
import { QUERY_REPLACE_MAP } from '../../replacing/in-buffer/answers';
import { replaceRegexpAsDiff } from '../../replacing/in-files/review-document';
import { TRANSPOSE } from '../../replacing/prompts/prompts';
import { STEP_PROPERTIES } from '../../replacing/recipes/recipe-format';
import { TOGGLE_KEYMAP } from '../../replacing/toggles';
import { replacementLisp } from '../../lisp/replacement';
import { mapQueryReplaceRegexp, queryReplaceRegexpEval, runReplace } from './commands';
import { queryReplaceParallel } from './parallel';
import { repeatComplexCommand } from './repeat-command';
import { REVIEW_COMMANDS, REVIEW_CONTRIBUTIONS } from './review-commands';
import { runRecipe } from './run-recipe';
import { saveRecipe } from './save-recipe';

const ARGS = {
  ...Object.fromEntries(
    Object.entries(STEP_PROPERTIES).flatMap(([name, { description }]) =>
      name === 'regexp' ? [] : [[name, description]],
    ),
  ),
  wholeBuffer: 'Replace in the whole document, wherever point and the selection are.',
  ...WITHIN_ARG,
};

function replacing(name: string): Pick<Command, 'args' | 'edits' | 'run'> {
  const ask = name.startsWith('query-');
  const command = { name, prompt: ask ? 'Query replace' : 'Replace', regexp: name.endsWith('-regexp'), ask };
  return { args: ARGS, edits: true, run: (context) => runReplace(context, command, replacementLisp(context)) };
}

function replacingPairs(regexp: boolean): Pick<Command, 'args' | 'edits' | 'run'> {
  const options = Object.entries(ARGS).filter(([name]) => name !== 'from' && name !== 'to');
  return {
    args: {
      pairs: 'What to replace with what, as `[["left", "right"], ["right", "left"]]`.',
      ...Object.fromEntries(options),
    },
    edits: true,
    run: (context) => queryReplaceParallel(context, regexp, replacementLisp(context)),
  };
}

const REPLACE_COMMANDS: Area['commands'] = {
  'query-replace': {
    title: 'Replace, Asking at Each Match',
    keys: ['M-%', 'M-s q'],
    ...replacing('query-replace'),
  },
  'query-replace-regexp': {
    title: 'Replace a Regexp, Asking at Each Match',
    keys: ['C-M-%', 'M-s M-q'],
    ...replacing('query-replace-regexp'),
  },
  'replace-string': { title: 'Replace Every Match', ...replacing('replace-string') },
  'replace-regexp': { title: 'Replace Every Match of a Regexp', ...replacing('replace-regexp') },
  'replace-regexp-as-diff': {
    title: 'Review a Regexp Replace as a Diff',
    keys: ['M-s d'],
    args: ARGS,
    run: (context) => replaceRegexpAsDiff(context, replacementLisp(context)),
  },
  'query-replace-parallel': { title: 'Swap Strings, or Replace Several at Once', ...replacingPairs(false) },
  'query-replace-parallel-regexp': { title: 'Replace Several Regexps at Once', ...replacingPairs(true) },
  'query-replace-regexp-eval': {
    title: 'Replace a Regexp with the Value of a Lisp Expression',
    args: { ...ARGS, to: 'The expression, read as after `\\,`.' },
    edits: true,
    run: (context) => queryReplaceRegexpEval(context, replacementLisp(context)),
  },
  'map-query-replace-regexp': {
    title: 'Replace a Regexp with Several Strings in Turn',
    args: {
      ...ARGS,
      to: 'The strings, with a space between them.',
      repeatCount: 'How often each is used before the next.',
    },
    edits: true,
    run: (context) => mapQueryReplaceRegexp(context, replacementLisp(context)),
  },
};

export const replaceArea: Area = {
  title: 'Replacing',
  commands: {
    ...REPLACE_COMMANDS,
    'repeat-complex-command': {
      title: 'Edit and Repeat the Last Replace Command',
      keys: ['C-x ESC ESC', 'C-x M-:', 'M-s z'],
      run: (context) => repeatComplexCommand(context, Object.keys(REPLACE_COMMANDS)),
    },
    'replace-run-recipe': {
      title: 'Run a Recipe of Replacements',
      keys: ['M-s R'],
      args: { name: 'The name of a recipe in `replace-recipes`.', ...WITHIN_ARG },
      edits: true,
      run: (context) => runRecipe(context, replacementLisp(context)),
    },
    'replace-save-recipe': {
      title: 'Save the Last Replacement as a Recipe',
      args: { name: 'The name of a new recipe, or of one to add a step to.' },
      anywhere: true,
      run: saveRecipe,
    },
    ...REVIEW_COMMANDS,
    'query-replace-toggle-syntax-filter': {
      title: 'Replace in Code, in Comments and Strings, or Everywhere',
      when: 'false',
    },
    'query-replace-toggle-identifier-style': { title: "Keep Each Identifier's Style in This Replace", when: 'false' },
  },
  keymaps: { 'In a query-replace': { keymap: QUERY_REPLACE_MAP, in: 'box' } },
  boxKeys: [...Object.keys(TOGGLE_KEYMAP), TAKE_HINT, TRANSPOSE],
  contributes: REVIEW_CONTRIBUTIONS,
};
