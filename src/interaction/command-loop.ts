// The command loop: it turns inputs into commands and runs them, one after another.
import { userError } from '../base/errors';
import type { Task } from '../base/task';
import type { NamedCommand } from './command-table';
import type { Context } from './frontend';
import type { CommandArguments } from './keys/input';
import type { KeySequence } from './keys/key-sequence';
import { argument } from './prompts/arguments';

/** A prefix argument repeats a key that is not ours, but no more often than this. */
const MOST_REPEATS = 1000;

export interface LoopHost {
  commandNamed(name: string): NamedCommand | undefined;
  /** Waits for the next input, and reads on until the global keymap has an answer. */
  readKeys(): Task<KeySequence<string>>;
  /** Makes a context for `callCommand`, and shows what comes of it. */
  execute(command: NamedCommand, args: CommandArguments): Task;
  /** Gives keys that start no command to the editor. */
  passOn(keys: string[]): Task;
}

/** Runs for good at the top level. A recursive edit ends with true for C-M-c and false for C-]. */
export function* commandLoop(host: LoopHost, isRecursive = false): Task<boolean> {
  for (let prefixArgument: number | undefined; ;) {
    const { name = '', inputs } = yield* host.readKeys();
    const [first] = inputs;
    const command = host.commandNamed(first.kind === 'command' ? first.name : name);
    const args = first.kind === 'command' ? first.args : {};
    if (command?.name === 'universal-argument' && typeof args.prefixArgument === 'number') {
      prefixArgument = args.prefixArgument;
      continue;
    }
    if (isRecursive && command?.name === 'exit-recursive-edit') return true;
    if (isRecursive && command?.name === 'abort-recursive-edit') return false;
    if (command) yield* host.execute(command, { ...args, prefixArgument: args.prefixArgument ?? prefixArgument });
    else if (first.kind === 'key') {
      const keys = inputs.flatMap((input) => (input.kind === 'key' ? [input.key] : []));
      for (let left = Math.min(Math.abs(prefixArgument ?? 1), MOST_REPEATS); left > 0; left--) yield* host.passOn(keys);
    }
    prefixArgument = undefined;
  }
}

export function* callCommand(command: NamedCommand, context: Context): Task {
  if (!command.run) throw userError(`${command.name} works only inside the search or replace that it belongs to`);
  const prefix = argument(context, 'prefixArgument', 'number');
  if (command.edits) context.buffer.checkWritable();
  yield* command.run({ ...context, prefix });
}
