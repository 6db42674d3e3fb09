// Makes a list from open documents.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Buffer } from '../../engine/buffer/buffer';
import { substituteReplacement } from '../../engine/buffer/replace-match';
import type { Span } from '../../engine/buffer/span';
import { eachMatch } from '../../engine/search/matches';
import { compileQuery, type Query } from '../../engine/search/query';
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
export interface Place {
  buffer: Buffer;
  /** What the list calls it, if not by the buffer's name. */
  name?: string;
  regions?: readonly Span[];
  /** The line at this offset is listed even if it does not match. */
  current?: number;
}

export function* listBuffers(context: Context, search: OccurSearch, places: Place[], wanted = DEFAULT_NAME): Task {
  const { ports, frontend } = context;
  const lists = listsOf(ports);
  const origins = places.map(({ buffer, name }) => originOf(ports.documents, buffer, name));
  const searchesItself = origins.some(({ uri }) => lists.at(uri)?.name === wanted);
  const name = searchesItself ? lists.freeName(wanted) : wanted;
  const find = search.collect === undefined ? findLines : collectMatches;
  const { results, matchCount } = yield* find(context, search, places, origins);
  if (matchCount > 0) {
    const subject = places.map(({ buffer }) => buffer.name).join(', ');
    const redo = redoWith(
      search,
      places.map((place, index) => remembered(place, origins[index])),
    );
    const point = startAt(places[0].current);
    yield* showList(context, name, { ...results, query: search.query, subject, redo }, { point });
  } else yield* closeList(context, name);
  frontend.message(searchedMessage(counted(places.length, 'buffer'), matchCount, search.query));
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

/** Gives the same place as it is later, whatever has been edited or closed. */
function remembered({ buffer, regions, name }: Place, origin: Origin): () => Task<Place> {
  const markers = regions?.map(({ start, end }) => [buffer.marker(start), buffer.marker(end, true)]);
  return function* () {
    const now = (yield* origin.open()).buffer;
    const spans = markers?.map(([start, end]) => ({ start: now.clamp(start.position), end: now.clamp(end.position) }));
    return { buffer: now, regions: spans, name };
  };
}

function redoWith(search: OccurSearch, places: (() => Task<Place>)[]): (context: Context, name: string) => Task {
  return function* (context, name) {
    const now: Place[] = [];
    for (const place of places) now.push(yield* place());
    yield* listBuffers(context, search, now, name);
  };
}

interface Found {
  results: Results;
  matchCount: number;
}

function* findLines({ settings }: Context, search: OccurSearch, places: Place[], origins: Origin[]): Task<Found> {
  const { query, contextLines } = search;
  const subject = places.length > 1 ? '' : `for ${described(query)} `;
  const sections: Section[] = [];
  for (const [index, place] of places.entries()) {
    const { buffer, regions, current } = place;
    const findings = yield* findRows(buffer, compileQuery(query, buffer, settings), { regions, contextLines, current });
    const title = `${subject}in buffer: ${origins[index].name}${withinRegion(place)}`;
    if (findings.entryCount > 0) sections.push(new Section(origins[index], findings, title));
  }
  const header: Results['header'] = subject ? undefined : (total) => totalHeading(total, query);
  return { results: { sections, header }, matchCount: totalOf(sections).matchCount };
}

function* collectMatches({ settings }: Context, { query, collect }: OccurSearch, places: Place[]): Task<Found> {
  const footer: string[] = [];
  for (const { buffer, regions = [{ start: buffer.pointMin, end: buffer.pointMax }] } of places) {
    for (const region of regions) {
      yield* eachMatch(buffer, compileQuery(query, buffer, settings), region, (match) => {
        const text = substituteReplacement(buffer, match, collect!, buffer.syntaxTable);
        if (text) footer.push(text.replace(/\n$/, ''));
      });
    }
  }
  return { results: { sections: [], footer }, matchCount: footer.length };
}
