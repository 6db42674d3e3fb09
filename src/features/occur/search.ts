// Searching buffers for an occur list.
import type { Settings } from '../../base/setting';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Buffer } from '../../engine/buffer/buffer';
import { substituteReplacement } from '../../engine/buffer/replace-match';
import type { Span } from '../../engine/buffer/span';
import { eachMatch } from '../../engine/search/matches';
import { compileQuery, type Query } from '../../engine/search/query';
import { findRows } from './find-rows';
import { described, searchedMessage, tally, totalHeading, totalOf, withinRegion } from './headings';
import { Listing } from './listing';
import { Source } from './source';

export interface OccurSearch {
  query: Query;
  contextLines: number;
  /** List this for each match, not the lines: text with `\&` and `\N`, as `replace-match` takes it. */
  collect?: string;
}

export interface Searched {
  buffer: Buffer;
  /** What the list calls it, if not by the buffer's name. */
  name?: string;
  regions?: readonly Span[];
  /** The line at this offset is listed even if it does not match. */
  current?: number;
}

interface Listed {
  listing: Listing;
  matchCount: number;
  /** For each place searched, the source of its rows if it has any. */
  sources: (Source | undefined)[];
}

export interface OccurResult extends Pick<Listed, 'sources'> {
  /** Missing if nothing matches. */
  listing?: Listing;
  /** The line of the list to start on. */
  line: number;
  message: string;
}

export function* searchBuffers(
  search: OccurSearch,
  places: readonly Searched[],
  settings: Settings,
): Task<OccurResult> {
  const list = search.collect === undefined ? listLines : listMatches;
  const { listing, matchCount, sources } = yield* list(search, places, settings);
  const current = places[0]?.current;
  return {
    listing: matchCount > 0 ? listing : undefined,
    sources,
    line: current === undefined ? 0 : listing.lineShowing(current),
    message: searchedMessage(counted(places.length, 'buffer'), matchCount, search.query),
  };
}

function* listLines(
  { query, contextLines }: OccurSearch,
  places: readonly Searched[],
  settings: Settings,
): Task<Listed> {
  const sources: Listed['sources'] = [];
  for (const { buffer, name = buffer.name, regions, current } of places) {
    const findings = yield* findRows(buffer, compileQuery(query, buffer, settings), { regions, contextLines, current });
    const source = findings.entryCount > 0 ? new Source(name, findings) : undefined;
    source?.follow(buffer);
    sources.push(source);
  }
  const listing = new Listing();
  const total = totalOf(sources.filter((source) => source !== undefined));
  if (places.length > 1) listing.addText(totalHeading(total, query));
  for (const [index, source] of sources.entries()) {
    if (!source) continue;
    const subject = places.length > 1 ? '' : ` for ${described(query)}`;
    listing.addText(`${tally(source.findings)}${subject} in buffer: ${source.name}${withinRegion(places[index])}`);
    listing.addRows(source);
  }
  return { listing, matchCount: total.matchCount, sources };
}

function* listMatches({ query, collect }: OccurSearch, places: readonly Searched[], settings: Settings): Task<Listed> {
  const listing = new Listing();
  let matchCount = 0;
  for (const { buffer, regions = [{ start: buffer.pointMin, end: buffer.pointMax }] } of places) {
    for (const region of regions) {
      yield* eachMatch(buffer, compileQuery(query, buffer, settings), region, (match) => {
        const text = substituteReplacement(buffer, match, collect!, buffer.syntaxTable);
        if (!text) return;
        listing.addText(text.replace(/\n$/, ''));
        matchCount++;
      });
    }
  }
  return { listing, matchCount, sources: [] };
}
