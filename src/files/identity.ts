// Which file a path leads to. Links, and file systems on which case does not count, give one file many paths.
import type { Task } from '../base/task';
import type { Document } from '../interaction/ports/documents';
import type { Files } from '../interaction/ports/files';
import { attempt } from './notes';

export interface Identity {
  /** Its URI with no links in it, spelled as the disk spells it. */
  real: string;
  /** See `FileStat`. It tells hard links too, but a file that is written anew gets another. */
  id?: string;
}

/** A file that is not there is known by its URI. */
export function* identityOf(files: Files, uri: string): Task<Identity> {
  const real = yield* attempt(files.realUri(uri));
  // Where a file system tells of no links it has no ids either, and each question is a trip to the window.
  const id = real && uri.startsWith('file:') ? (yield* attempt(files.stat(uri)))?.id : undefined;
  return { real: real ?? uri, id };
}

function isSameFile(a: Identity, b: Identity): boolean {
  return a.real === b.real || (a.id !== undefined && a.id === b.id);
}

/** Things that each stand for a file, to be found by any path to it. */
export class ByFile<T extends { uri: string }> {
  /** By real URIs and by ids, as they were when the things were added. */
  private readonly byKey = new Map<string, T[]>();

  constructor(private readonly files: Files) {}

  *add(thing: T, known?: Identity): Task {
    const { real, id } = known ?? (yield* identityOf(this.files, thing.uri));
    for (const key of id ? [real, id] : [real]) if (!this.byKey.get(key)?.push(thing)) this.byKey.set(key, [thing]);
  }

  *find(uri: string, known?: Identity): Task<T[]> {
    if (this.byKey.size === 0) return [];
    const wanted = known ?? (yield* identityOf(this.files, uri));
    const found: T[] = [];
    for (const thing of new Set([wanted.real, wanted.id ?? ''].flatMap((key) => this.byKey.get(key) ?? []))) {
      // A link can be changed, and the id of a file that has been written anew is given to another.
      if (thing.uri === uri || isSameFile(yield* identityOf(this.files, thing.uri), wanted)) found.push(thing);
    }
    return found;
  }
}

const ofDocuments = new WeakMap<Document, Identity>();

/** As it was when it was first asked for. */
export function* identityOfDocument(files: Files, document: Document): Task<Identity> {
  if (!ofDocuments.has(document)) ofDocuments.set(document, yield* identityOf(files, document.uri));
  return ofDocuments.get(document)!;
}

/** The first of `documents` that was opened by any path to the file at `uri`. */
export function* documentOfFile(files: Files, uri: string, documents: readonly Document[]): Task<Document | undefined> {
  const own = documents.find((document) => document.uri === uri);
  const local = documents.filter((document) => document.uri.startsWith('file:'));
  if (own || local.length === 0 || !uri.startsWith('file:')) return own;
  const wanted = yield* identityOf(files, uri);
  const alike = new ByFile<Document>(files);
  for (const document of local) {
    const identity = ofDocuments.get(document) ?? (yield* identityOfDocument(files, document));
    if (isSameFile(identity, wanted)) yield* alike.add(document, identity);
  }
  return (yield* alike.find(uri, wanted))[0];
}
