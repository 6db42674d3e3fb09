// Registers our commands with VS Code. Each only puts an input in the queue, which the driver reads in order.
import * as vscode from 'vscode';
import { commandNamed, COMMANDS, type NamedCommand } from '../commands';
import { KEY_COMMAND, type KeyArgument, PREFIX } from '../commands/context-keys';
import { type CommandArguments, key } from '../interaction/input';
import type { Driver } from './driver';
import { isBesideMcx, RETURN_ARGUMENT, takeMcxPrefix } from './keyboard/other-keymaps';
import type { Services } from './services';

/** A menu gives its command the resource that was clicked, and the Explorer then all that are selected too. */
function argumentsFrom([first, second]: unknown[]): CommandArguments {
  if (first instanceof vscode.Uri) {
    return Array.isArray(second) ? { files: second.map(String) } : { fromMenu: true };
  }
  return typeof first === 'object' && first !== null ? { ...first } : {};
}

export function registerCommands({ keyboard }: Services, driver: Driver): vscode.Disposable[] {
  function start({ name, immediate }: NamedCommand, given: CommandArguments, byKey = false): Promise<void> {
    const args = { ...given };
    const asksMcx = keyboard.isFree && args.prefixArgument === undefined && isBesideMcx();
    if (!immediate || byKey) void keyboard.take(byKey);
    if (asksMcx) keyboard.alsoAwait(takeMcxPrefix().then((prefix) => void (args.prefixArgument = prefix)));
    keyboard.queue.push([{ kind: 'command', name, args }]);
    return driver.nextRest();
  }

  function press(pressed?: KeyArgument): void {
    if (typeof pressed === 'string') return keyboard.press(pressed.split(' ').map(key));
    const command = pressed && commandNamed(pressed.command);
    if (command) void start(command, {}, true);
  }

  const { registerCommand } = vscode.commands;
  return [
    registerCommand(KEY_COMMAND, press),
    registerCommand(RETURN_ARGUMENT, (argument: unknown) => argument),
    ...COMMANDS.flatMap((command) =>
      [command.name, ...(command.aliases ?? [])].map((name) =>
        registerCommand(PREFIX + name, (...args: unknown[]) => start(command, argumentsFrom(args))),
      ),
    ),
  ];
}
