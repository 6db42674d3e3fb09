// Calling a function as a command: its `interactive` form says where the arguments come from.
import { cadr, car, headOf, toArray } from '../data/lists';
import { error, notSupported, wrongType } from '../data/signals';
import { Closure, type Eval, intern, list, nil, type Result, Str, Sym, t, toValue, type Value } from '../data/values';
import { showCurrentBuffer } from '../editing/buffers';
import { here } from '../editing/current-buffer';
import { defspecial, defun } from '../eval/define';
import { apply, call, evaluate, indirectFunction, later, lookUp, progn, then } from '../eval/evaluate';
import { any, maybe, prefixNumber, rest } from '../eval/parameters';
import { now } from '../eval/state';
import { code } from '../eval/template';
import { symbolFunction, valueNamed } from '../eval/variables';
import { format } from '../text/format';
import { readOne } from '../text/reader';
import { ask, askCharacter, askNumber } from './asking';
import { BUILT_IN_COMMANDS, builtInSpec, EXTENSION_COMMANDS } from './built-in-commands';

/** Follows the user's aliases to the name of a built-in function. */
function builtInName(name: Value): Sym | undefined {
  const definition = indirectFunction(name);
  while (name instanceof Sym && name !== nil && name.builtin !== definition) name = symbolFunction(name);
  return name instanceof Sym && name !== nil ? name : undefined;
}

/** The `(interactive …)` form of a command. */
function interactiveForm(name: Value): Value | undefined {
  const definition = indirectFunction(name);
  if (definition instanceof Closure) return toArray(definition.body).find((form) => headOf(form) === 'interactive');
  const builtIn = builtInName(name);
  const spec = builtIn && (EXTENSION_COMMANDS.includes(builtIn) ? nil : builtInSpec(builtIn));
  return spec === undefined ? undefined : list(intern('interactive'), spec);
}

/** The user's commands, each with the first line of its documentation, and then the built-in ones. */
export function lispCommands(): { label: string; description?: string; section: string }[] {
  const byName = (a: Sym, b: Sym): number => a.name.localeCompare(b.name);
  const own = [...now.interpreter.functions.keys()].filter(interactiveForm).sort(byName);
  return [...new Set([...own, ...BUILT_IN_COMMANDS.toSorted(byName)])].map((name) => {
    const definition = indirectFunction(name);
    const first = definition instanceof Closure ? car(definition.body) : nil;
    const description = first instanceof Str ? first.text.split('\n')[0] : undefined;
    return { label: name.name, description, section: own.includes(name) ? 'Your own' : 'Built in' };
  });
}

/** The arguments that one line of an `interactive` string stands for. */
function* argumentsFor(letter: string, prompt: string): Eval<Result[]> {
  const prefix = valueNamed('current-prefix-arg');
  switch (letter) {
    case 'r':
      return toArray(yield evaluate(code`(list (region-beginning) (region-end))`, null));
    case 'd':
    case 'm':
      return [yield call(intern(letter === 'd' ? 'point' : 'mark'))];
    case 'p':
      return [prefixNumber(prefix)];
    case 'P':
      return [prefix];
    case 'i':
      return [nil];
    case 'c':
      return [yield* askCharacter(prompt)];
    case 's':
    case 'M':
      return [yield* ask(prompt)];
    case 'S':
      return [intern(yield* ask(prompt))];
    case 'x':
      return [readOne(yield* ask(prompt))];
    case 'X':
      return [yield evaluate(readOne(yield* ask(prompt)), null)];
    case 'n':
    case 'N':
      return [letter === 'N' && prefix !== nil ? prefixNumber(prefix) : yield askNumber(prompt)];
    default:
      if (/[abBCDefFGkKUvzZ]/.test(letter)) throw notSupported(`the code letter ‘${letter}’ of interactive`);
      throw error(`Invalid control letter ‘${letter}’ in interactive calling string`);
  }
}

function* argumentsOf(spec: Value, definition: Value): Eval<Value[]> {
  if (!(spec instanceof Str))
    return toArray(yield evaluate(spec, definition instanceof Closure ? definition.scope : null));
  const [, flags, lines] = /^([*@^]*)([^]*)/.exec(spec.text)!;
  if (flags.includes('*')) here().checkWritable();
  const args: Value[] = [];
  for (const line of lines.split('\n').filter(Boolean)) {
    for (const value of yield* argumentsFor(line[0], format(line.slice(1), args))) args.push(toValue(value));
  }
  return args;
}

/** A lexical variable that only the body of a function called as a command can see. */
const IS_COMMAND = new Sym('interactive');

function applyAsCommand(name: Value, args: Value[]): Eval {
  const definition = indirectFunction(name);
  if (!(definition instanceof Closure && definition.scope)) return later(() => apply(name, args));
  const scope = { symbol: IS_COMMAND, value: t, parent: definition.scope };
  return later(() => apply(new Closure(definition.parameters, definition.body, scope), args));
}

export function* callInteractively(name: Value): Eval {
  const form = interactiveForm(name);
  if (form === undefined) throw wrongType('commandp', name);
  const builtIn = builtInName(name);
  if (!builtIn || !EXTENSION_COMMANDS.includes(builtIn)) {
    return applyAsCommand(name, yield* argumentsOf(cadr(form), indirectFunction(name)));
  }
  const prefix = valueNamed('current-prefix-arg');
  yield* showCurrentBuffer();
  yield* now.context.frontend.call(builtIn.name, prefix === nil ? {} : { prefixArgument: prefixNumber(prefix) });
}

defun('prefix-numeric-value', [prefixNumber], (count) => count);
defun('commandp', [any, maybe], (name) => interactiveForm(name) !== undefined);
defun('interactive-form', [any], interactiveForm);
defun('call-interactively', [any, maybe, maybe], callInteractively);
defun('funcall-interactively', [any, rest(any)], applyAsCommand);

// A special form, since it must see the caller's variables. The kind `interactive` also needs a user to be there.
defspecial('called-interactively-p', 0, (args, scope) =>
  then(progn(args, scope), (kind) =>
    toValue(lookUp(IS_COMMAND, scope) !== undefined && !(kind === intern('interactive') && now.interpreter.isBatch)),
  ),
);
