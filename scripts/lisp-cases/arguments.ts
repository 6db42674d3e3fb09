// Random arguments for Lisp's functions, as source text. Each is of the right type, but may be out of range.

export type Kinds = Record<string, () => string>;

/** Splits a list of sources at ` | `. */
const sources = (list: string): string[] => list.split(/\s+\|\s+/);

// prettier-ignore
const PIECES = {
  prose: ['tea', 'Jam', 'egg_ham', 'né', 'a', '0x1F', '12', '-3.5', 'Hot.', 'so? ', '😀', ', ', ' ', ' ', ' ', '  ', '\t', '\n', '\n', '\n\n', ' \n'],
  code: ['(', '(a ', ')', ') ', '(b c)', '[d]', '"s t"', '"', "'e", 'foo-bar', ' ', ' ', '\n', '; c\n', '\\(', '12'],
  table: ['k = 1\n', 'key = 22, b = 3\n', 'x\t=  10\n', 'b 010 z\n', 'B 9 y\n', '  a 0x1F,c\n', 'é=-2.5 q\n', '\n', 'last 7'],
  paragraphs: ['tea and ', 'jam ', 'Hot. ', 'Done.  ', 'so?\n', 'end.\n', 'marmalade', ' ', '\t', '\n', '\n', '\n\n', '\n  ', '\n> ', '\n- ', '\n;; '],
  things: ['a@b.org', 'http://a.org/x?y=1', '~/d/f.txt', '(a b)', '"q"', 'tea', '12', 'Hot.', ' ', ' ', '  ', ', ', '\n', '\n\n', '\n\f'],
  string: ['a', 'b', 'ab', 'Tea', 'JAM', 'é', 'ß', '漢', '😀', '1', '10', '.', '-', '_', '/', ' ', ' ', '\t', '\n'],
};

export type TextKind = keyof typeof PIECES;

/** The kinds whose values are picked from a list. */
const CHOICES: Record<string, string> = {
  nil: 'nil',
  flag: 'nil | t',
  n: '0 | 1 | 1 | 1 | 2 | 2 | 3 | -1 | -1 | -2',
  index: '0 | 0 | 1 | 1 | 2 | 3 | 5 | -1 | -2',
  size: '0 | 1 | 2 | 3 | 4 | 7 | 12',
  positive: '1 | 1 | 2 | 3',
  width: '6 | 10 | 14 | 20 | 70',
  int: '0 | 1 | 2 | 3 | 7 | 10 | 255 | -1 | -4 | -9 | 9007199254740993 | -100000000000000000000',
  float: '0.0 | -0.0 | 0.5 | 1.0 | 2.5 | -1.5 | 3.75 | 100.0 | 1e21',
  year: '1900 | 2000 | 2023 | 2024',
  radix: '2 | 8 | 10 | 16',
  char: '?a | ?b | ?A | ?e | ?1 | ?é | ?ß | ?ǆ | ?漢 | ?😀 | ?. | ?\\( | ?_ | 32 | 9 | 10',
  symbol: "'a | 'b | 'c | :k | nil | t | 'car",
  key: '\'a | \'b | \'z | 1 | 2 | "a" | "B"',
  numeral: '"12" | " -7" | "+3 " | "1.5" | "1e3" | ".5" | "1." | "ff" | "101" | "12px" | "" | "x"',
  regexp: String.raw`"a" | "[a-z]+" | "\\(.\\)\\(a\\)?" | "\\w+" | " +" | "^" | "$" | "\\bJ" | "e\\|ea" | "[0-9]*" | "\n"`,
  needle: '"a" | "tea" | "jam" | "Jam" | " " | "é" | "." | "a a" | "" | "\\n"',
  // Emacs never returns from some replacements of an empty string.
  word: '"a" | "tea" | "jam" | "Jam" | " " | "é" | "."',
  byte: '97 | 128 | 255',
  spec: '"%a-%b" | "%5a|%-5b|" | "%^a %_b" | "100%%" | "%z" | "%05b" | "%.2a"',
  specs: '\'((?a . "tea") (?b . 12)) | \'((?a . "x") (?b . "JAM") (?z . z))',
  day: '"2025-07-09" | "2024-02-29T12:00:00Z" | "1 Jan 2000 00:00 GMT"',
  delta:
    '(make-decoded-time :day 30) | (make-decoded-time :month -13) | (make-decoded-time :hour 30 :minute -5) | (make-decoded-time :year 1 :second 100)',
  replacement: String.raw`"x" | "" | "<\\&>" | "\\1" | "new word" | "\\\\" | "\\?"`,
  group: '0 | 0 | 1 | 2',
  noerror: "nil | t | t | 'move",
  chars: String.raw`"a-z" | "^a-z" | " \t" | "^\n" | "[:alpha:]" | "[:space:]0-9" | "" | "^" | "a\\-" | "-a"`,
  syntaxes: '"w" | "w_" | "^w" | " " | "-" | "^ " | "." | "()"',
  descriptor: '"w" | "_" | "." | " " | "(]" | ". 12" | "< b" | "\\"" | "@"',
  function: "#'identity | #'list | #'numberp | (lambda (x) (format \"%s\" x))",
  listing: "#'list | (lambda (x) (list x x)) | #'ignore",
  printing: '(lambda (x) (format "%s" x)) | #\'prin1-to-string',
  predicate: "#'numberp | #'stringp | #'identity | #'ignore | (lambda (x) (memq x '(1 2 a ?a)))",
  binary: "#'list | #'cons | #'equal",
  test: "#'eq | #'equal | #'eql",
  order: "#'< | #'> | #'<=",
  arithmetic: "#'+ | #'- | #'max | #'list",
  negation: "#'- | #'abs | #'1+",
  type: "'list | 'vector | 'string",
  typespec:
    "'integer | 'string | 'list | 'null | 'symbol | 'number | 'float | 'cons | 'character | 'keyword | 'sequence | 'atom | '(integer 0 2) | '(or string null) | '(member a 1)",
  callable:
    "'car | 'when | 'if | 'concat | 'substring | 'no-such | (lambda (a &optional b) a) | (lambda (&rest r) r) | 'forward-word",
  form: "'(+ 1 2) | ''a | '(list 1 \"a\") | 3 | '(car 1) | 'no-such | '(no-such)",
  written: String.raw`"a b" | "(1 . 2) x" | "?a" | "\"a\\n\"" | "[1 2]" | "#x1F" | "'a" | "(" | ")" | "" | "1e3" | "a\\ b" | "?\\N{DIGIT ONE}"`,
  template:
    '"%s" | "%S" | "%d" | "%5s|" | "%-5s|" | "%05d" | "%x" | "%c" | "%.2f" | "%g" | "%e" | "%+d" | "%.2s" | "%2$s %1$s" | "`%s\' %%"',
  path: '"a.txt" | "/d/a.tar.gz" | "d/" | "/" | ".rc" | "d.x/a" | "a." | "a.md~" | "a.c.~2~" | "" | "../a" | "/d//" | ".."',
  extension: '"md" | ".md" | ""',
  version:
    '"a1" | "a01" | "a2" | "a10" | "a.log" | "a.2.log" | "a.10.log" | "a" | "A" | "a~" | "a-1" | "1.2.3" | "1.10" | ".a" | ""',
  wildcard: '"*.txt" | "a?b" | "[ab]*" | "[!a]" | "[^a]" | "a+b" | "^a$" | "["',
  bytes: String.raw`"" | "a" | "tea?>" | "na\303\257ve" | "\377\376" | "é" | (make-string 70 ?x)`,
  base64: '"" | "YQ==" | "YQ" | "dGVhPz4=" | "dGVhPz4-" | "bmHDr3Zl" | "dG Vh\\n" | "d!GVh" | "/w=="',
  escaped: '"a%20b" | "a+b" | "%C3%AF" | "%0a%0D" | "%" | "%zz" | "100%25" | "é%41"',
  allowed: "'(?a ?/) | (cons ?/ url-unreserved-chars)",
  coding: "'utf-8 | 'utf-8-unix | 'latin-1 | 'iso-8859-1",
  algorithm: "'md5 | 'sha1 | 'sha224 | 'sha256 | 'sha384 | 'sha512",
  json: String.raw`"a\"\\/\n\té\1" | 1 | 2.5 | nil | t | :json-false | 'a | :k | [1 "a"] | [] | '(1 2) | '((a . 1) (b . "x")) | '(:a 1 :b [2]) | '(("a" 1 2))`,
  filesize: '0 | 999 | 1000 | 1024 | 1536 | 10240 | 999999 | 1536000 | 5000000000 | 2.5',
  flavor: "nil | 'si | 'iec",
  seconds: '0 | 1 | 59 | 61 | 3725 | 86400 | 90061 | 40000000 | 61.5',
  duration:
    '"%h:%.2m:%.2s" | "%s" | "%m:%02s" | "%Y, %D, %H, %M, %z%S" | "%d %3h %%" | "%H %M%x %S" | "%x%D %H %S" | "%,1s" | "%q"',
  time: "0 | 1700000000 | 1720000000 | -1 | 951782400 | 1.5 | 1700000000.25 | '(25939 61696) | '(1 2 500000) | '(1 2 3 4000) | '(3 . 2) | '(1700000000123 . 1000)",
  timeform: "'integer | 'list | t | 1000",
  zone: 't | 0 | 3600 | -16200 | "UTC0" | "EST5" | "America/New_York" | "Europe/Berlin" | \'(7200 "XYZ")',
  dateformat:
    '"%F %T" | "%c" | "%a %b %e" | "%A %B %-d" | "%j %U %W %V %G" | "%I %l %p %P" | "%z %:z %Z" | "%s.%3N" | "%y %C %u %w %q" | "%^a %#b %_m %5Y" | "%D %R %r %%" | "%10A|%-z"',
  decoded:
    "'(0 30 21 7 6 2024 nil -1 t) | '(61 0 0 31 2 2023 nil nil 3600) | '(0 0 12 1 7 2024 nil -1 \"America/New_York\") | '(1 2 3 4 5 1960 0 nil 0)",
  iso: `"2025-07-09" | "20250709" | "2025-07" | "2025" | "2025-W28-3" | "2025W28" | "2025-190" | "--07-09" | "2025-07-09T08:05" | "2025-07-09T08" |
    "2025-07-09T08:05:03Z" | "20250709T080503+0530" | "2025-07-09T08:05:03.25-07:00" | "2025-07-09T08:05:03+02" | "2025-07-09 08:05" | "July"`,
  mail: `"Fri, 7 Jun 2024 21:30:00 PDT" | "7 June 2024 9:30 +0200" | "9 Jul 25" | "Jul 9, 1999 8:05:03 EST" | "Monday" | "12:30" | "31 Dec 99 23:59 GMT" |
    "2025-07-09 08:05:03 UTC" | "2025-07-09 08:05:03 -0330" | "7/9/2025" | "Sept 3 2020 1:05 pm" | "nonsense"`,
  thing:
    "'word | 'symbol | 'line | 'sentence | 'paragraph | 'number | 'whitespace | 'sexp | 'list | 'url | 'email | 'filename | 'page | 'buffer",
  unit: "'word | 'symbol | 'line | 'sentence | 'paragraph | 'whitespace | 'sexp",
  paren: 'nil | t | \'words | \'symbols | "\\\\(?1:"',
  gap: String.raw`"\\( *\\)=" | "\\(\\s-*\\)=" | "\\(\\s-*\\) " | ",\\(\\s-*\\)" | "\\( +[0-9]+\\)" | "\\(\\s-+\\)"`,
  lines: '1 (point-max) | (pos-bol) (pos-eol) | (pos-bol) (pos-bol 3)',
  raw: "nil | '(2) | '(4 . 41) | '(65537)",
  new: '(make-symbol "s")',
  holding: '(let ((s (make-symbol "s"))) (set s (list 1 "a" 2)) s)',
  errorname: "'error | 'arith-error | 'user-error",
  fields: ':day 3 | :zone t | :second 1 | :dst nil',
  feature: "'cl-lib | 'seq | 'subr-x",
  command: `'forward-word | 'kill-line | 'kill-region | 'upcase-region | 'transpose-words | 'just-one-space | 'join-line | 'sort-lines |
    'yank | 'delete-char | 'mark-word | 'end-of-buffer | 'open-line | 'newline | 'tabify | 'delete-trailing-whitespace | 'car`,
  mover: "#'forward-line",
  ender: "#'end-of-line",
  matchdata: "nil | '(1 2) | '(1 2 nil nil 2 2)",
  gapgroup: '1 | 1 | 1 | -1',
  spacing: '0 | 1 | 1 | 2 | -8',
  field: '1 | 1 | 2 | 2 | -1 | -2',
  record: String.raw`"[a-z]+" | "^.*$" | "\\(\\w+\\) \\(.\\)" | "[0-9]+"`,
  sortkey: String.raw`"\\&" | "\\1" | "\\2" | "[0-9]+" | "e."`,
  pairs: '\'(("a" . "b") ("b" . "cc")) | \'(("tea" . "T") ("é" . "o"))',
  mode: "'text-mode | 'prog-mode | 'fundamental-mode | 'lisp-data-mode",
  variable: "'fill-column | 'case-fold-search | 'tab-width | 'no-such | :k",
  prefix: "nil | 3 | '(4) | '- | -2",
  condition:
    '\'(error "a") | \'(error "a" 1) | \'(void-variable x) | \'(user-error "a") | \'(args-out-of-range "a" 1) | \'(no-such 1) | \'(end-of-buffer)',
  charname: '"EN DASH" | "en dash" | "LATIN SMALL LETTER E WITH ACUTE" | "NO SUCH"',
  rx: String.raw`"a.b" | bol | eol | word | nonl | digit | (any "a-c" ?_) | (any "^" "_" "-") | (any "]^") | (any "~^-") | (any "+-/") | (not (any "^a")) |
    (any "^-a") | (any "^" digit) | (not space) | (+ "ab") | (*? ?a) | (opt "a" "b") | (or "a" "b") | (or "ab" digit) | (group (+ word)) | (= 2 "a") | (syntax symbol)`,
};

const SEQUENCE_KEYWORDS = sources(":start 1 | :end 2 | :from-end t | :key #'identity | :start 1 :from-end t");

/** A small seeded generator (mulberry32). It gives a whole number below its argument. */
export function seededRandom(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), 1 | state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) % limit;
  };
}

export function quote(text: string): string {
  return JSON.stringify(text);
}

export function randomText(below: (limit: number) => number, kind: TextKind, count: number): string {
  return Array.from({ length: count }, () => PIECES[kind][below(PIECES[kind].length)]).join('');
}

/** `length` is that of the buffer in which the call is made. */
export function argumentKinds(below: (limit: number) => number, length: number): Kinds {
  const pick = (items: readonly string[]): string => items[below(items.length)];
  const oneOf = (names: string) => () => kinds[pick(names.split(' '))]();
  const several = (make: () => string, most = 5): string => Array.from({ length: below(most + 1) }, make).join(' ');
  const position = (): number => 1 + below(length + 1);
  const kinds: Kinds = {
    ...Object.fromEntries(Object.entries(CHOICES).map(([name, list]) => [name, () => pick(sources(list))])),
    string: () => quote(randomText(below, 'string', below(6))),
    // A literal must not be changed.
    fresh: () => `(copy-sequence ${kinds.string()})`,
    prose: () => quote(randomText(below, 'paragraphs', below(10))),
    number: oneOf('int n float'),
    text: oneOf('string char'),
    date: oneOf('iso mail'),
    atom: oneOf('key key symbol size'),
    any: oneOf('atom number string list alist vector'),
    list: () => `(list ${several(kinds.atom)})`,
    tree: () => `(list ${several(() => (below(4) > 0 ? kinds.tree1() : kinds.atom()), 4)})`,
    tree1: () => `(list ${several(oneOf('list list atom'), 3)})`,
    numbers: () => `(list ${several(kinds.size, 6)})`,
    strings: () => `(list ${several(kinds.needle)})`,
    characters: () => `(list ${several(kinds.char)})`,
    vector: () => `(vector ${several(kinds.atom)})`,
    array: oneOf('vector fresh'),
    sequence: oneOf('list list numbers vector fresh'),
    alist: () => `(list ${several(() => `(cons ${kinds.key()} ${kinds.atom()})`, 4)})`,
    plist: () => `(list ${several(() => `${kinds.key()} ${kinds.atom()}`, 3)})`,
    table: () =>
      `(let ((h (make-hash-table :test 'equal))) ${several(() => `(puthash ${kinds.key()} ${kinds.size()} h)`, 4)} h)`,
    keywords: () => pick(SEQUENCE_KEYWORDS),
    counted: () => pick([...SEQUENCE_KEYWORDS, ':count 1', ':count 1 :from-end t']),
    tested: () => pick([":test #'equal", ":test-not #'eql", ":key #'identity"]),
    ranges: () => pick([':start1 1', ':end1 1', ':start2 1', ':end2 2', ':from-end t', ":test #'equal"]),
    sorting: () => pick([":key #'-", ":lessp #'>", ':reverse t', ':in-place t']),
    parsing: () => pick([':start 1', ':end 1', ':radix 16', ':junk-allowed t']),
    rxform: () => `'(seq ${several(kinds.rx, 3)})`,
    pos: () => String(below(25) > 0 ? position() : length + 3),
    region: () => {
      const ends = [position(), position()].sort((a, b) => a - b);
      return pick([`${ends[0]} ${ends[1]}`, `${ends[0]} ${ends[1]}`, `${ends[1]} ${ends[0]}`, '1 (point-max)']);
    },
    forward: () => [position(), position()].sort((a, b) => a - b).join(' '),
    marker: () => `(copy-marker ${position()})`,
    buffer: () => '(current-buffer)',
    state: () => `(parse-partial-sexp 1 ${position()})`,
  };
  return kinds;
}
