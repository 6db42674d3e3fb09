// The keybindings that hand keys to a running command. Typed text needs none.
import { AREAS, COMMANDS } from '../../src/features';
import {
  BESIDE_MCX,
  IN_BOX,
  KEY_COMMAND,
  READING,
  READING_MODES,
  type ReadingMode,
  TYPING,
} from '../../src/interaction/context-keys';
import { bindingsOf } from '../../src/interaction/global-keymap';
import { key, keyOf, keysFor, printingCharacter } from '../../src/interaction/input';
import { vscodeKeys } from '../../src/interaction/key-names';
import { META_PREFIXES } from '../../src/interaction/keymap';
import { USUAL_JOBS } from '../../src/interaction/usual-jobs';
import { allOf, inMode, type Keybinding } from './start-keys';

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
const EMACS_HAS_C_V = `(isMac || ${BESIDE_MCX})`;

class KeyTable {
  readonly modes = new Map<string, Set<ReadingMode>>();
  /** The keys after which any key may come. */
  readonly prefixes = new Set(['C-q']);

  add(sequence: string, where: ReadingMode): void {
    const keys = sequence.split(' ');
    const first = keys.splice(0, SHARED_PREFIXES.includes(keys[0]) ? 2 : 1).join(' ');
    if (!printingCharacter(key(first)))
      this.modes.set(first, new Set([...(this.modes.get(first) ?? []), ...MODES_FOR[where]]));
    if (keys.length > 0) this.prefixes.add(first);
    for (const rest of keys) this.add(rest, 'any');
  }
}

function keyTable(): KeyTable {
  const table = new KeyTable();
  for (const { keymaps = {}, boxKeys = [] } of AREAS) {
    for (const { keymap, in: where } of Object.values(keymaps)) for (const keys in keymap) table.add(keys, where);
    for (const keys of boxKeys) table.add(keys, 'prompt');
  }
  for (const { keys } of COMMANDS.flatMap(bindingsOf)) table.add(keys, 'editor');
  for (const keys of ['RET', 'ESC', 'C-g', '<paste>']) table.add(keys, 'editor');
  for (const keys of META_PREFIXES) {
    table.add(`${keys} x`, 'editor');
    if (!keys.includes(' ')) table.add(keys, 'prompt');
  }
  for (const [keys, { always }] of Object.entries(USUAL_JOBS)) table.add(keys, always ? 'editor' : 'box');
  for (const letter of 'abcdefghijklmnopqrstuvwxyz') table.add(`C-${letter}`, 'any');
  return table;
}

function inModes(modes: Set<ReadingMode>): string {
  const others = READING_MODES.filter((mode) => !modes.has(mode));
  if (others.length < 2) return allOf(READING, ...others.map((mode) => `${READING} != '${mode}'`));
  return `(${[...modes].map((mode) => `${READING} == '${mode}'`).join(' || ')})`;
}

function bindingsFor(keys: string, modes: Set<ReadingMode>, isPrefix: boolean): Keybinding[] {
  const when = allOf(
    inModes(modes),
    HAS_FOCUS,
    NATIVE_IN_PROMPT.includes(keys) && `(editorTextFocus || ${READING} != 'prompt')`,
    // An input method has its own use for these.
    /^(RET|DEL|ESC|TAB|<\w+>)$/.test(keys) && '!isComposing',
  );
  const handOver = isPrefix ? inMode('any', keys) : { command: KEY_COMMAND, args: keys };
  const bind = (chord: string, also?: string): Keybinding => ({ key: chord, ...handOver, when: allOf(when, also) });
  switch (keys) {
    case '<paste>':
      return [bind('ctrl+v', `!isMac && !${BESIDE_MCX}`), bind('cmd+v', 'isMac'), bind('shift+insert')];
    case 'C-v':
      return [bind('ctrl+v', EMACS_HAS_C_V)];
    case 'RET':
      // What comes after an answer is no longer an edit of it.
      return [bind('enter'), { ...bind('enter', `${READING} == 'prompt'`), ...inMode('box', keys) }];
    default:
      return [bind(vscodeKeys(keys))];
  }
}

/**
 * Before the extension is active, nobody would see typing land in the document. Where another extension holds
 * `type`, it would get the typing until our box has the focus, and `dd` would delete a line. A read-only editor
 * would drop what comes before we hold `type`. So for those moments the printing keys are bound too.
 */
function printingKeybindings(): Keybinding[] {
  const ascii = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)).join('');
  const when = allOf(READING, `(!${TYPING} || editorReadonly && ${TYPING} == 'free')`, 'editorTextFocus');
  return keysFor(ascii).map((input) => ({
    key: vscodeKeys(keyOf(input)!),
    command: KEY_COMMAND,
    args: keyOf(input),
    when,
  }));
}

export function readingKeybindings(): Keybinding[] {
  const { modes, prefixes } = keyTable();
  // Of two bindings the later wins: after C-q, C-x is a key and starts no chord.
  const chordsFirst = [...modes].sort(([a], [b]) => Number(b.includes(' ')) - Number(a.includes(' ')));
  return [
    ...printingKeybindings(),
    ...chordsFirst.flatMap(([keys, where]) => bindingsFor(keys, where, prefixes.has(keys))),
  ];
}
