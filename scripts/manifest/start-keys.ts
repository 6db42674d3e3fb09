// The keybindings that start a command.
import { AREAS, COMMANDS } from '../../src/features';
import type { Area, Binding, Command } from '../../src/interaction/command-table';
import { BESIDE_MCX, PREFIX } from '../../src/interaction/keys/context-keys';
import { bindingsOf, keymapsOf } from '../../src/interaction/keys/global-keymap';
import { vscodeKeys } from '../../src/interaction/keys/key-names';
import { META_PREFIXES } from '../../src/interaction/keys/keymap';
import {
  type Action,
  allOf,
  handOver,
  HAS_CUA_KEYS,
  inTurn,
  IS_FREE,
  type Keybinding,
  OPTION_TYPES,
  unlessOptionTypes,
} from './keybinding';

const STATUS_BAR_IS_HIDDEN = 'inZenMode && config.zenMode.hideStatusBar';
const IN_EDITOR = allOf('editorTextFocus', IS_FREE);
/** A running command keeps the keys of its own box, since its bindings come later and win. */
const ELSEWHERE = '!editorTextFocus && !terminalFocus';
const NOTHING_HAS_FOCUS = '!inputFocus && !listFocus && !focusedView';
/** With a selection, Ctrl+X and Ctrl+C may be meant for the clipboard. */
const BEGINS_CHORD = `(!editorHasSelection || isMac || ${BESIDE_MCX})`;
const FOCUS_EDITOR = { command: 'workbench.action.focusActiveEditorGroup' };

/** What a binding needs wherever the focus is. */
function scopeOf(binding: Binding): string {
  const keymaps = keymapsOf(binding);
  return allOf(
    !keymaps.includes('none') && `config.${PREFIX}keymap ${keymaps.includes('safe') ? "!= 'none'" : "== 'emacs'"}`,
    binding.context,
  );
}

function inEditor(binding: Binding): string {
  const { language, when } = binding;
  return allOf(IN_EDITOR, scopeOf(binding), language && `editorLangId == '${language}'`, when);
}

/**
 * Where a binding holds outside the editors. A Meta prefix is ours everywhere but in a terminal, and a single Meta key
 * leaves inputs alone too. Any other key has a job in lists, inputs and other kinds of editor, so it is ours only where
 * it can be meant for nothing else.
 */
function elsewhere(binding: Binding, { anywhere }: Command): string | undefined {
  const { keys, language, context } = binding;
  if (language) return undefined;
  if (keys.startsWith('M-')) return allOf(ELSEWHERE, scopeOf(binding), !keys.includes(' ') && '!inputFocus');
  if (!anywhere) return undefined;
  return allOf(NOTHING_HAS_FOCUS, scopeOf(binding), !context && 'activeEditorGroupEmpty');
}

function bindingsFor(name: string, command: Command, binding: Binding, readsInEditor: boolean): Keybinding[] {
  const { keys } = binding;
  const bind = (action: Action, ...conditions: (string | false | undefined)[]): Keybinding => ({
    key: vscodeKeys(keys),
    ...action,
    when: allOf(...conditions, unlessOptionTypes(keys), keys === 'C-u' && `!${BESIDE_MCX}`),
  });
  const isPrefix = /^C-[xc] /.test(keys) && BEGINS_CHORD;
  const [inside, outside] = [allOf(inEditor(binding), isPrefix), elsewhere(binding, command)];
  const plain = { command: PREFIX + name };
  const first = command.anywhere ? [] : [FOCUS_EDITOR];
  if (command.immediate) return [bind(plain, inside), ...(outside ? [bind(inTurn(...first, plain), outside)] : [])];
  const start = (isAway: boolean, inZenMode?: boolean): Action =>
    handOver(
      { command: name, expectsText: true, isAway, inZenMode },
      {
        mode: command.readsAnyKey ? 'any' : readsInEditor ? 'editor' : 'box',
        noPromptDue: readsInEditor || Boolean(command.promptless),
        first: isAway ? first : [],
      },
    );
  const starts = (isAway: boolean, when: string): Keybinding[] =>
    readsInEditor
      ? [bind(start(isAway, false), when), bind(start(isAway, true), when, STATUS_BAR_IS_HIDDEN)]
      : [bind(start(isAway), when)];
  // The others hide the plain one, which is there for the palette and menus to show. They would not show it if
  // another had the same condition.
  return [
    bind(plain, inside),
    ...starts(false, allOf(inside, 'editorFocus')),
    ...(outside ? starts(true, outside) : []),
  ];
}

function bindingsIn({ commands, keymaps = {} }: Area): Keybinding[] {
  const readsInEditor = Object.values(keymaps).some((keymap) => keymap.in === 'editor');
  return Object.entries(commands).flatMap(([name, command]) =>
    bindingsOf(command).flatMap((binding) => bindingsFor(name, command, binding, readsInEditor)),
  );
}

/** In the middle of a chord VS Code would swallow the key after Escape. The driver lets Escape cancel the prefix. */
function escapeKeybindings(): Keybinding[] {
  return COMMANDS.flatMap(bindingsOf).flatMap((binding) => {
    const keys = /^.* ESC(?= )/.exec(binding.keys)?.[0];
    if (!keys) return [];
    const when = allOf(inEditor(binding), BEGINS_CHORD);
    return [{ key: vscodeKeys(keys), ...handOver({ keys, isAway: false }, { mode: 'any' }), when }];
  });
}

/** With a selection, C-x and C-c begin no chord: the driver decides what they mean. See src/interaction/keys/cua.ts. */
function cuaKeybindings(): Keybinding[] {
  const scopesOf = (prefix: string): string[] => {
    const bindings = COMMANDS.flatMap(bindingsOf).filter(({ keys }) => keys.startsWith(`${prefix} `));
    return [...new Set(bindings.map(inEditor))].map((scope) => allOf(scope, 'editorHasSelection', HAS_CUA_KEYS));
  };
  const copy = { command: 'editor.action.clipboardCopyAction' };
  const action = (keys: string, ...first: Action[]): Action =>
    handOver({ keys, expectsText: true, isAway: false }, { mode: 'any', first });
  return [
    ...scopesOf('C-x').map((when) => ({ key: 'ctrl+x', ...action('<cut>'), when })),
    ...scopesOf('C-c').map((when) => ({ key: 'ctrl+c', ...action('<copy>', copy), when })),
  ];
}

/** Where Option types, these give every command with a Meta key another way in. */
function metaPrefixKeybindings(): Keybinding[] {
  return META_PREFIXES.flatMap((keys) =>
    [IN_EDITOR, ELSEWHERE].map((focus) => ({
      key: vscodeKeys(keys),
      ...handOver({ keys, expectsText: true, isAway: focus === ELSEWHERE }, { mode: 'any' }),
      when: allOf(focus, OPTION_TYPES, `config.${PREFIX}keymap != 'none'`),
    })),
  );
}

export function startKeybindings(): Keybinding[] {
  return [...AREAS.flatMap(bindingsIn), ...escapeKeybindings(), ...cuaKeybindings(), ...metaPrefixKeybindings()];
}
