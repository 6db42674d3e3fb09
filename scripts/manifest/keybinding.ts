// The parts that our keybindings are made of.
import {
  AFTER_PREFIX,
  AWAY,
  BESIDE_MCX,
  EXPECTS_TEXT,
  KEY_COMMAND,
  NO_PROMPT_DUE,
  PREFIX,
  PRESSED,
  type Pressed,
  READING,
  type ReadingMode,
  WAITING,
} from '../../src/interaction/keys/context-keys';

export interface Keybinding {
  key: string;
  mac?: string;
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

export interface HandOver {
  /** In which the keys after this one are read. */
  mode?: ReadingMode;
  noPromptDue?: boolean;
  /** What the window does before it tells us. */
  first?: Action[];
}

export const inTurn = (...commands: Action[]): Action => ({ command: 'runCommands', args: { commands } });

const setIfGiven = (key: string, value?: boolean): Action[] => (value === undefined ? [] : [setContext(key, value)]);

/** Tells us of a key. */
export function handOver(pressed: Pressed, { mode, noPromptDue, first = [] }: HandOver = {}): Action {
  return inTurn(
    setContext(PRESSED, true),
    setContext(WAITING, false),
    ...(mode ? [setContext(READING, mode), setContext(AFTER_PREFIX, mode === 'any')] : []),
    ...setIfGiven(EXPECTS_TEXT, pressed.expectsText),
    ...setIfGiven(AWAY, pressed.isAway),
    ...setIfGiven(NO_PROMPT_DUE, noPromptDue),
    ...first,
    { command: KEY_COMMAND, args: mode ? { ...pressed, setsMode: true } : pressed },
  );
}

/** On a Russian Mac the key that types `:` is that of `M-%`, so there `M-:` goes by its place. */
export function withMacKey(binding: Keybinding): Keybinding {
  const mac = binding.key.replace('shift+alt+;', 'shift+alt+[Semicolon]');
  return mac === binding.key ? binding : { ...binding, mac };
}
