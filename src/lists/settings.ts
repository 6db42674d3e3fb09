// Settings of occur.
import { flag, integer, type ValuesOf } from '../base/setting';

export const occurSettings = {
  'list-matching-lines-default-context-lines': integer(
    0,
    'How many lines occur shows around each match. A negative number shows lines before it only.',
    -1000,
  ),
  'list-matching-lines-jump-to-current-line': flag(
    false,
    'Occur also lists the line that point is on, and starts there.',
  ),
};

declare module '../base/setting' {
  interface Settings extends ValuesOf<typeof occurSettings> {}
}
