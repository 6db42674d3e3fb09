// What each function is called with. A line is `KINDS: NAMES`, and the kinds after `?` are optional.
import type { TextKind } from './arguments';

const ACCESSORS = [2, 3, 4].flatMap((depth) =>
  Array.from({ length: 2 ** depth }, (_, bits) => {
    const name = `c${bits.toString(2).padStart(depth, '0').replaceAll('0', 'a').replaceAll('1', 'd')}r`;
    return depth > 2 ? `${name} cl-${name}` : name;
  }),
);

const namesIn = (text: string): string[] => text.trim().split(/\s+/);
const family = (...names: string[]): string => names.map((name) => `${name}-if ${name}-if-not`).join(' ');

/** The names that each library defines, where `emacs -Q` does not load it by itself. */
export const LIBRARIES: Record<string, RegExp> = {
  'cl-lib': /^cl-/,
  'subr-x': /^hash-table-(empty-p|keys|values)|^string-(remove|fill|limit|pad|chop|reverse)/,
  thingatpt: /-at-point|-thing$/,
  'time-date': /time|date|days/,
  'ucs-normalize': /^ucs-/,
  iso8601: /^iso8601/,
  json: /^json-/,
  'url-util': /^url-/,
  xml: /^xml-/,
};

/** The functions whose value is all that matters. */
export const ON_VALUES = `
? number number number: + * -
number ? number number: / = < > <= >= max min
number number: mod cl-mod cl-rem /=
int int: %
number: 1+ 1- abs zerop cl-plusp cl-minusp cl-signum float sqrt exp sin cos tan asin acos log10 logb
int: cl-evenp cl-oddp lognot logcount
number ? number: floor ceiling truncate round cl-floor cl-ceiling cl-truncate cl-round atan log
float: ffloor fceiling ftruncate fround isnan
number n: expt ldexp
float float: copysign
int n: ash lsh
? int int int: cl-gcd cl-lcm logand logior logxor
tree: car cdr cl-rest ${ACCESSORS.join(' ')} flatten-tree flatten-list
tree ? flag: copy-tree
list: cl-first cl-second cl-third cl-fourth cl-fifth cl-sixth cl-seventh cl-eighth cl-ninth cl-tenth delete-dups cl-copy-list
numbers ? flag: delete-consecutive-dups
index list: nth nthcdr drop take ntake
list ? index: last butlast nbutlast
any: car-safe cdr-safe safe-length proper-list-p ensure-list identity purecopy null not consp atom listp nlistp symbolp
any: keywordp booleanp stringp string-or-null-p char-or-string-p characterp numberp integerp natnump wholenump fixnump
any: bignump floatp markerp integer-or-marker-p number-or-marker-p vectorp recordp arrayp sequencep seqp hash-table-p
any: type-of bufferp buffer-live-p syntax-table-p char-table-p multibyte-string-p replace-quote
any ? flag: prin1-to-string
any any: cons equal equal-including-properties xor cl-equalp value<
atom atom: eq eql
? any any: list cl-values vector ignore always
any ? any any: cl-list*
symbol ? any: record
size any: make-list make-vector
? sequence sequence any: append
? list list any: nconc
? sequence sequence: vconcat
n ? size n: number-sequence
list any: setcar setcdr rplaca rplacd
sequence: length seq-length copy-sequence seq-copy cl-copy-seq reverse seq-reverse nreverse seq-empty-p seq-first seq-rest
sequence index: length= length< length> elt seq-elt seq-take seq-drop seq-remove-at-position seq-partition seq-split
array index: aref
array index char: aset
vector any: fillarray
string ? index index: substring substring-no-properties string-width
sequence index ? index: seq-subseq cl-subseq
function sequence: mapcar seq-map mapc seq-do seq-each seq-keep seq-group-by
binary sequence sequence: cl-mapcar seq-mapn cl-some cl-every cl-notany cl-notevery
binary sequence: seq-map-indexed seq-do-indexed
listing sequence: mapcan cl-mapcan seq-mapcat
function list: cl-maplist
printing sequence ? string: mapconcat
strings ? string: string-join
predicate sequence: seq-take-while seq-drop-while seq-filter seq-remove seq-count seq-every-p seq-some
predicate sequence ? any: seq-find
binary sequence any: seq-reduce
numbers: seq-min seq-max
sequence atom ? test: seq-contains-p seq-position seq-positions
sequence ? test: seq-uniq
sequence sequence ? test: seq-union seq-intersection seq-difference seq-set-equal-p
sequence type: seq-into cl-coerce
type ? sequence sequence: seq-concatenate cl-concatenate
type function sequence: cl-map
numbers order: sort cl-sort cl-stable-sort
numbers ? sorting: sort
order numbers: seq-sort
negation order numbers: seq-sort-by
atom list: memq memql member remq delq
atom sequence: remove delete
needle strings: member-ignore-case
key alist: assq rassq rassoc assq-delete-all rassq-delete-all
key alist ? test: assoc assoc-delete-all assoc-default
key alist ? any nil test: alist-get
needle strings ? flag: assoc-string
alist: copy-alist
key any alist: cl-acons
list list ? alist: cl-pairlis
plist key ? test: plist-member plist-get
plist key ? any: cl-getf
plist key any ? test: plist-put
atom sequence ? keywords tested: cl-find cl-position cl-count
atom sequence ? counted tested: cl-remove cl-delete
predicate sequence ? keywords: ${family('cl-find', 'cl-position', 'cl-count')}
predicate sequence ? counted: ${family('cl-remove', 'cl-delete')}
char atom sequence ? counted: cl-substitute
char predicate sequence ? counted: ${family('cl-substitute')}
atom list ? tested: cl-member cl-adjoin
predicate list: ${family('cl-member')}
key alist ? tested: cl-assoc cl-rassoc
predicate alist: ${family('cl-assoc', 'cl-rassoc')}
sequence ? keywords: cl-remove-duplicates cl-delete-duplicates
arithmetic numbers ? keywords: cl-reduce
numbers numbers ? ranges: cl-search cl-mismatch
list list ? tested: cl-set-difference cl-subsetp cl-union cl-intersection
any typespec: cl-typep
: make-hash-table sentence-end undo-boundary
table: copy-hash-table clrhash hash-table-count hash-table-empty-p hash-table-test hash-table-keys hash-table-values
key table ? any: gethash
key any table: puthash
key table: remhash
binary table: maphash
string: string-to-list string-to-vector string-to-char string-bytes string-chop-newline string-reverse string-empty-p
string: string-clean-whitespace string-blank-p regexp-quote intern make-symbol rot13 rot13-string xml-escape-string
string: ucs-normalize-NFC-string ucs-normalize-NFD-string ucs-normalize-NFKC-string ucs-normalize-NFKD-string
string: json-encode-string propertize
? string characters string: concat
? char char: string
char: char-to-string char-uppercase-p char-width char-syntax matching-paren
charname ? flag: char-from-name
size char: make-string
template any ? any: format format-message message error user-error
number: number-to-string int-to-string
numeral ? radix: string-to-number
numeral ? parsing: cl-parse-integer
char ? radix: cl-digit-char-p
text: upcase downcase capitalize upcase-initials
needle string ? index: string-search
needle string string: string-replace
char char fresh ? flag: subst-char-in-string
needle string: string-remove-prefix string-remove-suffix
needle string ? flag: string-prefix-p string-suffix-p
string ? flag flag: string-lines
string size ? char flag: string-pad
string size ? flag coding: string-limit
string size: string-truncate-left
string size ? size char flag: truncate-string-to-width
prose width: string-fill
string: shell-quote-argument string-to-multibyte
bytes: string-to-unibyte
? size byte: unibyte-string
char: char-to-name
spec specs: format-spec
needle needle: string= string-equal string-equal-ignore-case
string string: string< string-lessp string> string-greaterp
version version ? nil flag: string-collate-lessp
version version: string-version-lessp
char char: char-equal
string index index string index index ? flag: compare-strings
string string ? flag: string-distance
bytes ? flag: base64-encode-string base64url-encode-string
base64 ? flag flag: base64-decode-string
string ? allowed: url-hexify-string
escaped ? flag: url-unhex-string
string coding: encode-coding-string
bytes coding: decode-coding-string
string: md5 sha1
algorithm bytes: secure-hash
json: json-encode
filesize ? flavor needle needle: file-size-human-readable
duration seconds: format-seconds
path: file-name-directory file-name-nondirectory file-name-base file-name-sans-extension file-name-sans-versions
path: file-name-as-directory directory-file-name
path ? flag: file-name-extension
path extension: file-name-with-extension
path ? path path: file-name-concat
written: read
written ? index index: read-from-string
symbol: symbol-name intern-soft
variable: symbol-value boundp special-variable-p default-boundp default-value local-variable-p
variable buffer: buffer-local-value
callable: fboundp functionp macrop special-form-p func-arity commandp
arithmetic ? n n: funcall funcall-interactively
arithmetic n numbers: apply
form ? flag: eval
form: macroexpand macroexpand-1
condition: error-message-string
prefix: prefix-numeric-value
mode ? mode: derived-mode-p
mode mode: provided-mode-derived-p
time: float-time time-to-seconds seconds-to-time time-to-days
size: days-to-time
time: time-to-number-of-days time-to-day-in-year
year positive: date-days-in-month
day day: days-between
day: date-to-day
iso: parse-iso8601-time-string
decoded delta: decoded-time-add
time zone: current-time-zone
time timeform: time-convert
time time: time-add time-subtract time-less-p time-equal-p
year: date-leap-year-p
dateformat time zone: format-time-string
time zone: current-time-string
time zone ? flag: decode-time
decoded: encode-time decoded-time-second decoded-time-minute decoded-time-hour decoded-time-day decoded-time-month
decoded: decoded-time-year decoded-time-weekday decoded-time-dst decoded-time-zone
date: parse-time-string date-to-time
iso ? flag: iso8601-parse
regexp string ? index: string-match string-match-p posix-string-match
regexp replacement string ? flag flag group index: replace-regexp-in-string
string ? regexp: string-trim-left string-trim-right
string ? regexp regexp: string-trim
string ? regexp flag regexp: split-string string-split
strings ? paren: regexp-opt
characters: regexp-opt-charset
regexp: regexp-opt-depth
regexp size: subregexp-context-p
string ? flag: word-search-regexp isearch-symbol-regexp
string flag: isearch-no-upper-case-p
wildcard: wildcard-to-regexp
replacement flag: query-replace-compile-replacement
rxform ? flag: rx-to-string
descriptor: string-to-syntax
size: syntax-class-to-char
raw: syntax-class
new any: set set-default
new callable: fset defalias
new symbol any: put function-put
new symbol: get function-get
new: symbol-plist symbol-function makunbound fmakunbound make-variable-buffer-local make-local-variable kill-local-variable
new string: define-error
holding key ? flag test: add-to-list
errorname list: signal
symbol any: throw
form size: replace-eval-replacement
? fields fields: make-decoded-time
needle ? flag: char-fold-to-regexp
feature: require provide
`;

/** The functions that work in a buffer, by the kind of text that it holds. */
export const IN_BUFFERS: Partial<Record<TextKind, string>> = {
  prose: `
: point point-min point-max bobp eobp bolp eolp following-char preceding-char buffer-string buffer-size widen
: buffer-narrowed-p current-column current-indentation back-to-indentation erase-buffer delete-line pop-mark
: mark activate-mark deactivate-mark region-beginning region-end region-active-p use-region-p use-region-beginning
: use-region-end region-noncontiguous-p region-bounds mark-whole-buffer delete-blank-lines fixup-whitespace yank
: word-at-point number-at-point symbol-at-point buffer-file-name barf-if-buffer-read-only beginning-of-buffer end-of-buffer
: point-marker point-min-marker point-max-marker mark-marker make-marker current-buffer buffer-name
? flag: exchange-point-and-mark delete-horizontal-space
? flag flag: current-word
? n: forward-char backward-char right-char left-char forward-word backward-word forward-word-strictly backward-word-strictly
? n: forward-same-syntax forward-line line-beginning-position line-end-position pos-bol pos-eol point-at-bol point-at-eol
? n: beginning-of-line end-of-line newline kill-line kill-whole-line just-one-space forward-paragraph backward-paragraph
? n: forward-sentence backward-sentence kill-sentence backward-kill-sentence forward-to-indentation mark-word mark-paragraph
? size: duplicate-line duplicate-dwim
? n: backward-to-indentation forward-to-word backward-to-word next-line previous-line
: start-of-paragraph-text end-of-paragraph-text split-line
n: mark-end-of-sentence transpose-sentences transpose-paragraphs
? size: beginning-of-buffer end-of-buffer
n: move-beginning-of-line move-end-of-line buffer-end open-line kill-word backward-kill-word upcase-word downcase-word
n: capitalize-word forward-symbol forward-whitespace goto-line transpose-chars transpose-words transpose-lines
n: kill-paragraph backward-kill-paragraph upcase-dwim downcase-dwim capitalize-dwim
flag: set-mark-command
size char: self-insert-command
n: forward-visible-line
: end-of-visible-line
? positive: center-line
n ? flag: backward-delete-char-untabify delete-char delete-forward-char delete-backward-char backward-delete-char
n char: zap-to-char zap-up-to-char
pos: goto-char set-mark syntax-after
? pos: char-after char-before
? pos flag: line-number-at-pos copy-marker
? pos flag flag: push-mark
marker: marker-position marker-buffer marker-insertion-type
marker pos: set-marker move-marker
marker flag: set-marker-insertion-type
chars ? pos: skip-chars-forward skip-chars-backward
syntaxes ? pos: skip-syntax-forward skip-syntax-backward
? text text: insert insert-and-inherit insert-before-markers
char ? n: insert-char
buffer ? region: insert-buffer-substring insert-buffer-substring-no-properties
any buffer: prin1 princ print
buffer ? flag: terpri
char buffer: write-char
string: kill-new insert-for-yank
index: current-kill
string flag: kill-append
region: clipboard-kill-region clipboard-kill-ring-save base64-decode-region
: clipboard-yank sentence-at-point fundamental-mode text-mode emacs-lisp-mode lisp-mode c-mode c++-mode csharp-mode
: css-mode html-mode java-mode js-mode latex-mode nxml-mode perl-mode python-mode ruby-mode sh-mode sql-mode
command: call-interactively
flag mover ender: sort-subr
pos: syntax-propertize syntax-ppss-flush-cache
needle word nil flag flag: perform-replace
region: count-words count-lines delete-region delete-and-extract-region kill-region kill-ring-save copy-region-as-kill
region: upcase-region downcase-region capitalize-region upcase-initials-region buffer-substring narrow-to-region
forward: base64-encode-region
region: buffer-substring-no-properties untabify tabify reverse-region rot13-region
region ? flag: filter-buffer-substring
region n: indent-rigidly
region char char: subst-char-in-region
forward forward: transpose-regions
flag region: sort-lines sort-paragraphs
region ? flag flag flag: delete-duplicate-lines
? forward: delete-trailing-whitespace
? flag forward: delete-indentation join-line
size ? size: indent-to indent-to-column
size: indent-line-to
size ? flag: move-to-column
pairs ? flag forward: format-replace-strings
needle ? pos noerror n: search-forward search-backward word-search-forward word-search-backward word-search-forward-lax
needle ? pos noerror n: word-search-backward-lax search-forward-lax-whitespace search-backward-lax-whitespace
regexp ? pos noerror n: re-search-forward re-search-backward search-forward-regexp search-backward-regexp
regexp ? pos noerror n: posix-search-forward posix-search-backward re-search-forward-lax-whitespace
regexp ? pos noerror n: re-search-backward-lax-whitespace
regexp: looking-at looking-at-p posix-looking-at thing-at-point-looking-at
regexp ? pos flag: looking-back
regexp ? region: how-many count-matches keep-lines delete-non-matching-lines flush-lines delete-matching-lines
regexp region: kill-matching-lines copy-matching-lines
needle string ? nil forward: replace-string
regexp word ? nil forward: replace-regexp
word replacement ? forward: replace-string-in-region replace-regexp-in-region
`,
  code: `
? n: forward-sexp backward-sexp forward-list backward-list down-list kill-sexp backward-kill-sexp mark-sexp
? n: beginning-of-defun end-of-defun
? n flag flag: up-list backward-up-list
n: forward-comment transpose-sexps
lines: comment-region uncomment-region comment-or-uncomment-region
positive: comment-line
: delete-pair
? n: insert-parentheses
n char char: insert-pair
: backward-prefix-chars sexp-at-point list-at-point
pos n n: scan-lists
pos n: scan-sexps
forward ? n flag nil flag: parse-partial-sexp
state: syntax-ppss-context syntax-ppss-depth syntax-ppss-toplevel-pos ppss-depth ppss-innermost-start ppss-quoted-p
state: ppss-last-complete-sexp-start ppss-string-terminator ppss-comment-depth ppss-min-depth ppss-comment-style
state: ppss-comment-or-string-start ppss-open-parens ppss-two-character-syntax
? pos: syntax-ppss
buffer: read
`,
  table: `
region gap ? gapgroup spacing flag: align-regexp
field region: sort-fields sort-numeric-fields
flag record sortkey region: sort-regexp-fields
`,
  paragraphs: `
region ? nil flag flag: fill-region
forward ? nil flag: fill-region-as-paragraph
: fill-paragraph
`,
  things: `
thing: thing-at-point bounds-of-thing-at-point
unit: beginning-of-thing end-of-thing
unit ? n: forward-thing
? n: forward-page backward-page
`,
};

/** These commands are called for their effect. The value that Emacs happens to give is not documented, nor compared. */
export const WITHOUT_VALUE = namesIn(`
beginning-of-buffer call-interactively center-line comment-line delete-pair end-of-buffer end-of-visible-line
fill-paragraph forward-visible-line goto-line indent-line-to kill-whole-line mark-paragraph mark-whole-buffer
move-beginning-of-line perform-replace set-mark-command split-line syntax-ppss-flush-cache syntax-propertize
transpose-chars transpose-lines transpose-paragraphs transpose-sentences transpose-sexps transpose-words
uncomment-region comment-or-uncomment-region untabify`);

/**
 * No call of these can be compared on its own: they ask the user, need an editor, go by chance or the clock, or give
 * an object that prints differently from one run to the next. They have cases written by hand, or tests of their own.
 */
export const NOT_GENERATED = namesIn(`
apply-partially beep buffer-list cl-gensym cl-random completing-read copy-syntax-table current-time ding
generate-new-buffer gensym get-buffer get-buffer-create highlight-lines-matching-regexp highlight-phrase
highlight-regexp indirect-function interactive-form kill-buffer list-matching-lines make-syntax-table
map-query-replace-regexp modify-syntax-entry occur query-replace query-replace-regexp random read-char read-char-choice
read-from-minibuffer read-number read-regexp read-string recenter seq-random-elt set-buffer set-syntax-table
standard-syntax-table subrp syntax-table time-since unhighlight-regexp y-or-n-p yank-pop yes-or-no-p`);

/** The functions that use the match data. They are called after a search. */
export const AFTER_A_SEARCH = `
group: match-beginning match-end match-string match-string-no-properties
? flag: match-data
matchdata: set-match-data store-match-data
replacement ? flag flag nil group: replace-match match-substitute-replacement
`;
