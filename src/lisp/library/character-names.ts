// The characters' Unicode names.
import { characterNames } from '../../engine/characters/names';
import { work } from '../data/limits';
import { defun } from '../eval/define';
import { character, flag, string } from '../eval/parameters';
import { characterNamed, NAME_LOOKUP_STEPS } from '../text/read-escape';

defun('char-from-name', [string, flag], (name, ignoresCase) => characterNamed(ignoresCase ? name.toUpperCase() : name));
defun('char-to-name', [character], (code) => {
  if (/\p{Unified_Ideograph}/u.test(String.fromCodePoint(code)))
    return `CJK IDEOGRAPH-${code.toString(16).toUpperCase()}`;
  work(NAME_LOOKUP_STEPS);
  for (const entry of characterNames()) if (entry.character.codePointAt(0) === code) return entry.name;
});
