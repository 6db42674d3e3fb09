// `compilation-list-locations`: the places that a document, its selection or the terminal names.
import { userError } from '../../base/errors';
import { inBatches } from '../../base/run-tasks';
import { spend, type Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import { symbolAt } from '../../engine/buffer/things';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import type { Location } from '../../interaction/ports/languages';
import { attempt } from '../../files/notes';
import { parentOf, resolveUri } from '../../files/uris';
import type { RowMatch } from '../../lists/find-rows';
import { type ListSearch, listSource } from '../../lists/list-search';
import { liveOrigins, originOf } from '../../lists/origin';
import type { Origin, StoredOrigin } from '../../lists/rows/section';
import { listLocations, noteOf } from './list-locations';
import { type Mention, mentionsIn } from './tool-output';

const LIST_NAME = '*Locations*';
const ENTERING = /^\S*make(?:\[\d+\])?: Entering directory [`'](.+)'$/;

interface Output {
  text: string;
  /** What it is called. */
  name: string;
  /** Where a relative path may start, before the workspace's folders. */
  folder?: string;
  search: ListSearch;
}

interface InDocument {
  origin: Origin | StoredOrigin;
  /** The text that was selected, if any. */
  selected?: string;
}

const ofDocument = listSource('compilation', listDocument);
const ofTerminal = listSource('terminal', (context, _: null, name) => listTerminalLocations(context, name));

export function listDocumentLocations(context: Context): Task {
  const { buffer, ports } = context;
  const selected =
    buffer
      .regions()
      .map(({ start, end }) => buffer.substring(start, end))
      .join('\n') || undefined;
  return listDocument(context, { origin: originOf(ports.documents, buffer), selected }, LIST_NAME);
}

function* listDocument(context: Context, source: InDocument, listName: string): Task {
  const [origin] = liveOrigins(context.ports, [source.origin]);
  const accessible = (buffer: Buffer): string => buffer.substring(buffer.pointMin, buffer.pointMax);
  const text = source.selected ?? accessible(yield* origin.read());
  const folder = origin.uri.startsWith('untitled:') ? undefined : parentOf(origin.uri);
  yield* listOutput(context, { text, name: origin.name, folder, search: ofDocument(source) }, listName);
}

export function* listTerminalLocations(context: Context, listName = LIST_NAME): Task {
  const output = yield* context.ports.workbench.lastCommandOutput();
  if (!output) throw userError("The terminal has no output of a last command. It needs VS Code's shell integration");
  yield* listOutput(context, { ...output, name: 'the terminal', search: ofTerminal(null) }, listName);
}

function* listOutput(context: Context, output: Output, listName: string): Task {
  const { name, search } = output;
  const locations = yield* locationsIn(context.ports, output);
  if (locations.length === 0) throw userError(`There is no place in a file that exists in ${name}, such as a.c:12:3`);
  const about = { header: `for locations in ${name}`, subject: name, queries: [], search };
  context.frontend.message(
    counted(yield* listLocations(context, { ...about, locations, matchFor }, listName), 'location'),
  );
}

type Mentioned = Location & Mention;

function* locationsIn(ports: Ports, { text, folder }: Output): Task<Mentioned[]> {
  const { project, files } = ports;
  const folders = [...new Set([folder ?? [], project.folders().map(({ uri }) => uri)].flat())];
  const tried: { mention: Mention; uri: string }[][] = [];
  for (const line of text.split(/\r?\n/)) {
    if (spend(2000)) yield;
    const entered = ENTERING.exec(line)?.[1];
    if (entered) folders.unshift(resolveUri(entered, folders[0] ?? 'file:///', project.machine));
    const urisOf = (path: string): string[] =>
      (folders.length > 0 ? folders : ['file:///']).flatMap((base) => uriOf(ports, path, base));
    const ways = mentionsIn(line).flatMap((mention) => mention.paths.flatMap(urisOf).map((uri) => ({ mention, uri })));
    if (ways.length > 0) tried.push(ways);
  }
  const uris = [...new Set(tried.flat().map(({ uri }) => uri))];
  const stats = yield* inBatches(uris, (uri) => attempt(files.stat(uri)));
  const existing = new Set(uris.filter((_, index) => stats[index]?.kind === 'file'));
  const found = new Map<string, Mentioned>();
  const lines = new Set<string>();
  for (const { mention, uri } of tried.flatMap((ways) => ways.find((way) => existing.has(way.uri)) ?? [])) {
    const start = { line: mention.line - 1, column: (mention.column ?? 1) - 1 };
    // A summary, such as tsc's, names lines again and says nothing new.
    const line = `${mention.line} ${uri}`;
    if (lines.has(line) && !mention.column && !mention.message) continue;
    lines.add(line);
    found.set(JSON.stringify([uri, start, mention.message]), { ...mention, uri, start, end: start });
  }
  return [...found.values()];
}

/** Output is anybody's text, so it leads to no other kind of URI, and to no other machine. */
function uriOf({ project }: Ports, path: string, base: string): string[] {
  if (/^[\\/]{2}/.test(path) || (/^[a-z][a-z\d+.-]+:/i.test(path) && !path.startsWith('file:///'))) return [];
  try {
    return [resolveUri(path, base, project.machine)];
  } catch {
    return [];
  }
}

/** The symbol at the column, or with no column, the start of the line's text. */
function matchFor({ column, message }: Mentioned, span: Span, buffer: Buffer): RowMatch {
  const line = buffer.substring(buffer.lineStart(span.start), buffer.lineEnd(span.start));
  const start = column ? span.start : span.start + Math.max(0, line.search(/\S/));
  const symbol = column ? symbolAt(buffer, start) : undefined;
  // What grep prints is the line itself.
  const note = line.trim().endsWith(message) ? undefined : noteOf(message, /^(fatal )?error\b/i.test(message));
  return { start, end: Math.max(start, symbol?.end ?? 0), note };
}
