// What the occur commands ask for.
import type { Task } from '../../base/task';
import { compileQuery } from '../../engine/search/query';
import { type Scope, spansOf } from '../../engine/search/scope';
import type { Context } from '../../interaction/frontend';
import { argument } from '../../interaction/prompts/arguments';
import { readString } from '../../interaction/prompts/minibuffer';
import { readOccurQuery } from '../../queries/read-query';
import { contextLinesOf } from '../../lists/find-rows';
import type { OccurSearch, SearchedBuffer } from './search-buffers';

export function* readListSearch(context: Context, scope?: Scope): Task<OccurSearch> {
  return {
    query: yield* readOccurQuery(context, 'List lines matching regexp', scope ? 'document' : 'documents', scope),
    contextLines: contextLinesOf(context),
  };
}

export function* readCollectSearch(context: Context): Task<OccurSearch> {
  const count = argument(context, 'count', 'boolean') ?? context.prefix !== undefined;
  const verb = count ? 'Count' : 'Collect';
  const query = yield* readOccurQuery(context, `${verb} strings matching regexp`, 'document', 'buffer');
  const hasGroups = compileQuery(query, context.buffer, context.settings).groupCount > 0;
  const prompt = { prompt: 'Regexp to collect', default: '\\1', history: 'occur-collect-regexp-history' };
  const collect = argument(context, 'collect', 'string') ?? (hasGroups ? yield* readString(context, prompt) : '\\&');
  return { query, contextLines: 0, collect, count };
}

/** What `occur` searches: the selections, or else all the accessible text. */
export function thisBuffer({ buffer, settings }: Context, { query: { scope } }: OccurSearch): SearchedBuffer {
  const current = settings['list-matching-lines-jump-to-current-line'] ? buffer.point : undefined;
  return { buffer, regions: scope === 'buffer' ? undefined : spansOf(scope, buffer), current };
}
