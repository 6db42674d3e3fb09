// What runs at startup: it registers the commands and sets the context keys. The rest loads once the window is idle.
import * as vscode from 'vscode';
import {
  BESIDE_MCX,
  EXPECTS_TEXT,
  IN_BOX,
  KEY_COMMAND,
  type KeyArgument,
  PREFIX,
  PRESSED,
  READING,
  RECURSIVE_EDIT,
  WAYS_OUT_REBOUND,
} from '../interaction/keys/context-keys';
import { SHARED_WAYS_OUT } from '../interaction/keys/usual-jobs';
import { BUILDER_SCHEME, OCCUR_SCHEME } from '../interaction/ports/schemes';
import type { Dispatcher } from './dispatcher';
import { textTabs } from './documents/tabs';
import { showKeymapNotice } from './keyboard/notice';
import { foreignBinding, isBesideMcx, RETURN_ARGUMENT } from './keyboard/other-keymaps';
import { run, setContext } from './workbench';

/** Other extensions are starting too, and loading the commands would hold them up. */
const LOAD_AFTER_MILLISECONDS = 500;

export type ExtensionContext = vscode.ExtensionContext;

export function activateEditor(extension: ExtensionContext): void {
  let loaded: Dispatcher | undefined;
  const dispatcher = (): Dispatcher =>
    (loaded ??= new (require('./dispatcher') as typeof import('./dispatcher')).Dispatcher(extension));
  const noteKeymaps = (): void => {
    setContext(BESIDE_MCX, isBesideMcx());
    setContext(WAYS_OUT_REBOUND, SHARED_WAYS_OUT.some(foreignBinding));
  };
  const { registerCommand } = vscode.commands;
  const commands: { command: string }[] = extension.extension.packageJSON.contributes.commands;
  extension.subscriptions.push(
    registerCommand(KEY_COMMAND, (pressed?: KeyArgument) => pressed && dispatcher().press(pressed)),
    registerCommand(RETURN_ARGUMENT, (argument: unknown) => argument),
    ...commands.map(({ command }) =>
      registerCommand(command, (...args: unknown[]) => dispatcher().execute(command.slice(PREFIX.length), args)),
    ),
    vscode.extensions.onDidChange(noteKeymaps),
  );
  noteKeymaps();
  void showKeymapNotice(extension.globalState);
  // A window that is reloaded brings back tabs of ours, which their features fill or close.
  if (textTabs(({ scheme }) => scheme === OCCUR_SCHEME || scheme === BUILDER_SCHEME).length > 0) dispatcher();
  // The window outlives an extension host that is restarted in the middle of a command.
  for (const key of [IN_BOX, RECURSIVE_EDIT]) setContext(key, false);
  // The window holds a command's first use back until it has asked us to activate, and typing would overtake it.
  void run('runCommands', { commands: [KEY_COMMAND] }).then(() => {
    // A key that began a command meanwhile has loaded the dispatcher, which then looks after these.
    if (!loaded) for (const key of [READING, PRESSED, EXPECTS_TEXT]) setContext(key, false);
  });
  const loading = setTimeout(dispatcher, LOAD_AFTER_MILLISECONDS);
  extension.subscriptions.push({ dispose: () => clearTimeout(loading) });
}
