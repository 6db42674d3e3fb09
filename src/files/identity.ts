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

/** Equal for two paths to one file, as long as that is not written meanwhile. */
export function keyOfFile({ real, id }: Identity): string {
  return id ?? real;
}

export function* isSameFile(files: Files, uri: string, identity: Identity): Task<boolean> {
  return keyOfFile(yield* identityOf(files, uri)) === keyOfFile(identity);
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
  const local = uri.startsWith('file:') ? documents.filter((document) => document.uri.startsWith('file:')) : [];
  if (own || local.length === 0) return own;
  const wanted = yield* identityOf(files, uri);
  for (const document of local) {
    const { real, id } = yield* identityOfDocument(files, document);
    if (real !== wanted.real && (!id || id !== wanted.id)) continue;
    // A link can be changed, and the id of a file that is gone is given to another.
    ofDocuments.delete(document);
    if (keyOfFile(yield* identityOfDocument(files, document)) === keyOfFile(wanted)) return document;
  }
  return undefined;
}
