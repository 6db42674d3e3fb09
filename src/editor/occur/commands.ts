// The commands that make a list from open documents.
import * as vscode from 'vscode';
import { userError } from '../../base/errors';
import { type Task, wait } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { currentPlace, readCollectSearch, readListSearch } from '../../features/occur/read-search';
import { type OccurSearch, searchBuffers, type Searched } from '../../features/occur/search';
import { readBuffers, readMatchingBuffers } from '../../interaction/read-several';
import type { EditorContext, Feature } from '../services';
import type { Contents, Origin } from './list';
import { lists } from './lists';

const DEFAULT_NAME = '*Occur*';

function documentOf({ frontend }: EditorContext, buffer: Buffer): vscode.TextDocument {
  const document = frontend.services.documents.holding(buffer)?.document;
  if (!document) throw userError(`${buffer.name} is not an open document`);
  return document;
}

/** A file that has been closed is opened again. Any other document is gone for good. */
function originOf(document: vscode.TextDocument, name: string): Origin {
  const { uri, isUntitled } = document;
  const held = new WeakRef(document);
  const killed = (): never => {
    throw userError(`${name} has been closed`);
  };
  return {
    uri,
    async open() {
      const open = held.deref();
      if (open && !open.isClosed) return open;
      return isUntitled ? killed() : vscode.workspace.openTextDocument(uri).then(undefined, killed);
    },
  };
}

/** Gives the same place as it is later, whatever has been edited or closed. */
function remembered(context: EditorContext, { buffer, regions, name }: Searched, origin: Origin): () => Task<Searched> {
  const { documents, settings } = context.frontend.services;
  const markers = regions?.map(({ start, end }) => [buffer.marker(start), buffer.marker(end, true)]);
  return function* () {
    const document = yield* wait(origin.open());
    const now = documents.of(document).buffer;
    settings.applyTo(now, document);
    const spans = markers?.map(([start, end]) => ({ start: now.clamp(start.position), end: now.clamp(end.position) }));
    return { buffer: now, regions: spans, name };
  };
}

function redoWith(search: OccurSearch, places: (() => Task<Searched>)[]): Contents['redo'] {
  return function* (context, name) {
    const now: Searched[] = [];
    for (const place of places) now.push(yield* place());
    yield* showList(context, search, now, name);
  };
}

function* showList(context: EditorContext, search: OccurSearch, places: Searched[], wanted = DEFAULT_NAME): Task {
  const documents = places.map(({ buffer }) => documentOf(context, buffer));
  const old = lists.named(wanted);
  const name = documents.some(({ uri }) => old?.is(uri)) ? lists.freeName(wanted) : wanted;
  const origins = documents.map((document, index) => originOf(document, places[index].buffer.name));
  const { listing, sources, line, message } = yield* searchBuffers(search, places, context.settings);
  if (listing) {
    const contents = {
      listing,
      origins: new Map(sources.flatMap((source, index) => (source ? [[source, origins[index]] as const] : []))),
      subject: places.map(({ buffer }) => buffer.name).join(', '),
      redo: redoWith(
        search,
        places.map((place, index) => remembered(context, place, origins[index])),
      ),
    };
    yield* lists.show(context, name, contents, { line });
  } else if (old?.name === name) yield* context.frontend.asOwnAction(() => lists.kill(old));
  context.frontend.message(message);
}

function* multiOccur(context: EditorContext, buffers: Buffer[]): Task {
  const others = buffers.filter((buffer) => !lists.at(documentOf(context, buffer).uri));
  const places = (others.length > 0 ? others : buffers).map((buffer) => ({
    buffer,
    name: vscode.workspace.asRelativePath(documentOf(context, buffer).uri),
  }));
  const isAmbiguous = new Set(buffers.map(({ name }) => name)).size < buffers.length;
  const search = yield* readListSearch(context);
  yield* showList(context, search, isAmbiguous ? places : places.map(({ buffer }) => ({ buffer })));
}

export const searchHandlers: Feature['handlers'] = {
  *occur(context) {
    yield* showList(context, yield* readListSearch(context), [currentPlace(context)]);
  },
  *'occur-collect'(context) {
    yield* showList(context, yield* readCollectSearch(context), [currentPlace(context)]);
  },
  *'multi-occur'(context) {
    yield* multiOccur(context, yield* readBuffers(context));
  },
  *'multi-occur-in-matching-buffers'(context) {
    const pathOf = (buffer: Buffer): string => documentOf(context, buffer).uri.path;
    const buffers = yield* readMatchingBuffers(context, context.prefix === undefined ? pathOf : undefined);
    yield* multiOccur({ ...context, prefix: undefined }, buffers);
  },
};
