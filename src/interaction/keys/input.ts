// What a command can get from the user. Keys have Emacs's names: `a`, `SPC`, `RET`, `C-M-w`, `<left>`.
import { editBetween } from '../../engine/buffer/span';

/** The arguments of a command. Each command names its own beside `prefixArgument`. */
export type CommandArguments = Readonly<Record<string, unknown>>;

export interface BoxEdit {
  before: string;
  after: string;
  /** The box did not yet show what the keys before this edit had done. */
  lagging: boolean;
  /** That of the key that made the edit. */
  place?: string;
}

export type Input =
  /** On a layout that is not Latin, `place` is the key that a US keyboard has there. */
  | { kind: 'key'; key: string; clicked?: boolean; place?: string }
  /** One of our commands, run from the palette or from a key that the user bound. */
  | { kind: 'command'; name: string; args: CommandArguments }
  /** The text in the box was edited in place. Only an editable box gives this; others give keys. */
  | ({ kind: 'edit' } & BoxEdit)
  /** A click on a row or button of the box. One that has a key gives that key instead, as `clicked`. */
  | { kind: 'pick'; index: number }
  /**
   * The user has gone elsewhere, so the command should end: by a click, by moving the cursor, to another editor, or
   * else out of the editors. It `interrupts` if it came in mid-typing, and may be another extension's doing.
   */
  | { kind: 'leave'; by?: 'click' | 'cursor' | 'editor'; interrupts?: boolean }
  /** Somebody else has edited the shown buffer, and its point and markers have followed. */
  | { kind: 'changed' };

const NAMED_CHARACTERS: Record<string, string> = {
  SPC: ' ',
  TAB: '\t',
  'C-j': '\n',
  RET: '\r',
  ESC: '\x1b',
  DEL: '\x7f',
};

export function key(name: string): Input {
  return { kind: 'key', key: name };
}

export function keysFor(text: string): Input[] {
  return [...text].map((character) => key({ ' ': 'SPC', '\t': 'TAB', '\n': 'C-j' }[character] ?? character));
}

/** The keys that would have made an edit at the end of a text. */
export function keysForEdit({ before, after, place }: Omit<BoxEdit, 'lagging'>): Input[] {
  const { start, end, text } = editBetween(before, after);
  const typed = keysFor(text).map((input) => (place ? { ...input, place } : input));
  return [...[...before.slice(start, end)].map(() => key('DEL')), ...typed];
}

export function keyOf(input: Input): string | undefined {
  return input.kind === 'key' ? input.key : undefined;
}

export function isLeave(input: Input): boolean {
  return input.kind === 'leave';
}

/** The user has put the cursor somewhere else. */
export function isMove(input: Input): boolean {
  return input.kind === 'leave' && (input.by === 'click' || input.by === 'cursor');
}

export function isQuit(input: Input): boolean {
  return keyOf(input) === 'C-g' || keyOf(input) === 'ESC';
}

/** A key that is read as an answer or as part of a command: by its character if that `fits`, or else by its place. */
export function keyFitting(input: Input, fits: (name: string) => boolean): string | undefined {
  if (input.kind !== 'key') return undefined;
  return input.place && !fits(input.key) && fits(input.place) ? input.place : input.key;
}

/** The character that a printing key or SPC types. */
export function printingCharacter(input: Input): string | undefined {
  if (input.kind !== 'key') return undefined;
  return input.key === 'SPC' ? ' ' : [...input.key].length === 1 ? input.key : undefined;
}

/** The character that a key stands for, control characters included. */
export function characterOf(input: Input): string | undefined {
  const name = keyOf(input) ?? '';
  const control = /^C-([a-z[])$/.exec(name)?.[1];
  return (
    printingCharacter(input) ?? NAMED_CHARACTERS[name] ?? (control && String.fromCharCode(control.charCodeAt(0) & 31))
  );
}
