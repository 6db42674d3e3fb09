// M-s M-w: the address that searches the web for the region.
import { userError } from '../../../base/errors';
import type { Task } from '../../../base/task';
import type { Context } from '../../../interaction/frontend';
import { argument, argumentOrRead } from '../../../interaction/prompts/arguments';

/** Servers refuse much longer addresses. */
const LONGEST_QUERY = 2000;

export function* webSearchAddress(context: Context): Task<string> {
  const { buffer, settings } = context;
  const prefix = settings['eww-search-prefix'];
  if (!/^https?:\/\//i.test(prefix))
    throw userError(`eww-search-prefix must start with http:// or https://: ${prefix}`);
  const selected = buffer.regions().map(({ start, end }) => buffer.substring(start, end));
  const given = argument(context, 'string', 'string') ?? selected.join(' ').trim();
  const text = (
    given || (yield* argumentOrRead(context, 'string', { prompt: 'Search the web for', history: 'eww-prompt-history' }))
  ).trim();
  if (!text) throw userError('There is nothing to search the web for');
  if (text.length > LONGEST_QUERY) throw userError(`Too long to search the web for: over ${LONGEST_QUERY} characters`);
  // This encodes as a form does, and unlike encodeURIComponent it takes half a surrogate pair.
  return prefix + new URLSearchParams({ '': text.replace(/\s+/g, ' ') }).toString().slice(1);
}
