// C-y and M-y. VS Code has a clipboard and no kill ring, so the earlier kills are the texts that searches have yanked.
import { userError } from '../../../base/errors';
import type { Task } from '../../../base/task';
import type { Search } from '../search';
import { yankText } from './yank';

const MOST_KILLS = 16;
const LONGEST_KEPT = 10_000;

/** This list is never stored: a clipboard may hold a password. */
const KILL_RING = 'kill-ring';

function* killsOf({ context, frontend }: Search): Task<string[]> {
  const latest = yield* frontend.readClipboard();
  const earlier = context.history.get(KILL_RING).filter((kill) => kill !== latest);
  const kills = [latest, ...earlier].filter(Boolean).slice(0, MOST_KILLS);
  context.history.setUnstored(
    KILL_RING,
    kills.filter(({ length }) => length <= LONGEST_KEPT),
  );
  if (kills.length === 0) throw userError('The clipboard is empty');
  return kills;
}

/** With `older`, and right after a yank, the kill before takes that one's place. */
export function* yankKill(search: Search, older: boolean): Task {
  const kills = yield* killsOf(search);
  const { lastKill } = search;
  const replaces = older && lastKill?.step === search.last;
  const index = replaces ? (lastKill.index + 1) % kills.length : 0;
  if (replaces) search.undo();
  yield* yankText(search, kills[index]);
  search.lastKill = { index, step: search.last };
}
