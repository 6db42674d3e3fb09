// A command takes each of its inputs from its arguments, and asks for those that are missing.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../frontend';
import { type Prompt, readString } from './minibuffer';

interface ArgumentTypes {
  string: string;
  number: number;
  boolean: boolean;
}

export function argument<Type extends keyof ArgumentTypes>(
  { args }: Pick<Context, 'args'>,
  name: string,
  type: Type,
): ArgumentTypes[Type] | undefined {
  const value = args[name] ?? undefined;
  if (value === undefined || typeof value === type) return value as ArgumentTypes[Type] | undefined;
  throw userError(`The argument "${name}" must be a ${type}, not ${JSON.stringify(value)}`);
}

export function choiceArgument<T extends string>(
  context: Pick<Context, 'args'>,
  name: string,
  choices: readonly T[],
): T | undefined {
  const value = argument(context, name, 'string') as T | undefined;
  if (value === undefined || choices.includes(value)) return value;
  throw userError(`The argument "${name}" must be one of ${choices.join(', ')}, not ${JSON.stringify(value)}`);
}

export function* argumentOrRead(context: Context, name: string, prompt: Prompt): Task<string> {
  return argument(context, name, 'string') ?? (yield* readString(context, prompt));
}

export function stringsArgument({ args }: Pick<Context, 'args'>, name: string): string[] | undefined {
  const value = args[name] ?? undefined;
  const isList = Array.isArray(value) && value.length > 0 && value.every((entry) => typeof entry === 'string');
  if (value === undefined || isList) return value as string[] | undefined;
  throw userError(`The argument "${name}" must be a list of strings, not ${JSON.stringify(value)}`);
}
