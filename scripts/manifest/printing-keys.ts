// The keybindings for keys that type a character, while a command has the keyboard.
import {
  AWAY,
  EXPECTS_TEXT,
  KEY_COMMAND,
  LAYOUT,
  LAYOUTS,
  READING,
  TYPING,
  WAITING,
} from '../../src/interaction/keys/context-keys';
import { keyOf, keysFor } from '../../src/interaction/keys/input';
import { placeOf, vscodeKeys } from '../../src/interaction/keys/key-names';
import { isBound } from '../../src/interaction/window/layout';
import { HAS_FOCUS, IS_AWAY } from './focus';
import { type Action, allOf, handOver, inTurn, IS_TAKEN, type Keybinding, setContext } from './keybinding';

const isOnDigit = (character: string): boolean => /[\d!@#$%^&*()]/.test(character);

/**
 * VS Code binds most punctuation by its character, but a key of the top row also by its place. Where two meet on one
 * key, the character must win, and so comes later.
 */
const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)).sort(
  (a, b) => Number(isOnDigit(b)) - Number(isOnDigit(a)),
);

/** With `^` before its command, a binding lets the key type as well. */
function typingToo(...commands: Action[]): Action {
  return { ...inTurn(...commands), command: '^runCommands' };
}

/** Where an answer may be due, a key tells its place before its text comes. */
function placeKeybindings(): Keybinding[] {
  const mayAnswer = `(${READING} == 'box' || ${READING} == 'any' || ${LAYOUT} == 'other')`;
  const when = allOf(IS_TAKEN, mayAnswer, HAS_FOCUS, '!isComposing');
  return ASCII.filter((character) => !/[ \d]/.test(character)).map((place) => ({
    key: placeOf(place),
    ...typingToo(setContext(WAITING, false), { command: KEY_COMMAND, args: { place } }),
    when,
  }));
}

/**
 * Until we hold `type`, the keys whose characters are known go by binding, and the rest are read back from the
 * document. Where that cannot be done, all go by binding: before we are active, beside another holder of `type`, in a
 * read-only editor or one that we cannot see, and outside the editors. So they do after C-x with a selection, which a
 * bracket or a quote would surround.
 */
function earlyKeybindings(): Keybinding[] {
  const isEarly = allOf(`${TYPING} != 'held'`, 'editorTextFocus');
  const isOutside = allOf(IS_AWAY, '!editorTextFocus');
  const isUnreadable = `!${TYPING} || editorReadonly || editorHasSelection && ${READING} == 'any'`;
  return ASCII.flatMap((character) => {
    const keys = keyOf(keysFor(character)[0])!;
    const bind = (action: Action, when: string): Keybinding => ({
      key: vscodeKeys(keys),
      ...action,
      when: allOf(IS_TAKEN, '!isComposing', when),
    });
    const layouts = LAYOUTS.filter((layout) => isBound(character, layout)).map((layout) => `${LAYOUT} == '${layout}'`);
    // A space is the same on all keyboards, and in the document it would split what is read back into two undo steps.
    const goesByBinding = character !== ' ' && `(${EXPECTS_TEXT} && (${layouts.join(' || ')}) || ${isUnreadable})`;
    const handed = bind(handOver({ keys }), `(${allOf(isEarly, goesByBinding)} || ${isOutside})`);
    if (isBound(character, 'latin')) return [handed];
    return [bind(typingToo(setContext(EXPECTS_TEXT, false)), allOf(isEarly, EXPECTS_TEXT)), handed];
  });
}

/** Fields such as the commit message send their text through `type` too. A letter there means that the user has left. */
function otherFieldKeybindings(): Keybinding[] {
  const isInField = `textInputFocus && !editorTextFocus && !${AWAY}`;
  return ASCII.filter((character) => /[a-z]/i.test(character)).map((keys) => ({
    key: vscodeKeys(keys),
    ...handOver({ keys, leaves: true }),
    when: allOf(IS_TAKEN, isInField, '!isComposing', `${LAYOUT} != 'other'`),
  }));
}

export function printingKeybindings(): Keybinding[] {
  return [...placeKeybindings(), ...earlyKeybindings(), ...otherFieldKeybindings()];
}
