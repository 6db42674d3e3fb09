// What other extensions do with keys.
import * as vscode from 'vscode';
import { PREFIX } from '../../interaction/context-keys';
import { vscodeKeys } from '../../interaction/key-names';

const MCX_WITH_PREFIX = 'emacs-mcx.executeCommandWithPrefixArgument';
export const RETURN_ARGUMENT = `${PREFIX}returnArgument`;
const IN_EDITOR = ['editorTextFocus', 'textInputFocus', 'editorFocus'];

interface Keybinding {
  key?: string;
  mac?: string;
  command: string;
  args?: unknown;
  when?: string;
}

/** emacs-mcx may run in another extension host, where only its settings give it away. */
export function isBesideMcx(): boolean {
  const isHere = vscode.extensions.getExtension('tuttieee.emacs-mcx') !== undefined;
  return isHere || vscode.workspace.getConfiguration('emacs-mcx').inspect('killRingMax')?.defaultValue !== undefined;
}

/** Takes what was typed after emacs-mcx's C-u, which emacs-mcx then forgets. */
export async function takeMcxPrefix(): Promise<number | undefined> {
  try {
    const request = { command: RETURN_ARGUMENT };
    return (await vscode.commands.executeCommand<{ prefixArgument?: number }>(MCX_WITH_PREFIX, request))
      ?.prefixArgument;
  } catch {
    // It is not active, so it has none.
    return undefined;
  }
}

/** The client's system, which in a remote window need not be the extension host's. */
export function isMac(): boolean {
  // The default of this setting differs on macOS alone.
  return vscode.workspace.getConfiguration('editor').inspect('find.globalFindClipboard')?.defaultValue !== undefined;
}

/** An extension's own context keys cannot be read from here. They count as unset, as they mostly are. */
function holdsInEditor(when = ''): boolean {
  const conditions = when.replace(/!\((?:[^()]|\([^()]*\))*\)/g, '').split('&&');
  return conditions.every((text) => {
    const condition = text.trim();
    const name = condition.replace(/^!/, '');
    const setting = name.startsWith('config.') && vscode.workspace.getConfiguration().get(name.slice('config.'.length));
    return !condition || (IN_EDITOR.includes(name) || Boolean(setting)) === (name === condition);
  });
}

const sorted = (chord: string): string => chord.toLowerCase().split('+').sort().join('+');

/** What an installed keymap binds a key to in an editor. */
export function foreignBinding(key: string): Keybinding | undefined {
  const wanted = sorted(vscodeKeys(key));
  const mac = isMac();
  return vscode.extensions.all
    .filter(({ packageJSON }) => `${packageJSON.name}.` !== PREFIX)
    .flatMap(({ packageJSON }): Keybinding[] => packageJSON.contributes?.keybindings ?? [])
    .filter((binding) => sorted((mac && binding.mac) || (binding.key ?? '')) === wanted)
    .findLast(({ command, when }) => command && !command.startsWith('-') && holdsInEditor(when));
}
