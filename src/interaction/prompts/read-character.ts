import { Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Frontend, View } from '../frontend';
import { characterOf, type Input, keyOf } from '../keys/input';
import { midSequence } from '../keys/key-sequence';

const MAX_CODE_POINT = 0x10ffff;

function characterFrom(frontend: Frontend, input: Input): string {
  const character = characterOf(input);
  if (keyOf(input) === 'ESC') throw new Quit(true);
  if (character !== undefined) return character;
  if (input.kind === 'key') throw userError(`${input.key} is not a character`);
  frontend.unread(input);
  throw new Quit(true);
}

/** Emacs's `read-char`. C-g quits. */
export function* readCharacter(frontend: Frontend, view: View): Task<string> {
  const input = yield* frontend.read(midSequence(view));
  if (keyOf(input) === 'C-g') throw new Quit();
  return characterFrom(frontend, input);
}

/** What follows C-q: any key, or an octal code. RET ends a code; any other key ends it and is read again. */
export function* readQuotedCharacter(frontend: Frontend, view: View): Task<string> {
  for (let digits = ''; ;) {
    const input = yield* frontend.read(midSequence(view));
    const pressed = keyOf(input) ?? '';
    if (/^[0-7]$/.test(pressed)) {
      digits += pressed;
      continue;
    }
    if (!digits) return characterFrom(frontend, input);
    if (pressed !== 'RET') frontend.unread(input);
    const code = parseInt(digits, 8);
    if (code > MAX_CODE_POINT) throw userError(`No character has the octal code ${digits}`);
    return String.fromCodePoint(code);
  }
}
