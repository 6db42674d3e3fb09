// C-x 8 RET and C-x 8 e RET: a character by its name or code.
import { spend, type Task } from '../../../base/task';
import { CODE_POINT_END } from '../../../engine/characters/code-points';
import { characterNames } from '../../../engine/characters/names';
import type { BoxItem, Context } from '../../../interaction/frontend';
import { completingRead } from '../../../interaction/prompts/completing-read';

interface Candidate extends BoxItem {
  character: string;
}

const RADIXES: Record<string, number> = { '#b': 2, '#o': 8, '#x': 16, 'u+': 16, '': 16 };

function candidate(label: string, character: string): Candidate {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return { label, description: `${/\p{C}/u.test(character) ? '' : character}  U+${code}`, character };
}

/** Hexadecimal, or in Lisp's notation for another radix: `#o351`, `#10r233`. */
function byCode(text: string): Candidate[] {
  const [, prefix = '', given, digits] = /^(#[box]|u\+|#(\d+)r)?([\da-z]+)$/.exec(text.toLowerCase()) ?? [];
  const radix = RADIXES[prefix] ?? Number(given);
  const isValid = digits && [...digits].every((digit) => parseInt(digit, radix) >= 0);
  const code = isValid ? parseInt(digits, radix) : CODE_POINT_END;
  return code < CODE_POINT_END ? [candidate(text, String.fromCodePoint(code))] : [];
}

function* candidatesOf(kind: RegExp): Task<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const { name, character } of characterNames()) {
    if (kind.test(character)) candidates.push(candidate(name, character));
    if (spend(name.length)) yield;
  }
  // Of the names that hold the words typed, the shortest is the likeliest.
  return candidates.sort((a, b) => a.label.length - b.label.length);
}

export function* readCharacterByName(context: Context): Task<string> {
  const named = yield* candidatesOf(/./su);
  return (yield* completingRead(context, 'Add character to search (Unicode name or hex)', named, byCode)).character;
}

export function* readEmojiByName(context: Context): Task<string> {
  const named = yield* candidatesOf(/\p{Extended_Pictographic}/u);
  return (yield* completingRead(context, 'Add emoji to search', named)).character;
}
