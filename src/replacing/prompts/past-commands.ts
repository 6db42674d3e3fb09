// The replace commands that have run, for repeating one and for saving the last as a recipe.
import type { Context } from '../../interaction/frontend';
import type { CommandArguments } from '../../interaction/keys/input';
import type { ReplaceSpec } from '../spec';

/** Each entry is the JSON of a `PastCommand`. */
const COMMAND_HISTORY = 'command-history';

export interface PastCommand {
  name: string;
  args: CommandArguments;
}

export function rememberCommand({ history, settings }: Context, command: PastCommand): void {
  history.add(COMMAND_HISTORY, JSON.stringify(command), settings['history-length']);
}

/** A replace in files or in listed lines is remembered as the command that does the same in a document. */
export function rememberReplace(context: Context, { regexp, ...args }: ReplaceSpec): void {
  rememberCommand(context, { name: regexp ? 'query-replace-regexp' : 'query-replace', args });
}

/** The newest first. */
export function pastCommands({ history }: Context): PastCommand[] {
  return history
    .parsed(COMMAND_HISTORY)
    .filter(
      (entry): entry is PastCommand => typeof Object(entry).name === 'string' && Object(entry).args instanceof Object,
    );
}
