// `vertico-repeat`: opens the last picker again.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import type { CommandArguments } from '../../interaction/keys/input';
import type { Bookmark } from './menu';

const HISTORY = 'vertico-repeat-history';

export interface PastPicker {
  /** The command that opened it. */
  name: string;
  args?: CommandArguments;
  /** Where its rows started. */
  from?: { uri: string; offset: number };
  input: string;
  bookmark: Bookmark;
}

export type PickerCommand = (context: Context, past?: PastPicker) => Task;

/** A picker that was left as it opened does not take the place of the one before. */
export function rememberPicker({ history }: Context, picker: PastPicker): void {
  if (picker.input || picker.bookmark.index > 0) history.set(HISTORY, [JSON.stringify(picker)]);
}

export function repeatPicker(context: Context, commands: Readonly<Record<string, PickerCommand>>): Task {
  const [past] = context.history.parsed(HISTORY) as (PastPicker | undefined)[];
  if (!past || !Object.hasOwn(commands, past.name)) throw userError('There is no picker to repeat');
  return commands[past.name]({ ...context, prefix: undefined, args: { ...past.args, initial: past.input } }, past);
}
