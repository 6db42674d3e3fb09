// The TextMate grammar of lists, which `npm run generate` writes to syntaxes/. As in VS Code's Search Editor, the name
// in a heading picks the grammar for the rows below it.

export const GRAMMAR_FILE = 'syntaxes/emacs-occur.tmLanguage.json';
export const GRAMMAR_SCOPE = 'text.emacs-occur';

/** By the scope of a grammar, the extensions or whole names of its files. One that is not installed is passed over. */
const FILE_TYPES = {
  'source.batchfile': 'bat cmd',
  'source.c': 'c h',
  'source.clojure': 'clj cljs cljc edn',
  'source.cpp': 'cpp cc cxx hpp hh hxx',
  'source.cs': 'cs',
  'source.css': 'css',
  'source.css.less': 'less',
  'source.css.scss': 'scss',
  'source.dart': 'dart',
  'source.diff': 'diff patch',
  'source.dockerfile': 'Dockerfile Containerfile',
  'source.elixir': 'ex exs',
  'source.emacs.lisp': 'el',
  'source.fsharp': 'fs fsi fsx',
  'source.go': 'go',
  'source.groovy': 'groovy gradle',
  'source.haskell': 'hs',
  'source.ini': 'ini conf cfg properties',
  'source.java': 'java',
  'source.js': 'js mjs cjs',
  'source.js.jsx': 'jsx',
  'source.json.comments': 'json jsonc jsonl',
  'source.julia': 'jl',
  'source.kotlin': 'kt kts',
  'source.lisp': 'lisp',
  'source.lua': 'lua',
  'source.makefile': 'mk Makefile',
  'source.objc': 'm',
  'source.perl': 'pl pm',
  'source.php': 'php',
  'source.powershell': 'ps1 psm1',
  'source.python': 'py pyi',
  'source.r': 'r',
  'source.rst': 'rst',
  'source.ruby': 'rb rake Gemfile Rakefile',
  'source.rust': 'rs',
  'source.scala': 'scala',
  'source.shell': 'sh bash zsh',
  'source.sql': 'sql',
  'source.swift': 'swift',
  'source.toml': 'toml',
  'source.ts': 'ts mts cts',
  'source.tsx': 'tsx',
  'source.yaml': 'yaml yml',
  'text.html.basic': 'html htm vue svelte',
  'text.html.markdown': 'md markdown',
  'text.log': 'log',
  'text.tex.latex': 'tex',
  'text.xml': 'xml xsd xsl svg',
};

const raw = String.raw;
const named = (scope: string): { name: string } => ({ name: `${scope}.emacs-occur` });

const MARGIN = raw`^(?=[ \d]{7,}:) *(\d*)(:)`;
const MARGIN_PARTS = { 1: named('constant.numeric.line-number'), 2: named('punctuation.separator') };
const NAME_END = raw`(?: within region: \d+-\d+)?$`;

const heading = {
  ...named('meta.heading'),
  begin: raw`^(?=\d+ match(es)? |Searching )`,
  end: '$',
  patterns: [
    { ...named('constant.numeric.count'), match: raw`\d+(?= (match|line))` },
    { ...named('string.regexp'), begin: '(?<= )"', end: '"(?=(?: in [a-z ]+?)?(?: in buffer: |:$|…$))' },
    { ...named('markup.heading.source-name'), match: `(?<= in buffer: | in file: )(.+?)(?=${NAME_END})` },
  ],
};

const labels = {
  patterns: [
    heading,
    { ...named('comment.line.gap'), match: '^-{7}$' },
    { ...named('markup.deleted.note'), match: raw`^(Not searched|Not listed|Stopped)\b.*` },
  ],
};

function section(scope: string, types: string): object {
  // Each row starts afresh: the line that would end a string or a comment may not be listed.
  const row = { begin: MARGIN, beginCaptures: MARGIN_PARTS, while: '(?!)', patterns: [{ include: scope }] };
  return {
    begin: raw`^(?=\d+ match.* in (?:buffer|file): (?:.*[./\\])?(?i:${types.replaceAll(' ', '|')})${NAME_END})`,
    while: raw`^(?!\d+ match)`,
    patterns: [row, { include: '#row' }, { include: '#labels' }],
  };
}

export function listGrammar(): object {
  const sections = Object.entries(FILE_TYPES).map(([scope, types]) => section(scope, types));
  return {
    name: 'Emacs Occur',
    scopeName: GRAMMAR_SCOPE,
    patterns: [{ include: '#row' }, ...sections, { include: '#labels' }],
    repository: { row: { match: `${MARGIN}.*`, captures: MARGIN_PARTS }, labels },
  };
}
