import { key, printingCharacter } from '../../../src/interaction/keys/input';
import { vscodeKeys } from '../../../src/interaction/keys/key-names';

/** The letters of a Russian layout, and the keys that they are on. */
const RUSSIAN = 'йцукенгшщзфывапролдячсмитьбюНТ';
const RUSSIAN_KEYS = 'qwertyuiopasdfghjklzxcvbnm,.YN';

/** The chord that the window sees for a key's Emacs name, and the character that it types. */
export function keystroke(name: string): [chord: string, character?: string] {
  return [vscodeKeys(RUSSIAN_KEYS[RUSSIAN.indexOf(name)] ?? name), printingCharacter(key(name))];
}
