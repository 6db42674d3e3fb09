// Settings for occur, highlighting and the project commands.
import { flag, integer, orNil, text } from './setting';

export const linesSettings = {
  'list-matching-lines-default-context-lines': integer(
    0,
    'How many lines occur shows around each match. A negative number shows lines before it only.',
    -1000,
  ),
  'list-matching-lines-jump-to-current-line': flag(
    false,
    'Occur also lists the line that point is on, and starts there.',
  ),
  'hi-lock-auto-select-face': flag(false, 'Highlighting takes the next free colour without asking.'),
  'project-fallback-encoding': orNil(
    text(
      'windows1252',
      'The encoding in which the project commands take a file that is not valid in `#files.encoding#`. With `false` they never edit such a file.',
    ),
  ),
};
