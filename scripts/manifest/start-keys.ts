// The keybindings that start a command.
import { AREAS, COMMANDS } from '../../src/features';
import type { Area, Binding } from '../../src/interaction/command-table';
import { BESIDE_MCX, PREFIX } from '../../src/interaction/keys/context-keys';
import { bindingsOf, keymapsOf } from '../../src/interaction/keys/global-keymap';
import { vscodeKeys } from '../../src/interaction/keys/key-names';
import { META_PREFIXES } from '../../src/interaction/keys/keymap';
import { allOf, handOver, HAS_CUA_KEYS, IS_FREE, type Keybinding, OPTION_TYPES, unlessOptionTypes } from './keybinding';

const STATUS_BAR_IS_HIDDEN = 'inZenMode && config.zenMode.hideStatusBar';
const NOTHING_HAS_FOCUS = '!inputFocus && !listFocus && !focusedView';

/** Where a binding holds, whatever its keys are. */
function scopeOf(binding: Binding): string {
  const { language, context, when } = binding;
  const keymaps = keymapsOf(binding);
  return allOf(
    'editorTextFocus',
    IS_FREE,
    !keymaps.includes('none') && `config.${PREFIX}keymap ${keymaps.includes('safe') ? "!= 'none'" : "== 'emacs'"}`,
    language && `editorLangId == '${language}'`,
    context,
    when,
  );
}

function whenOf(binding: Binding): string {
  const { keys } = binding;
  return allOf(
    scopeOf(binding),
    unlessOptionTypes(keys),
    keys === 'C-u' && `!${BESIDE_MCX}`,
    /^C-[xc] /.test(keys) && `(!editorHasSelection || isMac || ${BESIDE_MCX})`,
  );
}

function bindingsIn({ commands, keymaps = {} }: Area): Keybinding[] {
  const readsInEditor = Object.values(keymaps).some((keymap) => keymap.in === 'editor');
  return Object.entries(commands).flatMap(([name, command]) =>
    bindingsOf(command).flatMap((binding) => {
      const [key, when] = [vscodeKeys(binding.keys), whenOf(binding)];
      const plain = { key, command: PREFIX + name, when };
      if (command.immediate) return [plain];
      const start = (inZenMode: boolean, also: string): Keybinding => ({
        key,
        ...handOver({ command: name, expectsText: true, inZenMode }, readsInEditor ? 'editor' : 'box'),
        when: allOf(when, also),
      });
      // The others hide the plain one, which is there for the palette and menus to show. They would not show it if
      // another had the same condition.
      const focused = [plain, start(false, 'editorFocus'), start(true, STATUS_BAR_IS_HIDDEN)];
      if (!binding.unfocused) return focused;
      return [...focused, { key, ...handOver({ command: name }), when: allOf(NOTHING_HAS_FOCUS, binding.context) }];
    }),
  );
}

/** With a selection, C-x and C-c begin no chord: the driver decides what they mean. See src/interaction/keys/cua.ts. */
function cuaKeybindings(): Keybinding[] {
  const scopesOf = (prefix: string): string[] => {
    const bindings = COMMANDS.flatMap(bindingsOf).filter(({ keys }) => keys.startsWith(`${prefix} `));
    return [...new Set(bindings.map(scopeOf))].map((scope) => allOf(scope, 'editorHasSelection', HAS_CUA_KEYS));
  };
  const copy = { command: 'editor.action.clipboardCopyAction' };
  return [
    ...scopesOf('C-x').map((when) => ({ key: 'ctrl+x', ...handOver({ keys: '<cut>' }, 'any'), when })),
    ...scopesOf('C-c').map((when) => ({ key: 'ctrl+c', ...handOver({ keys: '<copy>' }, 'any', copy), when })),
  ];
}

/** Where Option types, these give every command with a Meta key another way in. */
function metaPrefixKeybindings(): Keybinding[] {
  const when = allOf('editorTextFocus', IS_FREE, OPTION_TYPES, `config.${PREFIX}keymap != 'none'`);
  return META_PREFIXES.map((keys) => ({
    key: vscodeKeys(keys),
    ...handOver({ keys, expectsText: true }, 'any'),
    when,
  }));
}

export function startKeybindings(): Keybinding[] {
  return [...AREAS.flatMap(bindingsIn), ...cuaKeybindings(), ...metaPrefixKeybindings()];
}
