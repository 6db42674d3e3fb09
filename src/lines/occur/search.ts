// Searching buffers for an occur list.
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../buffer/buffer';
import { substituteReplacement } from '../../buffer/replace-match';
import type { Span } from '../../buffer/span';
import { eachMatch } from '../../search/matches';
import { compileQuery, type Query } from '../../search/query';
import type { Settings } from '../../settings';
import { counted } from '../wording';
import { findRows } from './find-rows';
import { described, searchedMessage, tally, totalOf, withinRegion } from './headings';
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
  regions?: readonly Span[];
  /** The line at this offset is listed even if it does not match. */
  current?: number;
}

export interface OccurResult {
  /** Missing if nothing matches. */
  listing?: Listing;
  /** The buffer of each source in it. */
  buffers: Map<Source, Buffer>;
  message: string;
}

export function* searchBuffers(search: OccurSearch, all: readonly Searched[], settings: Settings): Task<OccurResult> {
  const listing = new Listing();
  const buffers = new Map<Source, Buffer>();
  const count = yield* (search.collect === undefined ? listLines : listMatches)(
    search,
    all,
    settings,
    listing,
    buffers,
  );
  const message = searchedMessage(counted(all.length, 'buffer'), count, search.query);
  return { listing: count > 0 ? listing : undefined, buffers, message };
}

function* listLines(
  { query, contextLines }: OccurSearch,
  all: readonly Searched[],
  settings: Settings,
  listing: Listing,
  buffers: Map<Source, Buffer>,
): Task<number> {
  const headings = new Map<Source, string>();
  for (const { buffer, regions, current } of all) {
    const findings = yield* findRows(buffer, compileQuery(query, buffer, settings), { regions, contextLines, current });
    if (findings.entryCount === 0) continue;
    const source = new Source(buffer.name, findings);
    source.follow(buffer);
    buffers.set(source, buffer);
    const subject = all.length > 1 ? '' : ` for ${described(query)}`;
    headings.set(source, `${tally(findings)}${subject} in buffer: ${buffer.name}${withinRegion(buffer, regions)}`);
  }
  const total = totalOf([...headings.keys()]);
  if (all.length > 1) listing.addText(`${tally(total)} total for ${described(query)}:`);
  for (const [source, heading] of headings) {
    listing.addText(heading);
    listing.addRows(source);
  }
  return total.matchCount;
}

function* listMatches(
  { query, collect }: OccurSearch,
  all: readonly Searched[],
  settings: Settings,
  listing: Listing,
): Task<number> {
  let count = 0;
  for (const { buffer, regions = [{ start: buffer.pointMin, end: buffer.pointMax }] } of all) {
    for (const region of regions) {
      yield* eachMatch(buffer, compileQuery(query, buffer, settings), region, (match) => {
        const text = substituteReplacement(buffer, match, collect!, buffer.syntaxTable);
        spend(text.length);
        if (!text) return;
        listing.addText(text.replace(/\n$/, ''));
        count++;
      });
    }
  }
  return count;
}
