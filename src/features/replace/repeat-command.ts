// `repeat-complex-command`: an earlier replace as a Lisp form, to edit and run again.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import type { CommandArguments } from '../../interaction/keys/input';
import { readString } from '../../interaction/prompts/minibuffer';
import { type PastCommand, pastCommands } from '../../replacing/prompts/past-commands';
import { headOf, keywords, toArray } from '../../lisp/data/lists';
import { intern, isKeyword, list, nil, type Result, Str, t, type Value } from '../../lisp/data/values';
import { print } from '../../lisp/text/printer';
import { readOne } from '../../lisp/text/reader';
import { readingLisp } from '../../lisp/toplevel';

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

/** Such as `(query-replace "a" "b" :delimited t)`. A parallel replace has two strings for each pair. */
function formOf({ name, args: { from, to, pairs, ...options } }: PastCommand): Value {
  const strings = Array.isArray(pairs) ? pairs.flat() : [from, to];
  const rest = Object.entries(options).flatMap(([option, value]) => [intern(`:${option}`), value]);
  return list(intern(name), ...([...strings, ...rest] as Result[]));
}

/** Undefined for a form that only Lisp can make sense of. */
function commandOf(form: Value): PastCommand | undefined {
  const name = headOf(form);
  if (name === undefined) return undefined;
  const [, ...rest] = toArray(form);
  const pairs: string[][] = [];
  for (; rest[0] instanceof Str && rest[1] instanceof Str; rest.splice(0, 2)) pairs.push([rest[0].text, rest[1].text]);
  const isParallel = name.startsWith('query-replace-parallel');
  if (!isParallel && pairs.length !== 1) return undefined;
  if (rest.some((value, index) => index % 2 === 0 && !isKeyword(value))) return undefined;
  const entries = Object.entries(keywords(rest)).map(([option, value]) => [option, constantOf(value)]);
  const strings = isParallel ? { pairs } : { from: pairs[0][0], to: pairs[0][1] };
  const args: CommandArguments = { ...Object.fromEntries(entries), ...strings };
  return Object.values(args).includes(undefined) ? undefined : { name, args };
}

function constantOf(value: Value | undefined): string | number | boolean | undefined {
  if (value instanceof Str) return value.text;
  if (value === t || value === nil) return value === t;
  return typeof value === 'number' ? value : undefined;
}
