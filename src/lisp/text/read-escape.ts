// What a backslash starts in a string or a character constant.
import { characterNames } from '../../engine/characters/names';
import { work } from '../data/limits';
import { rawByte } from '../data/raw-bytes';
import { error, signal } from '../data/signals';

const NAMED: Partial<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, s: 32, d: 127 };
const CONTROL = 1 << 26;
const MODIFIERS: Partial<Record<string, number>> = { A: 1 << 22, s: 1 << 23, H: 1 << 24, S: 1 << 25, M: 1 << 27 };
const NUMERIC = /([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|N\{U\+([\da-fA-F]+)\}/y;
const NAME = /N\{([^}]{1,200})\}/y;
const MODIFIER = /\\(?:([ACHMSs])-|\^)/y;

/** The character written at `start`, escaped or not, and where it ends. */
export function readCharacter(text: string, start: number, inString: boolean): [number, number] {
  let at = start;
  let modifiers = 0;
  for (let found; (MODIFIER.lastIndex = at), (found = MODIFIER.exec(text)); at = MODIFIER.lastIndex) {
    if (inString && found[1] === 's') break;
    modifiers |= MODIFIERS[found[1]] ?? CONTROL;
  }
  const [code, end] = text[at] === '\\' ? readEscaped(text, at + 1, inString) : readPlain(text, at);
  const control = modifiers & CONTROL ? controlOf(code) : code;
  return [control | (modifiers & ~CONTROL), end];
}

function controlOf(code: number): number {
  if (code === 63) return 127;
  return /[@-_a-z]/.test(String.fromCharCode(code)) ? code & 31 : code | CONTROL;
}

function readPlain(text: string, at: number): [number, number] {
  const code = text.codePointAt(at);
  if (code === undefined) throw signal('end-of-file');
  return [code, at + (code > 0xffff ? 2 : 1)];
}

/** A lookup goes through the whole table of names. */
export const NAME_LOOKUP_STEPS = 20_000;

export function characterNamed(name: string): number | undefined {
  work(NAME_LOOKUP_STEPS);
  for (const entry of characterNames()) if (entry.name === name) return entry.character.codePointAt(0);
  return undefined;
}

function readName(text: string, at: number): [number, number] {
  NAME.lastIndex = at;
  const name = NAME.exec(text)?.[1];
  const code = name && characterNamed(name.replace(/\s+/g, ' ').toUpperCase());
  if (typeof code !== 'number') throw signal('invalid-read-syntax', `\\N{${name ?? ''}}`);
  return [code, at + name!.length + 3];
}

function readEscaped(text: string, at: number, inString: boolean): [number, number] {
  NUMERIC.lastIndex = at;
  const digits = NUMERIC.exec(text);
  if (digits) {
    const code = digits[1] ? parseInt(digits[1], 8) : parseInt(digits.slice(2).join(''), 16);
    if (code > 0x10ffff) throw error(`Non-Unicode character: 0x${code.toString(16)}`);
    const isByte = inString && code < 256 && (digits[1] !== undefined || digits[2]?.length <= 2);
    return [isByte ? rawByte(code) : code, NUMERIC.lastIndex];
  }
  if (text[at] === 'N') return readName(text, at);
  if (/[xuUACHMS]/.test(text[at] ?? '')) throw error(`Invalid escape character syntax: \\${text[at]}`);
  const named = NAMED[text[at]];
  return named === undefined ? readPlain(text, at) : [named, at + 1];
}
