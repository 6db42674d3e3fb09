// Usage: tsx scripts/lisp-cases.ts SEED COUNT [NAME...]
// Prints COUNT calls of each Lisp function with random arguments, as cases for Emacs to answer.
import { argumentKinds, type Kinds, quote, randomText, seededRandom, type TextKind } from './lisp-cases/arguments';
import { AFTER_A_SEARCH, IN_BUFFERS, LIBRARIES, ON_VALUES, WITHOUT_VALUE } from './lisp-cases/signatures';

const [seed, count, ...only] = process.argv.slice(2);
const below = seededRandom(Number(seed));

function randomCall(name: string, signature: string, kinds: Kinds): string {
  const [required, optional = []] = signature.split('?').map((part) => part.split(' ').filter(Boolean));
  const args = [...required, ...optional.slice(0, below(optional.length + 1))].map((kind) => kinds[kind]());
  return `(${[name, ...args].join(' ')})`;
}

/** Emacs has some functions only once their library is loaded. */
function loading(name: string, form: string): string {
  const library = Object.keys(LIBRARIES).find((each) => LIBRARIES[each].test(name));
  return library ? `(progn (require '${library}) ${form})` : form;
}

function onValues(name: string, signature: string): string {
  return randomCall(name, signature, argumentKinds(below, 0));
}

/** The case gives the call's value or error, and then point, the mark, whether that is active, the text and the latest kill. */
function inBuffer(name: string, signature: string, kind: TextKind, searches = false): string {
  const text = randomText(below, kind, 2 + below(kind === 'table' ? 4 : 11));
  const { length } = [...text];
  const kinds = argumentKinds(below, length);
  const bare = randomCall(name, signature, kinds);
  const call = WITHOUT_VALUE.includes(name) || name.endsWith('-mode') ? `(ignore ${bare})` : bare;
  const setUp = [
    kind === 'code' && '(emacs-lisp-mode)',
    kind === 'paragraphs' && `(setq fill-column ${kinds.width()})`,
    below(4) === 0 && '(setq indent-tabs-mode nil)',
    `(kill-new "k") (insert ${quote(text)})`,
    below(3) === 0 && `(set-mark ${1 + below(length + 1)})`,
    `(goto-char ${1 + below(length + 1)})`,
    searches && `(or (re-search-forward ${kinds.regexp()} nil t) (looking-at ""))`,
  ];
  const value = `(format "%S" (condition-case e ${call} (error (car e))))`;
  const outcome = `(list ${value} (point) (mark t) (region-active-p) (buffer-string) (car kill-ring))`;
  // Batch Emacs has no transient mark, unlike the Emacs that people use. The others must not outlast a case.
  return `(let ((transient-mark-mode t) last-command kill-ring) ${setUp.filter(Boolean).join(' ')} ${outcome})`;
}

function printCases(table: string, source: (name: string, signature: string) => string): void {
  for (const line of table.trim().split('\n')) {
    const [signature, names] = line.split(': ');
    for (const name of names.split(' ').filter((each) => only.length === 0 || only.includes(each))) {
      for (let i = 0; i < Number(count); i++) {
        console.log(JSON.stringify({ name, lisp: loading(name, source(name, signature)) }));
      }
    }
  }
}

printCases(ON_VALUES, onValues);
for (const [kind, table] of Object.entries(IN_BUFFERS)) {
  printCases(table, (name, signature) => inBuffer(name, signature, kind as TextKind));
}
printCases(AFTER_A_SEARCH, (name, signature) => inBuffer(name, signature, 'prose', true));
