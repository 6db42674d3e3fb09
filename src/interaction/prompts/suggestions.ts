import { symbolAt } from '../../engine/buffer/things';
import { regexpQuote } from '../../engine/regexp/quote';
import type { Context } from '../frontend';

/** A longer region is one to work in, not one to search for. */
const LONGEST_REGION = 1000;

/** What M-n offers in a prompt for something to find: the region, the symbol at point and the last searches. */
export function patternSuggestions({ buffer, history }: Context, regexp: boolean): string[] {
  const region = buffer.regions().find(({ start, end }) => end - start <= LONGEST_REGION);
  const [selected, symbol] = [region, symbolAt(buffer)].map((span) =>
    span ? buffer.substring(span.start, span.end) : '',
  );
  const [searched = ''] = history.get('search-ring');
  if (!regexp) return [selected, symbol, searched].filter(Boolean);
  const quoted = regexpQuote(symbol);
  const [searchedRegexp = ''] = history.get('regexp-search-ring');
  return [selected, quoted, quoted && `\\_<${quoted}\\_>`, searchedRegexp, regexpQuote(searched)].filter(Boolean);
}
