import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Document, Documents } from '../../interaction/documents';
import type { Origin } from './section';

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
    *open(): Task<Document> {
      try {
        const open = untitled ? untitled.deref() : yield* documents.open(uri);
        if (open && !open.isClosed) return open;
      } catch {
        // The file is gone too.
      }
      throw userError(`${name} has been closed`);
    },
  };
}
