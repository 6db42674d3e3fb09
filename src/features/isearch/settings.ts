// Settings of the incremental search.
import { choice, flag, integer, orNil, seconds, type Setting, text, type ValuesOf } from '../../base/setting';

const THINGS = ['region', 'url', 'symbol', 'sexp', 'word', 'line'] as const;
export type Thing = (typeof THINGS)[number];

function things(initial: readonly Thing[], description: string): Setting<readonly Thing[]> {
  const accepts = (value: unknown): boolean => Array.isArray(value) && value.every((thing) => THINGS.includes(thing));
  return { default: initial, description, schema: { type: 'array', items: { enum: THINGS } }, accepts };
}

export const isearchSettings = {
  'search-default-mode': {
    ...choice(['literal', 'regexp', 'char-fold'], 'literal', 'The kind of search that C-s starts.'),
    alias: 'search-default-regexp-mode',
  },
  'isearch-lax-whitespace': flag(true, 'A space matches a run of blanks, except in a regexp search.'),
  'isearch-regexp-lax-whitespace': flag(false, 'A space matches a run of blanks in a regexp search.'),
  'search-invisible': choice(
    ['open', true, false],
    'open',
    'What a search or a replace does with folded text. `open` opens the fold of a match and closes it on moving on, `true` leaves it open, and `false` skips folded matches.',
  ),
  'isearch-hide-immediately': flag(true, 'A fold closes as soon as the search moves on, and not only when it ends.'),
  'isearch-wrap-pause': choice(
    [true, 'no', 'no-ding', false],
    true,
    'After the last match, `true` fails once and then wraps, `no` and `no-ding` wrap at once, and `false` never wraps.',
  ),
  'isearch-repeat-on-direction-change': flag(false, 'Turning round also goes to the next match in the new direction.'),
  'search-nonincremental-instead': flag(true, 'RET with an empty search string starts a nonincremental search.'),
  'search-exit-option': choice(
    [true, 'edit', 'append', false],
    true,
    'What another key does in a search. `true` ends the search first, `edit` edits the string, `append` adds a control character to it, and `false` stays in the search.',
  ),
  'isearch-allow-prefix': flag(true, "C-u gives a prefix argument to a search's own keys, and does not end it."),
  'isearch-allow-scroll': choice(
    [false, true, 'unlimited'],
    false,
    'The keys that scroll do not end a search. With `true` the match stays in sight; with `unlimited` it need not.',
  ),
  'isearch-allow-motion': flag(
    false,
    'In a search, M-< and M-> go to the first and last match, and C-v and M-v to the nearest one out of sight.',
  ),
  'isearch-motion-changes-direction': flag(false, 'The keys of `isearch-allow-motion` also turn the search round.'),
  'isearch-yank-on-move': choice(
    [false, 'shift', true],
    false,
    'Moving by characters, words or to the end of the line adds that text to the search: with Shift held, or always.',
  ),
  'isearch-forward-thing-at-point': things(
    ['region', 'url', 'symbol', 'sexp'],
    'What M-s M-. searches for: the first of these that it finds at point.',
  ),
  'search-ring-max': integer(16, 'How many search strings are remembered.'),
  'regexp-search-ring-max': integer(16, 'How many search regexps are remembered.'),
  'search-ring-update': flag(false, 'M-p and M-n search at once, and do not offer the string for editing.'),
  'search-highlight': flag(true, 'Highlight the current match.'),
  'search-highlight-submatches': flag(true, 'Highlight the groups of the current match in a regexp search.'),
  'isearch-lazy-highlight': flag(true, 'Highlight the other matches in sight.'),
  'lazy-highlight-buffer': flag(true, 'Also mark the matches out of sight, in the overview ruler.'),
  'lazy-highlight-initial-delay': seconds(0.25, 'Seconds before the other matches of a short string are highlighted.'),
  'lazy-highlight-no-delay-length': integer(3, 'From this length on, the other matches are highlighted at once.'),
  'lazy-highlight-max-at-a-time': orNil(
    integer(0, 'How many matches in sight are highlighted in one go. 0 means all.'),
  ),
  'lazy-highlight-interval': seconds(0, 'Seconds between two such batches.'),
  'lazy-highlight-cleanup': flag(
    true,
    'Remove the highlights when the search ends. Otherwise they stay until the next search or `lazy-highlight-cleanup`.',
  ),
  'isearch-lazy-count': flag(true, 'Show the number of the current match, and how many there are.'),
  'lazy-count-prefix-format': orNil(text('%s/%s ', 'The count before the prompt. Each `%s` is a number.')),
  'lazy-count-suffix-format': orNil(text('', 'The count after the search string, such as ` [%s of %s]`.')),
  'multi-isearch-pause': choice(
    [true, 'initial', false],
    true,
    'A search of several documents fails once before it leaves each that has a match, only the first, or none.',
  ),
  'eww-search-prefix': {
    ...text('https://duckduckgo.com/?q=', 'The address to which M-s M-w adds the words to search the web for.'),
    restricted: true,
  },
};

declare module '../../base/setting' {
  interface Settings extends ValuesOf<typeof isearchSettings> {}
}
