// Replacing by a code pattern: its replacement, and what must be checked before anything is replaced.
import type { Syntax } from '../engine/characters/syntax-table';
import type { Language } from '../engine/code/code-map';
import { unlessForeign } from '../engine/code-patterns/faults';
import { findHoles } from '../engine/code-patterns/holes';
import { checkComplete, readPattern } from '../engine/code-patterns/read-pattern';
import { Substitution } from '../engine/code-patterns/substitute';
import { holesFor, readTemplate } from '../engine/code-patterns/template';
import type { Replacement } from './job';
import type { ReplacementLisp } from './replacement-lisp';

/** Throws if `to` names a hole that `from` does not have, or if its Lisp cannot be read. */
export function codeReplacement(from: string, to: string, lisp: Pick<ReplacementLisp, 'read'>): Replacement {
  const template = readTemplate(to, (source, start) => lisp.read(source, start));
  holesFor(template, findHoles(from));
  let last: { syntax: Syntax; language: string | undefined; substitution: Substitution } | undefined;
  return function* (match, count, buffer, noted) {
    const { language, syntaxTable } = buffer;
    if (last?.syntax !== syntaxTable.syntax || last.language !== language) {
      last = { syntax: syntaxTable.syntax, language, substitution: new Substitution(from, template, buffer) };
    }
    const { text, nested } = yield* last.substitution.apply(buffer, match, count);
    if (noted) noted.nested = nested;
    return text;
  };
}

/** Whether the pattern is whole in this language. Throws if it is half typed in any. */
export function isWholePattern(source: string, language: Language): boolean {
  return unlessForeign(source, language, (each) => (checkComplete(readPattern(source, each)), true)) ?? false;
}
