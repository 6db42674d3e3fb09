// The `rx` syntax: a regexp as Lisp forms.
import { EmacsError, Quit } from '../../base/errors';
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import { Journal } from '../../lisp/data/journal';
import { Budget, LIMITS } from '../../lisp/data/limits';
import { headOf } from '../../lisp/data/lists';
import { intern, list, listOf, type Str, t, TOP_LEVEL, type Value } from '../../lisp/data/values';
import { evaluate } from '../../lisp/eval/evaluate';
import { Reader } from '../../lisp/text/reader';
import { runLisp, withoutEditor } from '../../lisp/toplevel';
import { nextForm, reading } from './lisp-string';
import { Fault } from './spelling';

/** Reads the form that starts at `start`, and gives where it ends. */
export function readForm(text: string, start: number): [form: Value, end: number] {
  const reader = new Reader(text, start);
  return [
    reading(
      () => reader.read(),
      start,
      () => reader.offset,
    ),
    reader.offset,
  ];
}

/** Takes a quoted form as Emacs does, and also a call of `rx`, or the forms that would go in one. */
export function* translateRx(text: string, settings: Settings): Task<string> {
  const forms: Value[] = [];
  for (let at = nextForm(text, 0); at < text.length;) {
    const [form, end] = readForm(text, at);
    forms.push(form);
    at = nextForm(text, end);
  }
  // This runs at each key, so whatever an `eval` in the form changes is taken back.
  const budget = new Budget(LIMITS.previewSteps, LIMITS.previewBytes);
  const steps = runLisp(
    withoutEditor(settings),
    function* () {
      return ((yield evaluate(translation(forms), TOP_LEVEL)) as Str).text;
    },
    budget,
  );
  try {
    return yield* new Journal().withRollback(steps);
  } catch (error) {
    throw error instanceof EmacsError && !(error instanceof Quit) ? locate(error, text) : error;
  }
}

function translation(forms: Value[]): Value {
  const head = forms.length === 1 ? headOf(forms[0]) : undefined;
  if (head === 'quote' || head === '`') return list(intern('rx-to-string'), forms[0], t);
  return head === 'rx' ? forms[0] : listOf([intern('rx'), ...forms]);
}

/** Lisp's messages end with the value at fault, which can then be looked for in the text. */
function locate({ message }: EmacsError, text: string): Fault {
  const culprit = message.slice(message.lastIndexOf(': ') + 2);
  const isEdge = (at: number): boolean => /^[\s()']?$/.test(text[at] ?? '');
  let start = culprit ? text.indexOf(culprit) : -1;
  while (start >= 0 && !(isEdge(start - 1) && isEdge(start + culprit.length))) start = text.indexOf(culprit, start + 1);
  return new Fault(message, start < 0 ? { start: 0, end: text.length } : { start, end: start + culprit.length });
}
