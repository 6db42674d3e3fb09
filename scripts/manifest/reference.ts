// docs/reference.md.
import { AREAS } from '../../src/features';
import type { Area } from '../../src/interaction/command-table';
import { bindingsOf, keymapsOf } from '../../src/interaction/keys/global-keymap';
import type { Keymap } from '../../src/interaction/keys/keymap';
import { GROUPS, type NamedSetting, READ_BY_KEYBINDINGS } from './configuration';

const INTRODUCTION = `# Reference

Generated from the command table by \`npm run generate\`.

A command's id and a setting's name start with \`emacs-search.\`. Every command takes \`{ "prefixArgument": 4 }\`, beside the arguments named here. \`C-\` is Ctrl and \`M-\` is Alt. A key marked † is in the \`emacs\` [keymap](keymaps.md) alone.`;

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(headings), `|${'---|'.repeat(headings.length)}`, ...rows.map(line)].join('\n');
}

function commandTable({ commands }: Area): string {
  const rows = Object.entries(commands).map(([name, command]) => {
    const keys = bindingsOf(command).map(
      (binding) => code(binding.keys) + (keymapsOf(binding).length === 1 ? ' †' : ''),
    );
    const args = Object.entries(command.args ?? {}).map(([argument, meaning]) => `<br>${code(argument)}: ${meaning}`);
    return [
      [name, ...(command.aliases ?? [])].map(code).join(', '),
      [...new Set(keys)].join(', '),
      command.title + args.join(''),
    ];
  });
  return table(['command', 'keys', 'does'], rows);
}

function keymapTable(keymap: Keymap): string {
  const keysOf = (name: string): string[] => Object.keys(keymap).filter((keys) => keymap[keys] === name);
  return table(
    ['keys', 'does'],
    [...new Set(Object.values(keymap))].map((name) => [keysOf(name).map(code).join(', '), code(name)]),
  );
}

function settingTable(settings: NamedSetting[]): string {
  const rows = settings.map(([name, { alias, default: initial, description, schema }]) => {
    const values = Array.isArray(schema.enum)
      ? ` One of ${schema.enum.map((value) => code(JSON.stringify(value))).join(', ')}.`
      : '';
    return [
      [name, ...(alias ? [alias] : [])].map(code).join(', '),
      code(JSON.stringify(initial)),
      description.replaceAll('\n', ' ') + values,
    ];
  });
  return table(['setting', 'default', 'meaning'], rows);
}

export function generatedReference(): string {
  const areas = AREAS.flatMap((area) => [
    `## ${area.title}`,
    commandTable(area),
    ...Object.entries(area.keymaps ?? {}).flatMap(([title, { keymap }]) => [`### ${title}`, keymapTable(keymap)]),
  ]);
  const colours = AREAS.flatMap(({ colours: own = {} }) => Object.entries(own)).map(([id, { description }]) => [
    code(`emacsSearch.${id}`),
    description,
  ]);
  const usersOwn = GROUPS.flatMap(({ settings }) => settings).flatMap(([name, { isUsersOwn }]) =>
    isUsersOwn ? [name] : [],
  );
  const rest = [
    '## Settings',
    `Each can be set for one language, except for ${[...READ_BY_KEYBINDINGS, ...usersOwn].map(code).join(', ')}.`,
    ...GROUPS.flatMap(({ title, settings }) => [`### ${title}`, settingTable(settings)]),
    '## Colours',
    'Change them in `workbench.colorCustomizations`.',
    table(['colour', 'for'], colours),
  ];
  return `${[INTRODUCTION, ...areas, ...rest].join('\n\n')}\n`;
}
