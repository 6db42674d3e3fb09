// What other extensions do with keys.
import * as vscode from 'vscode';
import { PREFIX } from '../../interaction/keys/context-keys';
import { vscodeKeys } from '../../interaction/keys/key-names';
import { isMac } from '../undocumented';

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

/** An extension may run in another extension host, where only the defaults of its settings give it away. */
function isInstalled(setting: string): boolean {
  return vscode.workspace.getConfiguration().inspect(setting)?.defaultValue !== undefined;
}

export function isBesideMcx(): boolean {
  return vscode.extensions.getExtension('tuttieee.emacs-mcx') !== undefined || isInstalled('emacs-mcx.killRingMax');
}

/** These hold `type` for good. From another extension host we could take it from them, and must not. */
export function isBesideVim(): boolean {
  return ['vim.leader', 'vscode-neovim.useWSL', 'amVim.bindCtrlCommands'].some(isInstalled);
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

let installed: { extensions: number; bindings: Map<string, Keybinding[]> } | undefined;

/** By key. A large keymap has over a thousand, so they are sorted out once. */
function installedBindings(): Map<string, Keybinding[]> {
  const { all } = vscode.extensions;
  if (installed?.extensions === all.length) return installed.bindings;
  const bindings = new Map<string, Keybinding[]>();
  const mac = isMac();
  for (const { packageJSON } of all.filter(({ packageJSON }) => `${packageJSON.name}.` !== PREFIX)) {
    for (const binding of [packageJSON.contributes?.keybindings ?? []].flat() as Keybinding[]) {
      const chord = sorted((mac && binding.mac) || (binding.key ?? ''));
      bindings.set(chord, [...(bindings.get(chord) ?? []), binding]);
    }
  }
  installed = { extensions: all.length, bindings };
  return bindings;
}

/** What a keymap in our extension host binds a key to in an editor. */
export function foreignBinding(key: string): Keybinding | undefined {
  return installedBindings()
    .get(sorted(vscodeKeys(key)))
    ?.findLast(({ command, when }) => command && !command.startsWith('-') && holdsInEditor(when));
}
