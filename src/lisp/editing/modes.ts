// Major modes. A mode here is a name, its ancestors, a syntax table and a way to write comments.
import { syntaxTableFor } from '../../engine/characters/languages';
import type { SyntaxTable } from '../../engine/characters/syntax-table';
import { forbidInPreview, setEntry } from '../data/journal';
import { toArray } from '../data/lists';
import { intern, isList, nameOf, nil, type Value } from '../data/values';
import { defun, defvar } from '../eval/define';
import { any, maybe, rest, symbol } from '../eval/parameters';
import { now } from '../eval/state';
import { valueNamed } from '../eval/variables';
import { isOwn } from './buffers';
import { here } from './current-buffer';
import { copyOf } from './syntax/syntax-tables';

interface Mode {
  /** VS Code's id of the language. */
  language?: string;
  /** Its parent, that one's parent and so on, each without `-mode`. */
  ancestors: string;
  comment?: [start: string, end?: string];
}

/** By name, without `-mode`. */
const MODES = new Map<string, Mode>(
  Object.entries({
    fundamental: { ancestors: '' },
    text: { language: 'plaintext', ancestors: '' },
    markdown: { language: 'markdown', ancestors: 'text', comment: ['<!-- ', ' -->'] },
    latex: { language: 'latex', ancestors: 'tex text', comment: ['%'] },
    html: { language: 'html', ancestors: 'sgml text', comment: ['<!-- ', ' -->'] },
    nxml: { language: 'xml', ancestors: 'text', comment: ['<!--', '-->'] },
    yaml: { language: 'yaml', ancestors: 'text', comment: ['# '] },
    'emacs-lisp': { language: 'lisp', ancestors: 'lisp-data prog', comment: [';'] },
    lisp: { language: 'lisp', ancestors: 'lisp-data prog', comment: [';'] },
    c: { language: 'c', ancestors: 'prog', comment: ['/* ', ' */'] },
    'c++': { language: 'cpp', ancestors: 'prog', comment: ['// '] },
    csharp: { language: 'csharp', ancestors: 'prog', comment: ['// '] },
    java: { language: 'java', ancestors: 'prog', comment: ['// '] },
    js: { language: 'javascript', ancestors: 'js-base prog', comment: ['// '] },
    typescript: { language: 'typescript', ancestors: 'prog', comment: ['// '] },
    go: { language: 'go', ancestors: 'prog', comment: ['// '] },
    rust: { language: 'rust', ancestors: 'prog', comment: ['// '] },
    css: { language: 'css', ancestors: 'css-base prog', comment: ['/*', '*/'] },
    python: { language: 'python', ancestors: 'python-base prog', comment: ['# '] },
    ruby: { language: 'ruby', ancestors: 'ruby-base prog', comment: ['# '] },
    perl: { language: 'perl', ancestors: 'prog', comment: ['# '] },
    sh: { language: 'shellscript', ancestors: 'sh-base prog', comment: ['# '] },
    sql: { language: 'sql', ancestors: 'prog', comment: ['--'] },
  } satisfies Record<string, Mode>),
);

const modeSymbol = (name: string): Value => intern(`${name}-mode`);
const modeNamed = (name: Value): Mode | undefined => MODES.get(nameOf(name)?.replace(/-mode$/, '') ?? '');

/** A language that is not listed gets a mode with its own name. */
function modeOfLanguage(): Value {
  const { language } = here();
  return modeSymbol([...MODES].find(([, mode]) => mode.language === language)?.[0] ?? language!);
}

defvar('major-mode', modeOfLanguage, { perBuffer: true });
defvar('comment-start', () => modeNamed(valueNamed('major-mode'))?.comment?.[0], { perBuffer: true });
defvar('comment-end', () => modeNamed(valueNamed('major-mode'))?.comment?.[1] ?? '', { perBuffer: true });

for (const [name, { language }] of MODES) {
  // A plain text document has the standard table, but Emacs's `text-mode` has one of its own.
  const table = (): SyntaxTable => syntaxTableFor(name === 'text' ? 'markdown' : language);
  defvar(`${name}-mode-syntax-table`, () => copyOf(table()));
  defun(`${name}-mode`, [], () => {
    forbidInPreview(now.buffer);
    here().syntaxTable = table();
    if (isOwn(now.buffer) || now.interpreter.isBatch) here().language = language;
    setEntry(now.buffer.locals, intern('major-mode'), modeSymbol(name));
    if (['python', 'ruby', 'latex'].includes(name)) setEntry(now.buffer.locals, intern('indent-tabs-mode'), nil);
  });
}

function lineageOf(mode: Value): Value[] {
  const lineages = [...MODES].map(([name, { ancestors }]) => `${name} ${ancestors}`.trim().split(' ').map(modeSymbol));
  const known = lineages.find((lineage) => lineage.includes(mode));
  return known?.slice(known.indexOf(mode)) ?? (mode === modeOfLanguage() ? [mode, modeSymbol('prog')] : [mode]);
}

/** The first of `modes` that `mode` is, or is derived from. */
function derivedFrom(mode: Value, modes: Value[]): Value | undefined {
  return modes.flatMap((each) => (isList(each) ? toArray(each) : each)).find((each) => lineageOf(mode).includes(each));
}

export function isProgramming(): boolean {
  return lineageOf(valueNamed('major-mode')).includes(modeSymbol('prog'));
}

defun('derived-mode-p', [maybe, rest(any)], (first, others) =>
  derivedFrom(valueNamed('major-mode'), [first, ...others]),
);
defun('provided-mode-derived-p', [symbol, maybe, rest(any)], (mode, first, others) =>
  derivedFrom(mode, [first, ...others]),
);
