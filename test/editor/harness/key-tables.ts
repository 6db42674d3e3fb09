// What the installed VS Code says of its keys: its default bindings, its keyboard layouts, and which key of a layout
// each binding lands on.
import fs from 'node:fs';
import path from 'node:path';
import { LAYOUTS_FOLDER } from '../../../scripts/lib/code-server';
import type { Editor } from './editor';
import { eventually } from './eventually';

export type Platform = 'linux' | 'mac' | 'windows';

export interface Layout {
  id: string;
  name: string;
  /** By a key's place, what it types: alone, with Shift, with AltGr or Option, and with both. */
  mapping: Record<string, (string | number)[]>;
}

/** With its modifiers in one order. */
export const normalised = (keys: string): string =>
  keys
    .toLowerCase()
    .replaceAll('arrow', '')
    .split(' ')
    .map((chord) => chord.split('+').sort().join('+'))
    .join(' ');

async function reportOf(editor: Editor, command: string, expected: string): Promise<string> {
  return eventually(async () => {
    await editor.command(command);
    const text = await editor.evaluate(({ window }) => window.activeTextEditor?.document.getText() ?? '');
    await editor.command('workbench.action.revertAndCloseActiveEditor');
    if (!text.includes(expected)) throw new Error(`${command} does not tell of ${expected}`);
    return text;
  });
}

/** In the order of their priority, the highest last. Ours are left out. */
export async function defaultBindings(editor: Editor): Promise<{ key: string; command: string; when?: string }[]> {
  const text = await reportOf(editor, 'workbench.action.openDefaultKeybindingsFile', 'cursorLeft');
  const all: { key: string; command: string }[] = JSON.parse(text.replace(/^\/\/.*$/gm, ''));
  return all.flatMap((one) =>
    JSON.stringify(one).includes('emacs-search') ? [] : [{ ...one, key: normalised(one.key) }],
  );
}

export function layoutsOf(platform: Platform): Layout[] {
  const file = `layout.contribution.${{ linux: 'linux', mac: 'darwin', windows: 'win' }[platform]}.js`;
  const source = fs.readFileSync(path.join(LAYOUTS_FOLDER, file), 'utf8');
  const { INSTANCE } = new Function(source.replace(/export\s*\{(\w+) as \w+\}/, 'return $1'))();
  return INSTANCE.layoutInfos.map(({ layout, mapping }: { layout: Record<string, string>; mapping: object }) => {
    const id = layout.name ?? layout.id ?? layout.layout;
    return { id, name: layout.text ?? id, mapping };
  });
}

/** For each binding's keys, as a US keyboard has them, the keys that VS Code listens for on this layout. */
export async function dispatchedKeys(editor: Editor, { id }: Layout): Promise<Map<string, string[]>> {
  await editor.configure({ 'keyboard.layout': id });
  const text = await reportOf(editor, 'workbench.action.inspectKeyMappings', `"${id}"`);
  const dispatched = new Map<string, string[]>();
  for (const [, keys, pressed] of text.matchAll(/^ *(\S.*?) => +(.*)$/gm)) {
    const name = normalised(keys);
    if (pressed !== '[NO BINDING]') dispatched.set(name, [...(dispatched.get(name) ?? []), pressed]);
  }
  return dispatched;
}
