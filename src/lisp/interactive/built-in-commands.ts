// The built-in functions that are commands, and where each gets its arguments when it is called as one.
import { intern, Str, type Sym, type Value } from '../data/values';
import { readOne } from '../text/reader';

/** Each key is what `interactive` would be given: a string of code letters, or a form. */
const SPECS: Record<string, string> = {
  '': `
    back-to-indentation c++-mode c-mode clipboard-yank csharp-mode css-mode delete-blank-lines emacs-lisp-mode
    erase-buffer fixup-whitespace fundamental-mode go-mode html-mode ignore java-mode js-mode latex-mode lisp-mode
    mark-whole-buffer markdown-mode nxml-mode perl-mode python-mode ruby-mode rust-mode sh-mode sql-mode text-mode
    typescript-mode widen yaml-mode`,
  p: `
    backward-char backward-kill-paragraph backward-kill-sentence backward-kill-sexp backward-kill-word backward-list
    backward-page backward-paragraph backward-sentence backward-sexp backward-symbol backward-to-indentation
    backward-to-word backward-word beginning-of-defun beginning-of-line capitalize-dwim capitalize-word comment-line down-list
    downcase-dwim downcase-word duplicate-dwim duplicate-line end-of-line forward-char forward-line forward-list
    forward-page forward-paragraph forward-same-syntax forward-sentence forward-sexp forward-symbol
    forward-to-indentation forward-to-word forward-whitespace forward-word just-one-space kill-paragraph
    kill-sentence kill-sexp kill-whole-line kill-word left-char mark-end-of-sentence move-beginning-of-line
    move-end-of-line next-line open-line previous-line right-char self-insert-command transpose-lines
    transpose-paragraphs transpose-sentences transpose-sexps transpose-words upcase-dwim upcase-word yank-pop`,
  P: `
    beginning-of-buffer center-line delete-horizontal-space delete-pair end-of-buffer exchange-point-and-mark
    insert-pair insert-parentheses kill-line newline recenter set-mark-command split-line transpose-chars yank`,
  r: `
    base64-decode-region base64-encode-region clipboard-kill-region clipboard-kill-ring-save copy-region-as-kill
    count-words delete-region kill-region kill-ring-save narrow-to-region reverse-region rot13-region tabify
    untabify`,
  'p\np': 'mark-paragraph',
  'P\np': 'fill-paragraph mark-sexp mark-word',
  'p\nP': 'backward-delete-char backward-delete-char-untabify delete-backward-char delete-char delete-forward-char',
  'p\nd': 'end-of-defun',
  'p\nd\nd': 'backward-up-list up-list',
  'P\nr': 'sort-lines sort-paragraphs',
  'p\nr': 'sort-fields sort-numeric-fields',
  'r\nP': 'comment-or-uncomment-region comment-region fill-region fill-region-as-paragraph uncomment-region',
  'r\nNColumns to shift by: ': 'indent-rigidly',
  'p\ncZap to char: \np': 'zap-to-char zap-up-to-char',
  'cInsert character: \np': 'insert-char',
  'cSet syntax for character: \nsSet syntax to: ': 'modify-syntax-entry',
  'NGo to: ': 'goto-char goto-line',
  'NColumn: ': 'indent-to indent-to-column move-to-column',
  'SVariable: ': 'kill-local-variable make-local-variable make-variable-buffer-local',
  'sKill buffer: ': 'kill-buffer',
  'nFrom: \nnTo: \nnOther from: \nnOther to: ': 'transpose-regions',
  'sWord search: ': 'word-search-backward-lax word-search-forward-lax',
  '(list (region-beginning) (region-end) (region-noncontiguous-p))':
    'capitalize-region downcase-region upcase-initials-region upcase-region',
  '(list (use-region-beginning) (use-region-end))': 'delete-trailing-whitespace',
  '(list current-prefix-arg (use-region-beginning) (use-region-end))': 'delete-indentation join-line',
  '(list (region-beginning) (region-end) current-prefix-arg nil nil t)': 'delete-duplicate-lines',
};

/** These are commands of the extension too, which ask for their arguments in their own way. */
const OF_THE_EXTENSION = `
    align-regexp copy-matching-lines count-matches delete-matching-lines delete-non-matching-lines flush-lines
    highlight-lines-matching-regexp highlight-phrase highlight-regexp how-many keep-lines kill-matching-lines
    list-matching-lines map-query-replace-regexp occur posix-search-backward posix-search-forward query-replace
    query-replace-regexp query-replace-regexp-eval re-search-backward re-search-forward replace-regexp
    replace-string search-backward search-backward-regexp search-forward search-forward-regexp sort-regexp-fields
    unhighlight-regexp word-search-backward word-search-forward`;

const symbolsIn = (names: string): Sym[] => names.trim().split(/\s+/).map(intern);

const specs = new Map(Object.entries(SPECS).flatMap(([spec, names]) => symbolsIn(names).map((name) => [name, spec])));

export const EXTENSION_COMMANDS: readonly Sym[] = symbolsIn(OF_THE_EXTENSION);
export const BUILT_IN_COMMANDS: readonly Sym[] = [...specs.keys()];

export function builtInSpec(name: Sym): Value | undefined {
  const spec = specs.get(name);
  return spec === undefined ? undefined : spec.startsWith('(') ? readOne(spec) : new Str(spec);
}
