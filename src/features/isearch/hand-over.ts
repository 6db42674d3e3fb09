// Giving the search to another command: query-replace, occur, a picker, a jump, highlighting, or the editor's cursors.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Span } from '../../engine/buffer/span';
import { eachMatch } from '../../engine/search/matches';
import { compileQuery, querySource } from '../../engine/search/query';
import { termFor, termsFor } from '../../engine/search/terms';
import { readJump } from '../../interaction/avy/read-jump';
import type { View } from '../../interaction/frontend';
import { highlightGroups } from '../../interaction/highlighting/group-highlight';
import { queryArguments } from '../../queries/query-arguments';
import { finish } from './ending';
import type { Search } from './search';

/** VS Code keeps no more than this by default. */
const MOST_CURSORS = 10_000;

export function queryReplace(search: Search, asRegexp: boolean, prefixArgument?: number): void {
  const { buffer, point, otherEnd = point } = search.now;
  const query = search.query();
  const mode = asRegexp ? (search.now.variant ?? 'regexp') : search.mode;
  finish(search);
  // The current match is to be the first, unless the region already reaches back over it.
  const isBehind = (offset: number): boolean => ((prefixArgument ?? 0) < 0 ? offset > point : offset < point);
  if (isBehind(otherEnd) && !(buffer.markActive && isBehind(buffer.mark ?? point))) search.now.point = otherEnd;
  const args = {
    ...queryArguments(query, 'from'),
    mode,
    caseFold: query.caseFold,
    laxWhitespace: query.laxWhitespace,
    prefixArgument,
  };
  search.frontend.unread({
    kind: 'command',
    name: asRegexp || mode === 'regexp' ? 'query-replace-regexp' : 'query-replace',
    args,
  });
}

export function* occur(search: Search, prefixArgument?: number): Task {
  yield* search.frontend.call('occur', { ...queryArguments(search.query()), prefixArgument });
}

export function consultLine(search: Search): void {
  const query = search.query();
  const isPlain = query.mode === 'literal' || query.mode === 'char-fold';
  const initial = isPlain ? termsFor(query.text) : termFor(querySource(query, search.now.buffer, search.settings));
  finish(search);
  search.frontend.unread({
    kind: 'command',
    name: 'consult-line',
    args: { initial, syntaxFilter: query.syntaxFilter, within: query.within },
  });
}

/** Ends the search at the start of the match whose label is typed. */
export function* jump(search: Search, view: View): Task {
  const source = search.source();
  if (!source) throw userError(search.now.problem ?? 'Type what to search for first');
  // The current match looks like the others meanwhile, since its face would hide its label.
  search.frontend.highlight('isearch', []);
  highlightGroups(search.frontend, []);
  const { start, end } = yield* readJump(search.frontend, view, source);
  search.followEdits();
  Object.assign(search.now, { match: [start, end], point: start, otherEnd: end });
  finish(search);
}

export function highlight(search: Search, name: 'highlight-regexp' | 'highlight-lines-matching-regexp'): void {
  finish(search);
  search.frontend.unread({ kind: 'command', name, args: queryArguments(search.query()) });
}

/** Selects every match. The current one is the primary selection, so the window stays where it is. */
export function* matchesToCursors(search: Search): Task {
  const { buffer, text, point } = search.now;
  if (!text) throw userError('Type what to search for first');
  const spans: Span[] = [];
  const regexp = compileQuery(search.query(), buffer, search.settings);
  const all = { start: buffer.pointMin, end: buffer.pointMax };
  yield* eachMatch(buffer, regexp, all, ([start, end]) => spans.push({ start, end }) <= MOST_CURSORS, search.filter());
  if (spans.length === 0) throw userError('No matches');
  if (spans.length > MOST_CURSORS) throw userError(`Over ${MOST_CURSORS} matches: too many for cursors`);
  const from = search.matched?.start ?? point;
  const primary = Math.max(
    0,
    spans.findLastIndex(({ start }) => start <= from),
  );
  spans.unshift(...spans.splice(primary, 1));
  buffer.point = search.now.point = spans[0].end;
  buffer.deactivateMark();
  finish(search);
  buffer.selections = spans;
  search.frontend.message(`${spans.length} ${spans.length === 1 ? 'cursor' : 'cursors'}`);
}
