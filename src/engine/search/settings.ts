// Settings that every kind of search obeys.
import { choice, flag, orNil, stringLists, stringMap, text, type ValuesOf } from '../../base/setting';
import { DEFAULT_CHAR_FOLD_EXCLUDE, DEFAULT_CHAR_FOLD_INCLUDE } from '../characters/folding';

export const SEARCH_MODES = ['literal', 'regexp', 'word', 'symbol', 'char-fold', 'code'] as const;
export const SYNTAX_FILTERS = ['everywhere', 'code', 'comments-and-strings'] as const;

export const searchSettings = {
  'case-fold-search': flag(true, 'Searches ignore case.'),
  'search-upper-case': choice(
    ['not-yanks', true, false],
    'not-yanks',
    'A capital letter makes a search exact. With `not-yanks`, text yanked into a search is downcased first.',
  ),
  'search-whitespace-regexp': orNil(
    text('[ \t]+', 'The regexp that a run of spaces stands for while whitespace is lax.'),
  ),
  'char-fold-symmetric': flag(false, 'In a character-folded search, `é` also finds `e` and `è`.'),
  'char-fold-include': stringLists(
    DEFAULT_CHAR_FOLD_INCLUDE,
    'What else a character finds in a character-folded search, as in `{ "o": ["ø"] }`.',
  ),
  'char-fold-exclude': stringLists(DEFAULT_CHAR_FOLD_EXCLUDE, 'What a character does not find there after all.'),
  'char-fold-override': flag(false, 'Character folding follows `char-fold-include` alone, and not Unicode.'),
  'search-syntax-filter': choice(
    SYNTAX_FILTERS,
    'everywhere',
    'Which matches a search or replace takes until its toggle says otherwise: all, those outside comments and strings, or those inside.',
  ),
  'syntax-table': stringMap(
    'Changes to the syntax table, as in `modify-syntax-entry`: `{ "_": "w" }` makes `_` part of a word. A key is a character or a range such as `a-z`.',
  ),
  'character-classes': stringMap(
    'Character classes of your own. With `{ "vowel": "aeiou" }`, `[[:vowel:]]` means `[aeiou]`.',
  ),
  'named-regexps': stringMap(
    'Regexps that you can use by name in any other. With `{ "size": "[0-9]+px" }`, `[[:size:]]` finds `12px`.',
  ),
  'case-symbols-as-words': flag(
    false,
    'A symbol counts as one word when a replacement takes on the case of a match, and when Lisp capitalizes: `Foo_bar` is then capitalized.',
  ),
};

declare module '../../base/setting' {
  interface Settings extends ValuesOf<typeof searchSettings> {}
}
