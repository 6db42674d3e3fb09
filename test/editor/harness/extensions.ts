// Other extensions for ours to live beside, each written out from a manifest and a function.
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import type * as vscode from 'vscode';

export type VSCode = typeof vscode;

export interface Extension {
  name: string;
  /** Fields for its package.json, such as `contributes`. */
  manifest?: object;
  /** Travels as source text, so it must be an arrow function that uses nothing from outside itself. */
  activate?: (vscode: VSCode, context: vscode.ExtensionContext) => unknown;
  /** Or a module that exports `activate`. It is bundled. */
  main?: string;
}

/** A function as an expression that stands alone. tsx wraps named functions in calls to a helper, `__name`. */
export const sourceOf = (fn: (...args: never[]) => unknown): string => `((__name) => ${fn})((fn) => fn)`;

export function writeExtension(extensionsFolder: string, { name, manifest, activate, main }: Extension): void {
  const folder = path.join(extensionsFolder, name);
  fs.mkdirSync(folder, { recursive: true });
  const identity = { name, publisher: 'test', version: '1.0.0', engines: { vscode: '^1.100.0' } };
  const capabilities = { untrustedWorkspaces: { supported: true } };
  const code = (activate ?? main) && { main: './main.js', activationEvents: ['*'], capabilities };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ ...identity, ...code, ...manifest }));
  const outfile = path.join(folder, 'main.js');
  if (main) buildSync({ entryPoints: [main], outfile, bundle: true, platform: 'node', external: ['vscode'] });
  if (!activate) return;
  const source = `exports.activate = (context) => ${sourceOf(activate)}(require('vscode'), context);`;
  fs.writeFileSync(outfile, source);
}

/** 1,300 bindings, with the search keys and then `last` at their end, where they weigh most. */
function largeKeymap(last: object[] = []): object[] {
  const keys = [...'sreywgjq'].flatMap((letter) => [`ctrl+${letter}`, `ctrl+alt+${letter}`, `alt+${letter}`]);
  keys.push('alt+s o', 'alt+g n', 'alt+shift+5', 'ctrl+alt+shift+5', 'ctrl+x ctrl+s');
  const claimed = keys.filter((key) => key !== 'alt+s' && key !== 'alt+g');
  const filler = Array<string>(1300 - claimed.length - last.length).fill('ctrl+alt+f19');
  return [...[...filler, ...claimed].map((key) => ({ key, command: 'noop' })), ...last];
}

/** Claims the Emacs search keys and does nothing with them. */
export const rivalKeymap: Extension = { name: 'rival', manifest: { contributes: { keybindings: largeKeymap() } } };

/** Holds the `type` command, as the Vim extensions do, and passes the text on. */
export const typeHolder: Extension = {
  name: 'type-holder',
  activate: (vscode) => {
    vscode.commands.registerCommand('type', (args) => vscode.commands.executeCommand('default:type', args));
  },
};

/** Stands in for VSCodeVim: one of its settings, and an insert mode that types in capitals so that a test can tell. */
export const vim: Extension = {
  name: 'vim',
  manifest: { contributes: { configuration: { properties: { 'vim.leader': { type: 'string', default: '\\' } } } } },
  activate: ({ commands }) => {
    commands.registerCommand('type', ({ text }) =>
      commands.executeCommand('default:type', { text: text.toUpperCase() }),
    );
  },
};

const inEditor = (key: string, command: string, args?: object): object => ({
  key,
  command,
  args,
  when: 'editorTextFocus',
});

/**
 * Stands in for emacs-mcx: its id, a keymap as large, C-f C-b C-n C-p C-a C-e, C-k (which kills to the clipboard),
 * and a C-u that reaches other extensions through `emacs-mcx.executeCommandWithPrefixArgument`.
 */
export const emacsMcx: Extension = {
  name: 'emacs-mcx',
  manifest: {
    publisher: 'tuttieee',
    contributes: {
      configuration: { properties: { 'emacs-mcx.killRingMax': { type: 'number', default: 60 } } },
      keybindings: largeKeymap([
        inEditor('ctrl+f', 'cursorRight'),
        inEditor('ctrl+b', 'cursorLeft'),
        inEditor('ctrl+n', 'cursorDown'),
        inEditor('ctrl+p', 'cursorUp'),
        inEditor('ctrl+a', 'cursorLineStart'),
        inEditor('ctrl+e', 'cursorLineEnd'),
        inEditor('ctrl+k', 'runCommands', { commands: ['cursorLineEndSelect', 'editor.action.clipboardCutAction'] }),
        inEditor('ctrl+u', 'emacs-mcx.universalArgument'),
      ]),
    },
  },
  activate: ({ commands }) => {
    let prefix: number | undefined;
    const setPrefix = (value?: number): Thenable<unknown> => {
      prefix = value;
      return commands.executeCommand('setContext', 'emacs-mcx.prefixArgumentExists', value !== undefined);
    };
    commands.registerCommand('emacs-mcx.moveBeginningOfLine', () => commands.executeCommand('cursorLineStart'));
    commands.registerCommand('emacs-mcx.universalArgument', () => setPrefix((prefix ?? 1) * 4));
    commands.registerCommand('emacs-mcx.executeCommandWithPrefixArgument', (options) => {
      const { command, args, prefixArgumentKey = 'prefixArgument' } = options;
      const withPrefix = { ...args, [prefixArgumentKey]: prefix };
      void setPrefix();
      return commands.executeCommand(command, withPrefix);
    });
  },
};
