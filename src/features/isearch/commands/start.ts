// The commands that start an incremental search.
import type { Task } from '../../../base/task';
import type { Buffer } from '../../../engine/buffer/buffer';
import type { Span } from '../../../engine/buffer/span';
import { sexpAt, symbolAt, urlAt, wordAt } from '../../../engine/buffer/things';
import type { SearchMode } from '../../../engine/search/query';
import { SEARCH_MODES } from '../../../engine/search/settings';
import type { Context } from '../../../interaction/frontend';
import { argument, choiceArgument } from '../../../interaction/prompts/arguments';
import { withinArgument } from '../../../queries/scope-choice';
import { runSearch } from '../loop';
import { takeKeptSearch } from '../palette';
import { repeat } from '../repeat';
import { Search, type Start } from '../search';
import type { Thing } from '../settings';
import { searchLonger } from '../typing/typing';
import { yankText } from '../typing/yank';

export type SearchCommand = (context: Context) => Task;

export function* startSearch(context: Context, start: Start): Task {
  const text = argument(context, 'string', 'string');
  const search = new Search(context, { ...start, mode: choiceArgument(context, 'mode', SEARCH_MODES) ?? start.mode });
  search.within = yield* withinArgument(context, search.searched);
  if (text) {
    search.now.text = text;
    yield* searchLonger(search, 'typed');
  }
  yield* runSearch(search);
}

/** `mode` holds without a prefix argument, and `prefixed` with one. Either is by default the user's usual mode. */
export function isearch(forward: boolean, mode?: SearchMode, prefixed?: SearchMode): SearchCommand {
  return (context) => {
    const chosen = context.prefix === undefined ? mode : prefixed;
    return startSearch(context, { forward, mode: chosen ?? context.settings['search-default-mode'] });
  };
}

/** Outside a search, one of its own commands starts one first, or resumes the one that the palette ended. */
export function isearchWith(name: string, forward: boolean): SearchCommand {
  return (context) => {
    const start = { forward, mode: context.settings['search-default-mode'] };
    const kept = takeKeptSearch(context.buffer);
    context.frontend.unread({ kind: 'command', name, args: context.args });
    if (!kept) return startSearch(context, start);
    const search = new Search(context, start);
    search.resume(kept);
    return runSearch(search);
  };
}

function thingAt(buffer: Buffer, thing: Thing): Span | undefined {
  switch (thing) {
    case 'region':
      return buffer.regions().find(({ start, end }) => start <= buffer.point && buffer.point <= end);
    case 'url':
      return urlAt(buffer);
    case 'symbol':
      return symbolAt(buffer);
    case 'word':
      return wordAt(buffer);
    case 'sexp':
      return sexpAt(buffer);
    case 'line':
      return { start: buffer.lineStart(), end: buffer.clamp(buffer.lineEnd() + 1) };
  }
}

function* takeThing(search: Search, span: Span | undefined, name: string): Task {
  const { now } = search;
  if (span) {
    now.point = span.start;
    yield* yankText(search, now.buffer.substring(span.start, span.end));
  } else {
    now.problem = `No ${name} at point`;
    search.commit();
  }
}

export function* isearchSymbolAtPoint(context: Context): Task {
  const search = new Search(context, { forward: true, mode: 'symbol' });
  search.within = yield* withinArgument(context, 'document');
  const span = symbolAt(context.buffer);
  yield* takeThing(search, span, 'symbol');
  if (span && context.prefix !== undefined) yield* repeat(search, true, context.prefix);
  yield* runSearch(search);
}

export function* isearchThingAtPoint(context: Context): Task {
  const { buffer, settings } = context;
  const within = yield* withinArgument(context, 'document');
  let span: Span | undefined;
  for (const thing of settings['isearch-forward-thing-at-point']) span ??= thingAt(buffer, thing);
  if (span) buffer.deactivateMark();
  const search = new Search(context, { forward: true, mode: settings['search-default-mode'] });
  search.within = within;
  yield* takeThing(search, span, 'thing');
  yield* runSearch(search);
}
