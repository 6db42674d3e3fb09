// Puts the editor layer together.
import type * as vscode from 'vscode';
import { IN_BOX, KEY_COMMAND, RECURSIVE_EDIT } from '../commands/context-keys';
import { Driver } from './driver';
import { FEATURES } from './features';
import { registerCommands } from './register';
import { Services } from './services';
import { run, setContext } from './workbench';

export type ExtensionContext = vscode.ExtensionContext;

export function activateEditor(extension: ExtensionContext): void {
  const services = new Services(extension);
  const driver = new Driver(services, Object.assign({}, ...FEATURES.map(({ handlers }) => handlers)));
  extension.subscriptions.push(
    ...registerCommands(services, driver),
    ...FEATURES.flatMap((feature) => feature.activate?.(services) ?? []),
  );
  // The window outlives an extension host that is restarted in the middle of a command.
  for (const key of [IN_BOX, RECURSIVE_EDIT]) setContext(key, false);
  void driver.start();
  // The window holds a command's first use back until it has asked us to activate, and typing would overtake it.
  void run('runCommands', { commands: [KEY_COMMAND] }).then(() => services.keyboard.announce());
}
