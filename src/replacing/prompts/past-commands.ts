// The replace commands that have run, for repeating one and for saving the last as a recipe.
import type { Context } from '../../interaction/frontend';
import type { CommandArguments } from '../../interaction/keys/input';

/** Each entry is the JSON of a `PastCommand`. */
const COMMAND_HISTORY = 'command-history';

export interface PastCommand {
  name: string;
  args: CommandArguments;
}

export function rememberCommand({ history, settings }: Context, command: PastCommand): void {
  history.add(COMMAND_HISTORY, JSON.stringify(command), settings['history-length']);
}

/** The newest first. */
export function pastCommands({ history }: Context): PastCommand[] {
  return history
    .parsed(COMMAND_HISTORY)
    .filter(
      (entry): entry is PastCommand => typeof Object(entry).name === 'string' && Object(entry).args instanceof Object,
    );
}
