// The keybindings that hand keys to a running command.
import { AREAS, COMMANDS } from '../../src/features';
import {
  AFTER_PREFIX,
  BESIDE_MCX,
  EXPECTS_TEXT,
  IN_BOX,
  IN_PICKER,
  LAYOUT,
  LAYOUTS,
  READING,
  READING_MODES,
  type ReadingMode,
  TYPING,
} from '../../src/interaction/keys/context-keys';
import { bindingsOf } from '../../src/interaction/keys/global-keymap';
import { key, keyOf, keysFor, printingCharacter } from '../../src/interaction/keys/input';
import { vscodeKeys } from '../../src/interaction/keys/key-names';
import { META_PREFIXES } from '../../src/interaction/keys/keymap';
import { USUAL_JOBS, WAYS_OUT } from '../../src/interaction/keys/usual-jobs';
import { isBound } from '../../src/interaction/window/layout';
import { allOf, handOver, HAS_CUA_KEYS, IS_TAKEN, type Keybinding, setContext, unlessOptionTypes } from './keybinding';

const HAS_FOCUS = `(editorTextFocus || ${IN_BOX} && inQuickInput)`;
const MODES_FOR: Record<ReadingMode, ReadingMode[]> = {
  editor: ['editor', 'box', 'any'],
  box: ['box', 'any'],
  prompt: ['prompt', 'box', 'any'],
  any: ['any'],
};
/** Other keymaps have chords that start with these. So ours are chords too, and theirs go on working. */
const SHARED_PREFIXES = ['C-x', 'C-c', 'M-g'];
/** A box does these by itself, and knows its selection, which we do not. */
const NATIVE_IN_PROMPT = ['DEL', '<paste>'];
/** What comes after these is no longer an edit of a prompt's text, nor part of a search string. */
const ENDS_PROMPT = ['RET', 'C-g', 'ESC'];
const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const EMACS_HAS_C_V = `(isMac || ${BESIDE_MCX})`;

class KeyTable {
  readonly modes = new Map<string, Set<ReadingMode>>();
  /** The keys after which any key may come. */
  readonly prefixes = new Set(['C-q']);
  /** The keys that mean something after one of those. */
  readonly suffixes = new Set<string>();

  add(sequence: string, where: ReadingMode): void {
    const keys = sequence.split(' ');
    const first = keys.splice(0, SHARED_PREFIXES.includes(keys[0]) ? 2 : 1).join(' ');
    if (!printingCharacter(key(first)))
      this.modes.set(first, new Set([...(this.modes.get(first) ?? []), ...MODES_FOR[where]]));
    if (keys.length > 0) this.prefixes.add(first);
    for (const rest of keys) {
      this.suffixes.add(rest);
      this.add(rest, 'any');
    }
  }
}

function keyTable(): KeyTable {
  const table = new KeyTable();
  for (const { keymaps = {}, boxKeys = [] } of AREAS) {
    for (const { keymap, in: where } of Object.values(keymaps)) for (const keys in keymap) table.add(keys, where);
    for (const keys of boxKeys) table.add(keys, 'prompt');
  }
  for (const { keys, language, context } of COMMANDS.flatMap(bindingsOf)) {
    table.add(keys, 'editor');
    // The next command's key can come while the window still shows a prompt that has been answered.
    if (!language && !context && !/^C-[xc] /.test(keys)) table.add(keys, 'prompt');
  }
  for (const keys of ['RET', 'ESC', 'C-g', '<paste>']) table.add(keys, 'editor');
  for (const keys of META_PREFIXES) {
    table.add(`${keys} x`, 'editor');
    if (!keys.includes(' ')) table.add(keys, 'prompt');
  }
  for (const keys in USUAL_JOBS) table.add(keys, 'editor');
  for (const letter of 'abcdefghijklmnopqrstuvwxyz') table.add(`C-${letter}`, 'any');
  return table;
}

function inModes(modes: Set<ReadingMode>, keys: string): string {
  if (!modes.has('editor')) {
    return `(${READING_MODES.flatMap((mode) => (modes.has(mode) ? [`${READING} == '${mode}'`] : [])).join(' || ')})`;
  }
  // A key that a prompt leaves to its box must not reach the document before the box has the focus.
  const isLeftToBox = !modes.has('prompt') || NATIVE_IN_PROMPT.includes(keys);
  const onMac = META_PREFIXES.includes(keys) ? ' || isMac' : '';
  return allOf(IS_TAKEN, isLeftToBox && `(${READING} != 'prompt' || editorTextFocus${onMac})`);
}

/** A key that starts a command is followed by its text, and a motion by text for the document. */
function expectsTextAfter(keys: string): boolean | undefined {
  if (COMMANDS.flatMap(bindingsOf).some((binding) => `${binding.keys} `.startsWith(`${keys} `))) return true;
  return /<(left|right|up|down|home|end|prior|next)>/.test(keys) ? false : undefined;
}

function bindingsFor(keys: string, modes: Set<ReadingMode>, { prefixes, suffixes }: KeyTable): Keybinding[] {
  const needsPrefix = suffixes.has(keys) && !(modes.has('editor') && modes.has('prompt'));
  const when = allOf(
    needsPrefix ? `(${inModes(modes, keys)} || ${AFTER_PREFIX} && ${IS_TAKEN})` : inModes(modes, keys),
    HAS_FOCUS,
    // An input method has its own use for these.
    /^(RET|DEL|ESC|TAB|<\w+>)$/.test(keys) && '!isComposing',
    /^(s-|M-(S-)?<(left|right)>)/.test(keys) && 'isMac',
    // A chord would take Ctrl+C, which copies, from every prompt. Only the pickers have one.
    keys.startsWith('C-c ') && modes.has('prompt') && `(${READING} != 'prompt' || editorTextFocus || ${IN_PICKER})`,
    unlessOptionTypes(keys),
  );
  const action = handOver({ keys, expectsText: expectsTextAfter(keys) }, prefixes.has(keys) ? 'any' : undefined);
  const bind = (chord: string, also?: string): Keybinding => ({ key: chord, ...action, when: allOf(when, also) });
  const chord = vscodeKeys(keys);
  if (keys === '<paste>') return [bind('ctrl+v', HAS_CUA_KEYS), bind('cmd+v', 'isMac'), bind('shift+insert')];
  if (keys === 'C-v') return [bind(chord, EMACS_HAS_C_V)];
  if (keys === 'C-z' || keys === 'C-Z') return [bind(chord), bind(chord.replace('ctrl', 'cmd'), 'isMac')];
  if (!ENDS_PROMPT.includes(keys)) return [bind(chord)];
  return [
    bind(chord),
    { ...bind(chord, `${READING} == 'prompt'`), ...handOver({ keys }, 'box') },
    { ...bind(chord, `${READING} == 'editor'`), ...handOver({ keys, expectsText: false }) },
  ];
}

const keyTyping = (character: string): string => keyOf(keysFor(character)[0])!;

/**
 * Until we hold `type`, the keys whose characters are known go by binding, and the rest are read back from the
 * document. That cannot be done before we are active, beside another holder of `type`, or in a read-only editor.
 */
function printingKeybindings(): Keybinding[] {
  const isEarly = allOf(IS_TAKEN, `${TYPING} != 'held'`, 'editorTextFocus', '!isComposing');
  return ASCII.flatMap((character) => {
    const keys = keyTyping(character);
    const key = vscodeKeys(keys);
    const layouts = LAYOUTS.filter((layout) => isBound(character, layout)).map((layout) => `${LAYOUT} == '${layout}'`);
    const goesByBinding = `(${EXPECTS_TEXT} && (${layouts.join(' || ')}) || !${TYPING} || editorReadonly)`;
    // A space is the same on all keyboards, and in the document it would split what is read back into two undo steps.
    const handed = { key, ...handOver({ keys }), when: allOf(isEarly, character !== ' ' && goesByBinding) };
    if (isBound(character, 'latin')) return [handed];
    // With `^` before its command, a binding lets the key type as well.
    const args = { commands: [setContext(EXPECTS_TEXT, false)] };
    return [{ key, command: '^runCommands', args, when: allOf(isEarly, EXPECTS_TEXT) }, handed];
  });
}

/** Fields such as the commit message send their text through `type` too. A letter there means that the user has left. */
function otherFieldKeybindings(): Keybinding[] {
  const when = allOf(IS_TAKEN, 'textInputFocus', '!editorTextFocus', '!isComposing', `${LAYOUT} != 'other'`);
  return ASCII.filter((character) => /[a-z]/i.test(character)).map((keys) => ({
    key: vscodeKeys(keys),
    ...handOver({ keys, leaves: true }),
    when,
  }));
}

function wayOutKeybindings(): Keybinding[] {
  return Object.entries(WAYS_OUT).flatMap(([keys, command]) => {
    // Our bindings must not take the keys that are typed in whatever opens.
    const action = handOver({ leaves: true }, undefined, setContext(IN_BOX, false), { command });
    const bind = (name: string, also?: string): Keybinding => ({
      key: vscodeKeys(name),
      ...action,
      when: allOf(IS_TAKEN, HAS_FOCUS, also),
    });
    if (keys === 'M-x') return [bind(keys, allOf(BESIDE_MCX, unlessOptionTypes(keys)))];
    if (!keys.startsWith('s-')) return [bind(keys)];
    const withCtrl = keys.replace('s-', 'C-');
    const isEmacsKey = /^C-[a-z\d]$/.test(withCtrl);
    return [
      bind(keys, 'isMac'),
      ...(withCtrl in USUAL_JOBS ? [] : [bind(withCtrl, isEmacsKey ? HAS_CUA_KEYS : '!isMac')]),
    ];
  });
}

export function readingKeybindings(): Keybinding[] {
  const table = keyTable();
  // Of two bindings the later wins: after C-q, C-x is a key and starts no chord.
  const chordsFirst = [...table.modes].sort(([a], [b]) => Number(b.includes(' ')) - Number(a.includes(' ')));
  return [
    ...printingKeybindings(),
    ...otherFieldKeybindings(),
    ...wayOutKeybindings(),
    ...chordsFirst.flatMap(([keys, where]) => bindingsFor(keys, where, table)),
  ];
}
