// Variables that change what a function does in Emacs, and that ours do not look at. Were they not defined, `let`
// would bind them to no effect. As it is, a value other than the default is an error.
import { intern, nil, type Result, t } from '../data/values';
import { defvar } from './define';

const NIL_BY_DEFAULT = `
  adaptive-fill-function colon-double-space comment-empty-lines float-output-format
  fill-nobreak-predicate fill-paragraph-function
  forward-sexp-function goal-column json-encoding-pretty-print json-encoding-object-sort-predicate
  kill-do-not-save-duplicates kill-transform-function next-line-add-newlines paragraph-ignore-fill-prefix print-circle
  print-escape-control-characters print-escape-multibyte print-gensym print-integers-as-characters
  show-trailing-whitespace tab-stop-list text-quoting-style use-empty-active-region use-hard-newlines
  words-include-escapes`;

const DEFAULTS: Record<string, Result> = {
  ...Object.fromEntries(NIL_BY_DEFAULT.match(/\S+/g)!.map((name) => [name, nil])),
  'comment-padding': ' ',
  'comment-style': intern('indent'),
  'default-justification': intern('left'),
  'duplicate-line-final-position': 0,
  'duplicate-region-final-position': 0,
  'left-margin': 0,
  'print-quoted': t,
};

for (const [name, value] of Object.entries(DEFAULTS)) defvar(name, () => value, { isFixed: true });
