// What the occur commands ask for.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { compileQuery, type Query } from '../../engine/search/query';
import { argument } from '../../interaction/arguments';
import type { Context } from '../../interaction/frontend';
import { readString } from '../../interaction/minibuffer';
import { readQuery } from '../lines/read-query';
import type { OccurSearch, Place } from './search-buffers';

export function* readOccurQuery(context: Context, prompt: string): Task<Query> {
  const query = yield* readQuery(context, { prompt, offersLast: true });
  if (!query.text) throw userError('Occur needs something to look for');
  return query;
}

export function contextLinesOf(context: Context): number {
  const { prefix, settings } = context;
  const given = argument(context, 'contextLines', 'number') ?? prefix;
  return Math.trunc(given ?? settings['list-matching-lines-default-context-lines']);
}

export function* readListSearch(context: Context): Task<OccurSearch> {
  return { query: yield* readOccurQuery(context, 'List lines matching regexp'), contextLines: contextLinesOf(context) };
}

export function* readCollectSearch(context: Context): Task<OccurSearch> {
  const query = yield* readOccurQuery(context, 'Collect strings matching regexp');
  const hasGroups = compileQuery(query, context.buffer, context.settings).groupCount > 0;
  const prompt = { prompt: 'Regexp to collect', default: '\\1', history: 'occur-collect-regexp-history' };
  const collect = argument(context, 'collect', 'string') ?? (hasGroups ? yield* readString(context, prompt) : '\\&');
  return { query, contextLines: 0, collect };
}

/** What `occur` searches: the selections, or else all the accessible text. */
export function currentPlace(context: Context): Place {
  const { buffer, settings } = context;
  const regions = argument(context, 'wholeBuffer', 'boolean') ? [] : buffer.regions();
  const current = settings['list-matching-lines-jump-to-current-line'] ? buffer.point : undefined;
  return { buffer, regions: regions.length > 0 ? regions : undefined, current };
}
