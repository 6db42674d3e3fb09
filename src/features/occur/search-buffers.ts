// Makes a list from open documents.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Buffer } from '../../engine/buffer/buffer';
import { substituteReplacement } from '../../engine/buffer/replace-match';
import type { Span } from '../../engine/buffer/span';
import type { Match } from '../../engine/regexp/types';
import { eachMatch } from '../../engine/search/matches';
import { matchSource, type Query, renewed } from '../../engine/search/query';
import type { Context } from '../../interaction/frontend';
import { findRows } from '../../lists/find-rows';
import { described, searchedMessage, totalHeading, totalOf, withinRegion } from '../../lists/headings';
import type { Listing, Results } from '../../lists/listing';
import { closeList, listsOf, showList } from '../../lists/lists';
import { originOf } from '../../lists/origin';
import { type Origin, Section } from '../../lists/rows/section';

const DEFAULT_NAME = '*Occur*';

export interface OccurSearch {
  query: Query;
  contextLines: number;
  /** List this for each match, not the lines: text with `\&` and `\N`, as `replace-match` takes it. */
  collect?: string;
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
    const redo = redoWith(
      search,
      searched.map((one, index) => remembered(one, origins[index])),
    );
    const point = startAt(searched[0].current);
    yield* showList(context, name, { ...results, queries: [search.query], subject, redo }, { point });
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

/** Gives the same text as it is later, whatever has been edited or closed. */
function remembered({ buffer, regions, name }: SearchedBuffer, origin: Origin): () => Task<SearchedBuffer> {
  const markers = regions?.map(({ start, end }) => [buffer.marker(start), buffer.marker(end, true)]);
  return function* () {
    const now = (yield* origin.open()).buffer;
    const spans = markers?.map(([start, end]) => ({ start: now.clamp(start.position), end: now.clamp(end.position) }));
    return { buffer: now, regions: spans, name };
  };
}

function redoWith(
  search: OccurSearch,
  searched: (() => Task<SearchedBuffer>)[],
): (context: Context, name: string) => Task {
  return function* (context, name) {
    const now: SearchedBuffer[] = [];
    for (const one of searched) now.push(yield* one());
    yield* listBuffers(context, { ...search, query: renewed(search.query) }, now, name);
  };
}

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
  const header: Results['header'] = subject ? undefined : (total) => totalHeading(total, query);
  return { results: { sections, header }, matchCount: totalOf(sections).matchCount };
}

function* collectMatches(
  { settings }: Context,
  { query, collect }: OccurSearch,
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
  return { results: { sections: [], footer }, matchCount: footer.length };
}
