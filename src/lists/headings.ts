// How Emacs words the headings of an occur list.
import { counted } from '../base/wording';
import type { Buffer } from '../engine/buffer/buffer';
import type { Span } from '../engine/buffer/span';
import { regexpQuote } from '../engine/regexp/quote';
import type { Query } from '../engine/search/query';
import { withinPhrase } from '../engine/search/scope';
import { filterPhrase } from '../engine/search/syntax-filter';

export interface Counts {
  matchCount: number;
  entryCount: number;
}

/** The echo leaves out a regexp longer than this. */
const LONGEST_ECHOED = 158;

export function described({ text, mode, syntaxFilter, within }: Query): string {
  const quoted = `"${mode === 'literal' ? regexpQuote(text) : text}"${filterPhrase(syntaxFilter)}${withinPhrase(within)}`;
  return mode === 'regexp' || mode === 'literal' ? quoted : `${mode} ${quoted}`;
}

export function tally({ matchCount, entryCount }: Counts): string {
  const matches = counted(matchCount, 'match');
  return matchCount === entryCount ? matches : `${matches} in ${counted(entryCount, 'line')}`;
}

export function totalOf(parts: readonly Counts[]): Counts {
  const sum = (name: keyof Counts): number => parts.reduce((total, part) => total + part[name], 0);
  return { matchCount: sum('matchCount'), entryCount: sum('entryCount') };
}

/** Emacs gives positions in characters from 1. */
export function withinRegion({ buffer, regions }: { buffer: Buffer; regions?: readonly Span[] }): string {
  if (!regions) return '';
  const position = (offset: number): number =>
    buffer.substring(0, offset).replace(/[\ud800-\udbff](?=[\udc00-\udfff])/g, '').length + 1;
  return ` within region: ${position(regions[0].start)}-${position(regions.at(-1)!.end)}`;
}

/** `searched` is such as `2 buffers`. */
export function searchedMessage(searched: string, matchCount: number, query: Query): string {
  const subject = query.text.length > LONGEST_ECHOED ? '' : ` for ${described(query)}`;
  return `Searched ${searched}; ${counted(matchCount || 'no', 'match')}${subject}`;
}
