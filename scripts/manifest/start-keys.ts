// The keybindings that start a command.
import { AREAS } from '../../src/features';
import type { Area, Binding } from '../../src/interaction/command-table';
import {
  BESIDE_MCX,
  KEY_COMMAND,
  type KeyArgument,
  PREFIX,
  READING,
  type ReadingMode,
} from '../../src/interaction/context-keys';
import { bindingsOf, keymapsOf } from '../../src/interaction/global-keymap';
import { vscodeKeys } from '../../src/interaction/key-names';

export interface Keybinding {
  key: string;
  command: string;
  args?: unknown;
  when: string;
}

export const allOf = (...conditions: (string | false | undefined)[]): string => conditions.filter(Boolean).join(' && ');

/** Sets the context key in the window, at once, so that it holds for the very next key. Then runs the commands. */
export function inMode(
  mode: ReadingMode,
  argument: KeyArgument,
  ...first: string[]
): Pick<Keybinding, 'command' | 'args'> {
  const commands = [
    { command: '_setContext', args: [READING, mode] },
    ...first,
    { command: KEY_COMMAND, args: argument },
  ];
  return { command: 'runCommands', args: { commands } };
}

/** Together these two do nothing but end the undo step of earlier typing, so that a leak can be undone alone. */
const UNDO_STOP = ['editor.action.focusNextCursor', 'editor.action.focusPreviousCursor'];

function whenOf(binding: Binding): string {
  const { keys, language, context } = binding;
  const keymaps = keymapsOf(binding);
  return allOf(
    'editorTextFocus',
    `!${READING}`,
    !keymaps.includes('none') && `config.${PREFIX}keymap ${keymaps.includes('safe') ? "!= 'none'" : "== 'emacs'"}`,
    language && `editorLangId == '${language}'`,
    context,
    keys === 'C-u' && `!${BESIDE_MCX}`,
    // These two still cut and copy a selection.
    /^C-[xc] /.test(keys) && `(!editorHasSelection || isMac || ${BESIDE_MCX})`,
  );
}

function bindingsIn({ commands, keymaps = {} }: Area): Keybinding[] {
  const mode = Object.values(keymaps).some((keymap) => keymap.in === 'editor') ? 'editor' : 'box';
  return Object.entries(commands).flatMap(([name, command]) =>
    bindingsOf(command).flatMap((binding) => {
      const [key, when] = [vscodeKeys(binding.keys), whenOf(binding)];
      const plain = { key, command: PREFIX + name, when };
      if (command.immediate) return [plain];
      // The second hides the first, which is there for the palette and menus to show. They would not show it if
      // the two had the same condition.
      return [plain, { key, ...inMode(mode, { command: name }, ...UNDO_STOP), when: allOf(when, 'editorFocus') }];
    }),
  );
}

export function startKeybindings(): Keybinding[] {
  return AREAS.flatMap(bindingsIn);
}
