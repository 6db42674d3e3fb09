// The parts that our keybindings are made of.
import {
  AFTER_PREFIX,
  BESIDE_MCX,
  EXPECTS_TEXT,
  KEY_COMMAND,
  PREFIX,
  PRESSED,
  type Pressed,
  READING,
  type ReadingMode,
} from '../../src/interaction/keys/context-keys';

export interface Keybinding {
  key: string;
  command: string;
  args?: unknown;
  when: string;
}

export type Action = Pick<Keybinding, 'command' | 'args'>;

export const allOf = (...conditions: (string | false | undefined)[]): string => conditions.filter(Boolean).join(' && ');

/** A command has the keyboard, or is about to get it. */
export const IS_TAKEN = `(${READING} || ${PRESSED})`;
export const IS_FREE = `!${READING} && !${PRESSED}`;
/** Ctrl+X, Ctrl+C and Ctrl+V are the clipboard's keys. */
export const HAS_CUA_KEYS = `!isMac && !${BESIDE_MCX}`;
export const OPTION_TYPES = `isMac && config.${PREFIX}mac-option-modifier == 'none'`;

/** On a Mac, Option with a printing key types a character, if the user wants it to. */
export function unlessOptionTypes(keys: string): string | undefined {
  const types = keys.split(' ').some((key) => /^M-(.|SPC)$/.test(key));
  return types ? `(!isMac || config.${PREFIX}mac-option-modifier != 'none')` : undefined;
}

/** This acts in the window, at once, so it holds for the very next key however busy the extension host is. */
export const setContext = (key: string, value: unknown): Action => ({ command: '_setContext', args: [key, value] });

/** Tells us of a key. With `mode`, the keys after it are read in that mode. The actions in `first` run before. */
export function handOver(pressed: Pressed, mode?: ReadingMode, ...first: Action[]): Action {
  const commands = [
    setContext(PRESSED, true),
    ...(mode ? [setContext(READING, mode), setContext(AFTER_PREFIX, mode === 'any')] : []),
    ...(pressed.expectsText === undefined ? [] : [setContext(EXPECTS_TEXT, pressed.expectsText)]),
    ...first,
    { command: KEY_COMMAND, args: mode ? { ...pressed, setsMode: true } : pressed },
  ];
  return { command: 'runCommands', args: { commands } };
}
