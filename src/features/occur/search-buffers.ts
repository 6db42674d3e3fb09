// Makes a list from open documents.
import { spend, type Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Buffer } from '../../engine/buffer/buffer';
import { type Marker, positionOf } from '../../engine/buffer/marker';
import { substituteReplacement } from '../../engine/buffer/replace-match';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Match } from '../../engine/regexp/types';
import { eachMatch } from '../../engine/search/matches';
import { matchSource, type Query } from '../../engine/search/query';
import type { Context } from '../../interaction/frontend';
import { renewedScope } from '../../queries/scope-choice';
import { findRows } from '../../lists/find-rows';
import { described, searchedMessage, totalOf, withinRegion } from '../../lists/headings';
import { listSource } from '../../lists/list-search';
import type { Listing, Results } from '../../lists/listing';
import { closeList, listsOf, showList } from '../../lists/lists';
import { liveOrigins, originOf } from '../../lists/origin';
import { type Origin, Section, type StoredOrigin } from '../../lists/rows/section';

const DEFAULT_NAME = '*Occur*';

export interface OccurSearch {
  query: Query;
  contextLines: number;
  /** List this for each match, not the lines: text with `\&` and `\N`, as `replace-match` takes it. */
  collect?: string;
  /** List each such text once, with how often it came. */
  count?: boolean;
}

/** A buffer to search, or some of it. */
export interface SearchedBuffer {
  buffer: Buffer;
  /** What the list calls it, if not by the buffer's name. */
  name?: string;
  regions?: readonly Span[];
  /** The line at this offset is listed even if it does not match. */
  current?: number;
}

export function* listBuffers(
  context: Context,
  search: OccurSearch,
  searched: SearchedBuffer[],
  wanted = DEFAULT_NAME,
): Task {
  const { ports, frontend } = context;
  const lists = listsOf(ports);
  const origins = searched.map(({ buffer, name }) => originOf(ports.documents, buffer, name));
  const searchesItself = origins.some(({ uri }) => lists.at(uri)?.name === wanted);
  const name = searchesItself ? lists.freeName(wanted) : wanted;
  const find = search.collect === undefined ? findLines : collectMatches;
  const { results, matchCount } = yield* find(context, search, searched, origins);
  if (matchCount > 0) {
    const subject = searched.map(({ buffer }) => buffer.name).join(', ');
    const again = inBuffers({ search, searched: searched.map((one, index) => remembered(one, origins[index])) });
    const point = startAt(searched[0].current);
    yield* showList(context, name, { ...results, queries: [search.query], subject, search: again }, { point });
  } else yield* closeList(context, name);
  frontend.message(searchedMessage(counted(searched.length, 'buffer'), matchCount, search.query));
}

/** The start of the row that shows the source's text at `offset`. */
function startAt(offset = -1): (listing: Listing) => number {
  return (listing) =>
    listing.spanOf(
      Math.max(
        0,
        listing.items.findLastIndex(({ row }) => row && row.start <= offset),
      ),
    ).start;
}

/** A searched text, for finding it again whatever has been edited or closed. */
interface Remembered {
  origin: Origin | StoredOrigin;
  name?: string;
  regions?: (Marker | number)[][];
}

function remembered({ buffer, regions, name }: SearchedBuffer, origin: Origin): Remembered {
  return { origin, name, regions: regions?.map(({ start, end }) => [buffer.marker(start), buffer.marker(end, true)]) };
}

const inBuffers = listSource<{ search: OccurSearch; searched: Remembered[] }>(
  'buffers',
  function* (context, { search, searched }, name) {
    const origins = liveOrigins(
      context.ports,
      searched.map(({ origin }) => origin),
    );
    const now: SearchedBuffer[] = [];
    for (const [index, one] of searched.entries()) {
      const { buffer } = yield* origins[index].open();
      const regions = one.regions?.map((ends) => matchSpan(ends.map((end) => buffer.clamp(positionOf(end)))));
      now.push({ buffer, regions, name: one.name });
    }
    const within = yield* renewedScope(context, search.query.within, 'documents');
    yield* listBuffers(context, { ...search, query: { ...search.query, within } }, now, name);
  },
);

interface Found {
  results: Results;
  matchCount: number;
}

function* findLines(
  { settings }: Context,
  search: OccurSearch,
  searched: SearchedBuffer[],
  origins: Origin[],
): Task<Found> {
  const { query, contextLines } = search;
  const subject = searched.length > 1 ? '' : `for ${described(query)} `;
  const sections: Section[] = [];
  for (const [index, one] of searched.entries()) {
    const { buffer, regions, current } = one;
    const findings = yield* findRows(matchSource(query, buffer, settings), { regions, contextLines, current });
    const title = `${subject}in buffer: ${origins[index].name}${withinRegion(one)}`;
    if (findings.entryCount > 0) sections.push(new Section(origins[index], findings, title));
  }
  const header = subject ? undefined : `for ${described(query)}`;
  return { results: { sections, header }, matchCount: totalOf(sections).matchCount };
}

function* collectMatches(
  { settings }: Context,
  { query, collect, count }: OccurSearch,
  searched: SearchedBuffer[],
): Task<Found> {
  const footer: string[] = [];
  for (const { buffer, regions = [{ start: buffer.pointMin, end: buffer.pointMax }] } of searched) {
    const { regexp, filter } = matchSource(query, buffer, settings);
    const take = (match: Match): void => {
      const text = substituteReplacement(buffer, match, collect!, buffer.syntaxTable);
      if (text) footer.push(text.replace(/\n$/, ''));
    };
    for (const region of regions) yield* eachMatch(buffer, regexp, region, take, filter);
  }
  return { results: { sections: [], footer: count ? yield* byCount(footer) : footer }, matchCount: footer.length };
}

/** As `sort | uniq -c | sort -rn` has them, but equal counts keep the order of their first matches. */
function* byCount(texts: readonly string[]): Task<string[]> {
  const counts = new Map<string, number>();
  for (const text of texts) {
    counts.set(text, (counts.get(text) ?? 0) + 1);
    if (spend(text.length)) yield;
  }
  const sorted = [...counts].sort(([, a], [, b]) => b - a);
  const width = String(sorted[0]?.[1]).length;
  return sorted.map(([text, count]) => `${String(count).padStart(width)} ${text}`);
}
