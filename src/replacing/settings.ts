// Settings of the replace commands.
import { flag, orNil, text, type ValuesOf } from '../base/setting';
import { recipesSetting } from './recipes/recipe-format';

export const replaceSettings = {
  'case-replace': flag(
    true,
    'A replacement takes on the case of the text that it replaces, where the search ignores case.',
  ),
  'replace-lax-whitespace': flag(
    false,
    'In `query-replace` and `replace-string`, a space matches `search-whitespace-regexp`.',
  ),
  'replace-regexp-lax-whitespace': flag(
    false,
    'In the regexp replace commands, a space matches `search-whitespace-regexp`.',
  ),
  'replace-char-fold': {
    ...flag(false, 'In `query-replace` and `replace-string`, `e` also matches `é`, and so on.'),
    alias: 'replace-character-fold',
  },
  'query-replace-highlight': flag(true, 'Highlight the match in question.'),
  'query-replace-highlight-submatches': flag(true, 'Highlight the groups of the match in question.'),
  'query-replace-lazy-highlight': flag(true, 'Highlight the other matches during a query-replace.'),
  'query-replace-show-replacement': flag(
    true,
    'The question shows the replacement for this match, not the text as typed.',
  ),
  'query-replace-from-to-separator': orNil(
    text(' → ', 'What stands between the two halves of a pair in the history. With `null`, the history has no pairs.'),
  ),
  'query-replace-preview': flag(
    true,
    'Show the matches, and what each would become, while a replace is typed and at each question.',
  ),
  'replace-identifier-style': flag(
    false,
    "Replace commands start out keeping each identifier's style: `user name` finds `userName` and `USER_NAME`.",
  ),
  'replace-recipes': recipesSetting,
};

declare module '../base/setting' {
  interface Settings extends ValuesOf<typeof replaceSettings> {}
}
