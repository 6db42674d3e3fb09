import { userError } from '../base/errors';
import type { Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import type { Ports } from '../interaction/ports';
import type { Document, Documents } from '../interaction/ports/documents';
import { currentText } from '../files/current-text';
import { bufferOf, type ProjectFile, projectFiles } from '../files/file-modes';
import { aboutFile, LeftAlone } from '../files/notes';
import { openFile } from '../files/open-file';
import { checkEdit, type DocumentState, examine } from '../files/writing/checks';
import type { Origin, StoredOrigin } from './rows/section';

export function documentOf(documents: Documents, buffer: Buffer): Document {
  const document = documents.holding(buffer);
  if (!document) throw userError(`${buffer.name} is not an open document`);
  return document;
}

/** The origin of rows from an open document. A file that is closed is opened again. Any other is gone for good. */
export function originOf(documents: Documents, buffer: Buffer, name = buffer.name): Origin {
  const document = documentOf(documents, buffer);
  const { uri } = document;
  // The next untitled document can have the same URI.
  const untitled = document.isUntitled ? new WeakRef(document) : undefined;
  return {
    uri,
    name,
    syntax: { language: buffer.language, syntaxTable: buffer.syntaxTable },
    *open(): Task<Document> {
      try {
        const open = untitled ? untitled.deref() : yield* documents.open(uri);
        if (open && !open.isClosed) return open;
      } catch {
        // The file is gone too.
      }
      throw userError(`${name} has been closed`);
    },
    *read(): Task<Buffer> {
      return (yield* this.open()).buffer;
    },
    toJSON: () => ({ uri, name }),
  };
}

export function originOfFile(ports: Ports, file: ProjectFile): Required<Origin> {
  const states = new WeakMap<Document, Omit<DocumentState, 'contents'>>();
  return {
    uri: file.uri,
    name: file.name,
    syntax: file.mode,
    open: () => openFile(ports, file),
    *read() {
      const current = yield* aboutFile(file, currentText(ports, file));
      if (!current) throw new LeftAlone(file, 'it is not text');
      return current.document?.buffer ?? bufferOf(file, current.text);
    },
    toJSON: () => ({ uri: file.uri, name: file.name }),
    *check(document, text) {
      const { encoding, doubt, harm } =
        (document.isDirty && states.get(document)) || (yield* examine(ports, file, document));
      if (harm) throw new LeftAlone(file, harm);
      // A list gives whole lines, and does not tell which part of one is edited.
      checkEdit(file, { encoding, doubt }, document.buffer, { start: 0, end: 0, text });
      states.set(document, { encoding, doubt });
    },
  };
}

/** For origins that may have been stored and read back. */
export function liveOrigins(ports: Ports, origins: readonly (Origin | StoredOrigin)[]): Origin[] {
  const isLive = (origin: StoredOrigin): origin is Origin => 'open' in origin;
  return origins.every(isLive) ? [...origins] : projectFiles(ports, origins).map((file) => originOfFile(ports, file));
}
