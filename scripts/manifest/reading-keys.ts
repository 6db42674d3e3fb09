// The keybindings that hand keys to a running command.
import { AREAS, COMMANDS } from '../../src/features';
import {
  AFTER_PREFIX,
  BESIDE_MCX,
  IN_BOX,
  IN_PICKER,
  NO_PROMPT_DUE,
  READING,
  READING_MODES,
  type ReadingMode,
  WAITING,
  WAYS_OUT_REBOUND,
} from '../../src/interaction/keys/context-keys';
import { bindingsOf } from '../../src/interaction/keys/global-keymap';
import { key, printingCharacter } from '../../src/interaction/keys/input';
import { vscodeKeys } from '../../src/interaction/keys/key-names';
import { META_PREFIXES } from '../../src/interaction/keys/keymap';
import { SHARED_WAYS_OUT, USUAL_JOBS, WAYS_OUT } from '../../src/interaction/keys/usual-jobs';
import { HAS_FOCUS, IS_AWAY } from './focus';
import { allOf, handOver, HAS_CUA_KEYS, IS_TAKEN, type Keybinding, setContext, unlessOptionTypes } from './keybinding';
import { printingKeybindings } from './printing-keys';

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
/** These open no prompt, and close none. */
const STAYS_IN_SEARCH = ['C-s', 'C-r', 'DEL'];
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
  // After a prefix, a Meta letter that we left alone would open one of VS Code's menus.
  for (const letter of 'abcdefghijklmnopqrstuvwxyz') {
    table.add(`C-${letter}`, 'any');
    table.add(`M-s M-${letter}`, 'any');
  }
  return table;
}

function inModes(modes: Set<ReadingMode>, keys: string): string {
  if (!modes.has('editor')) {
    return `(${READING_MODES.flatMap((mode) => (modes.has(mode) ? [`${READING} == '${mode}'`] : [])).join(' || ')})`;
  }
  // A key that a prompt leaves to its box must not reach the document before the box has the focus.
  const isLeftToBox = !modes.has('prompt') || NATIVE_IN_PROMPT.includes(keys);
  const onMac = META_PREFIXES.includes(keys) ? ' || isMac' : '';
  return allOf(IS_TAKEN, isLeftToBox && `(${READING} != 'prompt' || editorTextFocus || ${IS_AWAY}${onMac})`);
}

/** A key that starts a command is followed by its text, and a motion by text for the document. */
function expectsTextAfter(keys: string): boolean | undefined {
  if (COMMANDS.flatMap(bindingsOf).some((binding) => `${binding.keys} `.startsWith(`${keys} `))) return true;
  return /<(left|right|up|down|home|end|prior|next)>/.test(keys) ? false : undefined;
}

/** A key that we take only for its usual job is left alone on a system where it has another. */
function systemFor(keys: string): string | undefined {
  const { plain, mac, mcx, except } = USUAL_JOBS[keys] ?? {};
  if (except) return except === 'linux' ? '!isLinux' : '!isWindows';
  if (!mac || plain || mcx) return undefined;
  return /^C-[a-z]$/.test(keys) ? `(isMac || ${READING} == 'any')` : 'isMac';
}

function bindingsFor(keys: string, modes: Set<ReadingMode>, { prefixes, suffixes }: KeyTable): Keybinding[] {
  const needsPrefix = suffixes.has(keys) && !(modes.has('editor') && modes.has('prompt'));
  const when = allOf(
    needsPrefix ? `(${inModes(modes, keys)} || ${AFTER_PREFIX} && ${IS_TAKEN})` : inModes(modes, keys),
    HAS_FOCUS,
    // An input method has its own use for these.
    /^(RET|DEL|ESC|TAB|<\w+>)$/.test(keys) && '!isComposing',
    systemFor(keys),
    // A chord would take Ctrl+C, which copies, from every prompt. Only the pickers have one.
    keys.startsWith('C-c ') && modes.has('prompt') && `(${READING} != 'prompt' || editorTextFocus || ${IN_PICKER})`,
    unlessOptionTypes(keys),
  );
  const noPromptDue = STAYS_IN_SEARCH.includes(keys) ? undefined : ENDS_PROMPT.includes(keys);
  const mode = prefixes.has(keys) ? 'any' : undefined;
  const action = handOver({ keys, expectsText: expectsTextAfter(keys) }, { mode, noPromptDue });
  const bind = (chord: string, also?: string): Keybinding => ({ key: chord, ...action, when: allOf(when, also) });
  const chord = vscodeKeys(keys);
  if (keys === '<paste>') return [bind('ctrl+v', HAS_CUA_KEYS), bind('cmd+v', 'isMac'), bind('shift+insert')];
  if (keys === 'C-v') return [bind(chord, EMACS_HAS_C_V)];
  if (!ENDS_PROMPT.includes(keys)) return [bind(chord)];
  return [
    bind(chord),
    { ...bind(chord, `${READING} == 'prompt'`), ...handOver({ keys }, { mode: 'box', noPromptDue }) },
    { ...bind(chord, `${READING} == 'editor'`), ...handOver({ keys, expectsText: false }, { noPromptDue }) },
  ];
}

/** It acts in the window, and only then tells us. Our bindings must not take the keys typed in whatever opens. */
function wayOut(keys: string, command: string, ...conditions: (string | undefined)[]): Keybinding {
  return {
    key: vscodeKeys(keys),
    ...handOver({ leaves: true, isAway: false }, { first: [setContext(IN_BOX, false), { command }] }),
    when: allOf(IS_TAKEN, HAS_FOCUS, ...conditions),
  };
}

function wayOutKeybindings(): Keybinding[] {
  return Object.entries(WAYS_OUT).flatMap(([keys, command]) => {
    if (keys === 'M-x') return [wayOut(keys, command, BESIDE_MCX, unlessOptionTypes(keys))];
    if (!keys.startsWith('s-')) return [wayOut(keys, command)];
    const withCtrl = keys.replace('s-', 'C-');
    const isEmacsKey = /^C-[a-z\d]$/.test(withCtrl);
    return [
      wayOut(keys, command, 'isMac'),
      ...(SHARED_WAYS_OUT.includes(withCtrl) ? [] : [wayOut(withCtrl, command, isEmacsKey ? HAS_CUA_KEYS : '!isMac')]),
    ];
  });
}

/** A command may have a use for these keys. They lead out wherever the window can tell that it has none. */
function sharedWayOutKeybindings(): Keybinding[] {
  const isFree = allOf(HAS_CUA_KEYS, `!${WAYS_OUT_REBOUND}`, `${READING} != 'prompt'`, `${READING} != 'any'`);
  // WAITING can cross the key that opens a prompt, where C-e and C-f may well come first.
  const isDue = (keys: string): string => (keys === 'C-p' ? `(${NO_PROMPT_DUE} || ${WAITING})` : NO_PROMPT_DUE);
  return [
    wayOut('<f1>', USUAL_JOBS['<f1>'].plain!, `!${WAITING}`),
    ...SHARED_WAYS_OUT.map((keys) => wayOut(keys, USUAL_JOBS[keys].plain!, isFree, isDue(keys))),
  ];
}

export function readingKeybindings(): Keybinding[] {
  const table = keyTable();
  // Of two bindings the later wins: after C-q, C-x is a key and starts no chord.
  const chordsFirst = [...table.modes].sort(([a], [b]) => Number(b.includes(' ')) - Number(a.includes(' ')));
  return [
    ...printingKeybindings(),
    ...wayOutKeybindings(),
    ...chordsFirst.flatMap(([keys, where]) => bindingsFor(keys, where, table)),
    ...sharedWayOutKeybindings(),
  ];
}
