// Puts the editor layer together. A command only adds an input to the queue, which the driver reads in order.
import * as vscode from 'vscode';
import { commandNamed } from '../features';
import type { KeyArgument } from '../interaction/context-keys';
import { type CommandArguments, key } from '../interaction/input';
import { Driver } from './driver';
import { FEATURES } from './features';
import { isBesideMcx, takeMcxPrefix } from './keyboard/other-keymaps';
import { Services } from './services';

/** A menu gives its command the resource that was clicked, and the Explorer then all that are selected too. */
function argumentsFrom([first, second]: unknown[]): CommandArguments {
  if (first instanceof vscode.Uri) {
    return Array.isArray(second) ? { files: second.map(String) } : { fromMenu: true };
  }
  return typeof first === 'object' && first !== null ? { ...first } : {};
}

export class Dispatcher {
  readonly services: Services;
  private readonly driver: Driver;

  constructor(extension: vscode.ExtensionContext) {
    this.services = new Services(extension);
    this.driver = new Driver(this.services, Object.assign({}, ...FEATURES.map(({ handlers }) => handlers)));
    extension.subscriptions.push(...FEATURES.flatMap((feature) => feature.activate?.(this.services) ?? []));
    void this.driver.start();
  }

  /** Settles when the command has ended. */
  execute(name: string, given: unknown[]): Promise<void> {
    this.enqueue(name, argumentsFrom(given), false);
    return this.driver.nextRest();
  }

  press(pressed: KeyArgument): void {
    if (typeof pressed === 'string') this.services.keyboard.press(pressed.split(' ').map(key));
    else this.enqueue(pressed.command, {}, true);
  }

  private enqueue(name: string, args: Record<string, unknown>, byKey: boolean): void {
    const { keyboard } = this.services;
    const command = commandNamed(name);
    if (!command) return;
    const asksMcx = keyboard.isFree && args.prefixArgument === undefined && isBesideMcx();
    if (!command.immediate || byKey) void keyboard.take(byKey);
    if (asksMcx) keyboard.alsoAwait(takeMcxPrefix().then((prefix) => void (args.prefixArgument = prefix)));
    keyboard.queue.push([{ kind: 'command', name: command.name, args }]);
  }
}
