// The syntax table of each VS Code language.
import tables from './data/syntax.json';
import { parseSyntaxDescriptor, Syntax, SyntaxTable } from './syntax-table';
import { labelledRanges } from './tables';

type Mode = keyof typeof tables.modes;

/** Each Emacs mode with the languages that it edits, then those that are close relatives. */
const LANGUAGES: Record<Mode, string[]> = {
  'bat-mode': ['bat'],
  'bibtex-mode': ['bibtex'],
  'c-mode': ['c', 'hlsl', 'glsl', 'shaderlab', 'proto', 'proto3', 'zig'],
  'c++-mode': ['cpp', 'cuda-cpp'],
  'conf-toml-mode': ['toml'],
  'conf-unix-mode': ['ini', 'properties', 'dotenv', 'ignore'],
  'csharp-mode': ['csharp'],
  'css-mode': ['css'],
  'elixir-ts-mode': ['elixir'],
  'emacs-lisp-mode': ['lisp', 'elisp', 'emacs-lisp', 'commonlisp', 'clojure'],
  'f90-mode': ['fortran', 'FortranFreeForm'],
  'go-ts-mode': ['go'],
  'html-mode': ['html', 'handlebars', 'razor', 'vue', 'svelte'],
  'java-mode': ['java', 'groovy', 'kotlin', 'scala', 'dart', 'swift'],
  'js-mode': ['javascript', 'javascriptreact', 'json', 'jsonc', 'jsonl', 'snippets'],
  'latex-mode': ['latex', 'tex'],
  'less-css-mode': ['less'],
  'lua-ts-mode': ['lua'],
  'makefile-mode': ['makefile'],
  'nxml-mode': ['xml', 'xsl'],
  'objc-mode': ['objective-c', 'objective-cpp'],
  'pascal-mode': ['pascal'],
  'perl-mode': ['perl', 'raku'],
  'php-ts-mode': ['php'],
  'python-mode': ['python', 'coffeescript', 'julia', 'r'],
  'rst-mode': ['restructuredtext'],
  'ruby-mode': ['ruby'],
  'rust-ts-mode': ['rust'],
  'scheme-mode': ['scheme', 'racket'],
  'scss-mode': ['scss'],
  'sh-mode': ['shellscript', 'dockerfile', 'powershell'],
  'sql-mode': ['sql'],
  'tcl-mode': ['tcl'],
  'text-mode': ['markdown', 'git-commit'],
  'typescript-ts-mode': ['typescript', 'typescriptreact'],
  'yaml-ts-mode': ['yaml', 'dockercompose'],
};

const MODES = new Map(Object.entries(LANGUAGES).flatMap(([mode, ids]) => ids.map((id) => [id, mode as Mode])));
const standardTable = new SyntaxTable();
const modeTables = new Map<Mode, SyntaxTable>();

/** A language that is not listed gets the standard table. The tables are shared: copy one before modifying it. */
export function syntaxTableFor(languageId?: string): SyntaxTable {
  const mode = languageId && MODES.get(languageId);
  if (!mode) return standardTable;
  if (!modeTables.has(mode)) {
    modeTables.set(mode, new SyntaxTable(new Syntax(labelledRanges(tables.modes[mode], parseSyntaxDescriptor))));
  }
  return modeTables.get(mode)!;
}
