// `repeat-complex-command`: an earlier replace as a Lisp form, to edit and run again.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import type { CommandArguments } from '../../interaction/input';
import { readString } from '../../interaction/minibuffer';
import { type PastCommand, pastCommands } from '../replace/past-commands';
import { headOf, keywords, toArray } from './data/lists';
import { intern, isKeyword, list, nil, type Result, Str, t, type Value } from './data/values';
import { print } from './text/printer';
import { readOne } from './text/reader';
import { readingLisp } from './toplevel';

/** Its prefix argument counts back through the history. */
export function* repeatComplexCommand(context: Context, commandNames: readonly string[]): Task {
  const forms = pastCommands(context).map((command) => readingLisp(context, () => print(formOf(command))));
  const position = Math.max(1, context.prefix ?? 1) - 1;
  if (forms.length === 0) throw userError('There is no replace command to repeat yet');
  if (position >= forms.length) throw userError(`The history has only ${forms.length} of the replace commands`);
  const read = (text: string): PastCommand | undefined => readingLisp(context, () => commandOf(readOne(text)));
  const expression = yield* readString(context, {
    prompt: 'Redo',
    history: forms,
    initial: forms[position],
    historyPosition: position,
    validate: read,
  });
  const command = read(expression);
  const isReplace = command && commandNames.includes(command.name);
  context.frontend.unread({
    kind: 'command',
    ...(isReplace ? command : { name: 'eval-expression', args: { expression } }),
  });
}

/** Such as `(query-replace "a" "b" :delimited t)`. */
function formOf({ name, args: { from, to, ...options } }: PastCommand): Value {
  const rest = Object.entries(options).flatMap(([option, value]) => [intern(`:${option}`), value]);
  return list(intern(name), ...([from, to, ...rest] as Result[]));
}

/** Undefined for a form that only Lisp can make sense of. */
function commandOf(form: Value): PastCommand | undefined {
  const name = headOf(form);
  if (name === undefined) return undefined;
  const [, from, to, ...rest] = toArray(form);
  if (rest.some((value, index) => index % 2 === 0 && !isKeyword(value))) return undefined;
  const entries = Object.entries({ ...keywords(rest), from, to }).map(([option, value]) => [option, constantOf(value)]);
  const args: CommandArguments = Object.fromEntries(entries);
  return Object.values(args).includes(undefined) ? undefined : { name, args };
}

function constantOf(value: Value | undefined): string | number | boolean | undefined {
  if (value instanceof Str) return value.text;
  if (value === t || value === nil) return value === t;
  return typeof value === 'number' ? value : undefined;
}
