// A list of places that somebody else has found: a language's extension, or a tool.
import { inBatches } from '../../base/run-tasks';
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import type { Location, Position } from '../../interaction/ports/languages';
import { bufferOf, projectFiles } from '../../files/file-modes';
import { searchPathAt } from '../../files/finding/file-set';
import { type Note, noteFor } from '../../files/notes';
import { contextLinesOf, detached, LONGEST_NOTE, type RowMatch, rowsOf } from '../../lists/find-rows';
import { totalOf } from '../../lists/headings';
import type { Contents } from '../../lists/list';
import { closeList, showList } from '../../lists/lists';
import { originOfFile } from '../../lists/origin';
import { Section } from '../../lists/rows/section';

export interface Source<T extends Location> extends Pick<Contents, 'queries' | 'subject' | 'search'> {
  header: string;
  /** Files are listed in the order in which they first come here. */
  locations: readonly T[];
  /** What to list for a location, which starts in `span`'s line and is cut off at that line's end. */
  matchFor(location: T, span: Span, buffer: Buffer): RowMatch;
  notes?: readonly Note[];
}

export const comparePositions = (a: Position, b: Position): number => a.line - b.line || a.column - b.column;

export function inFileOrder<T extends Location>(locations: readonly T[]): T[] {
  return locations.toSorted((a, b) => (a.uri === b.uri ? comparePositions(a.start, b.start) : a.uri < b.uri ? -1 : 1));
}

/** A message as one short line. */
export function noteOf(message: string, isError: boolean): RowMatch['note'] {
  const text = message.trim().replace(/\s+/g, ' ');
  return text
    ? {
        text: text.length > LONGEST_NOTE ? `${[...text.slice(0, LONGEST_NOTE)].slice(0, -1).join('')}…` : text,
        isError,
      }
    : undefined;
}

export function nameOf(ports: Ports, uri: string): string {
  const { prefix, path } = searchPathAt(ports, uri, 'file');
  return (!uri.startsWith('file:') && ports.documents.find(uri)?.name) || prefix + path;
}

/** Gives a function from a location to its span, for locations that come in order. Past the last line there is none. */
export function spanFinder(buffer: Buffer): (location: Location) => Span | undefined {
  let [line, lineStart] = [0, 0];
  return ({ start, end }) => {
    for (; line < start.line && lineStart <= buffer.size; line++)
      lineStart = buffer.lineEnd(lineStart, buffer.size) + 1;
    if (lineStart > buffer.size) return undefined;
    const lineEnd = buffer.lineEnd(lineStart, buffer.size);
    const at = (column: number): number => Math.min(lineStart + column, lineEnd);
    return { start: at(start.column), end: end.line > start.line ? lineEnd : at(Math.max(start.column, end.column)) };
  };
}

/** Gives how many of the locations are listed. With none, an earlier list of this name closes. */
export function* listLocations<T extends Location>(context: Context, source: Source<T>, name: string): Task<number> {
  const { ports } = context;
  const byUri = new Map<string, T[]>();
  for (const one of source.locations) if (!byUri.get(one.uri)?.push(one)) byUri.set(one.uri, [one]);
  const files = projectFiles(
    ports,
    [...byUri.keys()].map((uri) => ({ uri, name: nameOf(ports, uri) })),
  );
  const contextLines = contextLinesOf({ ...context, prefix: undefined });
  const notes = [...(source.notes ?? [])];
  const found = yield* inBatches(files, function* (file) {
    const origin = originOfFile(ports, file);
    try {
      const buffer = bufferOf(file, (yield* origin.read()).text());
      const locations = inFileOrder(byUri.get(file.uri)!);
      const matches = yield* matchesIn(buffer, locations, source);
      if (matches.length < locations.length)
        notes.push({ name: file.name, reason: `it has no line ${locations.at(-1)!.start.line + 1}` });
      return matches.length > 0 ? [new Section(origin, detached(yield* rowsOf(buffer, matches, contextLines)))] : [];
    } catch (error) {
      notes.push(noteFor(file, error));
      return [];
    }
  });
  const sections = found.flat();
  const { header, queries, subject, search } = source;
  const footer = notes.map((note) => `Not listed: ${note.name}: ${note.reason}`);
  if (sections.length + notes.length === 0) yield* closeList(context, name);
  else
    yield* showList(
      context,
      name,
      { kind: 'project', header, queries, subject, search, sections, footer },
      { focus: true },
    );
  return totalOf(sections).matchCount;
}

function* matchesIn<T extends Location>(buffer: Buffer, locations: readonly T[], source: Source<T>): Task<RowMatch[]> {
  const spanOf = spanFinder(buffer);
  const matches: RowMatch[] = [];
  for (const location of locations) {
    const span = spanOf(location);
    if (!span) break;
    const match = source.matchFor(location, span, buffer);
    // Two problems can overlap, and two matches of a list cannot.
    const start = Math.max(match.start, matches.at(-1)?.end ?? 0);
    matches.push({ ...match, start, end: Math.max(start, match.end) });
    if (spend(200)) yield;
  }
  return matches;
}
