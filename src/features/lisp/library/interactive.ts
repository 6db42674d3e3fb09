// Commands written in Lisp, and asking the user.
import { Quit, userError } from '../../../base/errors';
import { completingRead } from '../../../interaction/completing-read';
import { keyOf } from '../../../interaction/input';
import { type Prompt, readString } from '../../../interaction/minibuffer';
import { forbidInPreview } from '../data/journal';
import { cadr, car, headOf, toArray } from '../data/lists';
import { parseNumber } from '../data/numbers';
import { error, wrongType } from '../data/signals';
import { Closure, Cons, type Eval, intern, nil, type Result, Str, type Sym, toValue, type Value } from '../data/values';
import { here } from '../editing/current-buffer';
import { defun, defvar } from '../eval/define';
import { apply, evaluate, indirectFunction } from '../eval/evaluate';
import { any, designator, maybe, optional, rest, sequence, string } from '../eval/parameters';
import { now } from '../eval/state';
import { code } from '../eval/template';
import { format } from '../text/format';
import { display } from '../text/printer';
import { readOne } from '../text/reader';

const withoutColon = (prompt: string): string => prompt.replace(/:? ?$/, '');

function ask(prompt: string, more?: Partial<Prompt>): Eval<string> {
  forbidInPreview();
  return readString(now.context, { prompt: withoutColon(prompt), history: 'minibuffer-history', ...more });
}

function* askNumber(prompt: string, usual: Value = nil): Eval {
  const numberIn = (text: string): Value | undefined => parseNumber(text.trim())?.[0];
  const validate = (text: string): void => {
    if (numberIn(text) === undefined) throw userError('Please enter a number');
  };
  return numberIn(yield* ask(prompt, { default: firstOf(usual), validate }));
}

const firstOf = (defaults: Value): string | undefined =>
  defaults === nil ? undefined : display(defaults instanceof Cons ? defaults.car : defaults);

defun('read-string', [string, optional(string), maybe, maybe], (prompt, initial, _, usual) =>
  ask(prompt, { initial, default: firstOf(usual) }),
);
defun('read-from-minibuffer', [string, optional(string), rest(any)], (prompt, initial) => ask(prompt, { initial }));
defun('read-regexp', [string, maybe, maybe], (prompt, usual) =>
  ask(prompt, { default: firstOf(usual), history: 'regexp-history' }),
);
defun('read-number', [string, maybe], askNumber);
defun('completing-read', [string, sequence, rest(any)], function* (prompt, choices) {
  forbidInPreview();
  const items = choices.map((choice) => ({ label: designator(choice instanceof Cons ? choice.car : choice) }));
  return (yield* completingRead(now.context, withoutColon(prompt), items)).label;
});
defun('y-or-n-p yes-or-no-p', [string], function* (prompt) {
  forbidInPreview();
  const { frontend, buffer } = now.context;
  const items = [
    { label: 'y', description: 'yes', key: 'y' },
    { label: 'n', description: 'no', key: 'n' },
  ];
  const box = { title: `${prompt}(y or n)`, value: '', items, keepClear: { start: buffer.point, end: buffer.point } };
  for (;;) {
    const input = yield* frontend.read({ box });
    const key = keyOf(input) ?? '';
    if (input.kind === 'leave' || key === 'C-g' || key === 'ESC') throw new Quit(key !== 'C-g');
    if (['y', 'SPC', 'n', 'DEL'].includes(key)) return key === 'y' || key === 'SPC';
  }
});

/** The `(interactive …)` form of a command. */
function interactiveForm(name: Value): Value | undefined {
  const definition = indirectFunction(name);
  return definition instanceof Closure
    ? toArray(definition.body).find((form) => headOf(form) === 'interactive')
    : undefined;
}

/** The commands that Lisp has defined, each with the first line of its documentation. */
export function lispCommands(): { name: Sym; summary?: string }[] {
  return [...now.interpreter.functions.keys()].filter(interactiveForm).map((name) => {
    const first = car((indirectFunction(name) as Closure).body);
    return { name, summary: first instanceof Str ? first.text.split('\n')[0] : undefined };
  });
}

/** The arguments that one line of an `interactive` string stands for. */
function* argumentsFor(letter: string, prompt: string): Eval<Result[]> {
  const { prefix } = now.context;
  switch (letter) {
    case 'r':
      return toArray(yield evaluate(code`(list (region-beginning) (region-end))`, null));
    case 'd':
    case 'm':
      return [yield evaluate(letter === 'd' ? code`(point)` : code`(mark)`, null)];
    case 'p':
      return [prefix ?? 1];
    case 'P':
      return [prefix];
    case 'i':
      return [nil];
    case 's':
    case 'M':
      return [yield* ask(prompt)];
    case 'S':
      return [intern(yield* ask(prompt))];
    case 'x':
      return [readOne(yield* ask(prompt))];
    case 'n':
    case 'N':
      return [(letter === 'N' ? prefix : undefined) ?? (yield askNumber(prompt))];
    default:
      throw error(`Invalid control letter ‘${letter}’ in interactive calling string`);
  }
}

export function* callInteractively(name: Value): Eval {
  const form = interactiveForm(name);
  if (form === undefined) throw wrongType('commandp', name);
  const spec = cadr(form);
  if (!(spec instanceof Str))
    return apply(name, toArray(yield evaluate(spec, (indirectFunction(name) as Closure).scope)));
  const [, marks, lines] = /^([*@^]*)([^]*)/.exec(spec.text)!;
  if (marks.includes('*')) here().checkWritable();
  const args: Value[] = [];
  for (const line of lines.split('\n').filter(Boolean)) {
    for (const value of yield* argumentsFor(line[0], format(line.slice(1), args))) args.push(toValue(value));
  }
  return apply(name, args);
}

defvar('current-prefix-arg', () => now.context.prefix);
defun('prefix-numeric-value', [any], (raw) =>
  raw instanceof Cons ? raw.car : typeof raw === 'number' ? raw : raw === intern('-') ? -1 : 1,
);
defun('commandp', [any, maybe], (name) => interactiveForm(name) !== undefined);
defun('interactive-form', [any], interactiveForm);
defun('call-interactively', [any, maybe], callInteractively);
