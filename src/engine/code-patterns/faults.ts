// Which faults of a code pattern the user hears of. One pattern meets many languages: in a project search it also meets
// the README, where a quote starts no string, and `f(')')` has a bracket too many.
import { syntaxTableFor } from '../characters/languages';
import type { Language } from '../code/code-map';
import { InvalidCodePattern, readPattern } from './read-pattern';

/** Between them they have the usual kinds of string and comment. */
const USUAL_LANGUAGES = ['typescript', 'python', 'rust'];

/** Gives what `read` gives. If the pattern is faulty in this language only, it gives undefined: nothing can match. */
export function unlessForeign<T>(source: string, language: Language, read: (language: Language) => T): T | undefined {
  try {
    return read(language);
  } catch (error) {
    const isRightIn = (id: string): boolean => {
      const other = { language: id, syntaxTable: syntaxTableFor(id) };
      try {
        read(other);
        return !readPattern(source, other).unclosed;
      } catch {
        return false;
      }
    };
    if (error instanceof InvalidCodePattern && USUAL_LANGUAGES.some(isRightIn)) return undefined;
    throw error;
  }
}
