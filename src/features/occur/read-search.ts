// What the occur commands ask for.
import type { Task } from '../../base/task';
import { compileQuery } from '../../engine/search/query';
import type { Context } from '../../interaction/frontend';
import { argument } from '../../interaction/prompts/arguments';
import { readString } from '../../interaction/prompts/minibuffer';
import { readOccurQuery } from '../../interaction/prompts/read-query';
import { contextLinesOf } from '../../lists/find-rows';
import type { OccurSearch, Place } from './search-buffers';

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
