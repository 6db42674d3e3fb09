// Making a document of a project's file, for a command or for the rows of a list.
import { EmacsError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Document } from '../../interaction/documents';
import { FileError } from '../../interaction/files';
import type { Ports } from '../../interaction/ports';
import type { Origin } from '../occur/section';
import { checkEdit, type DocumentState, examine } from './checks';
import { INVALID } from './encodings';
import type { ProjectFile } from './file-modes';
import { LeftAlone, reasonFor } from './notes';
import { readFile } from './read-file';

/** In the encoding that it was searched in. Throws `LeftAlone` if it cannot. */
export function* openFile({ documents, files }: Ports, file: ProjectFile): Task<Document> {
  const open = documents.find(file.uri);
  try {
    const isRight = file.isCell || (open && (open.isDirty || !open.buffer.text().includes(INVALID)));
    const contents = isRight ? undefined : yield* readFile(files, file);
    return yield* documents.open(file.uri, contents?.isDetected ? contents.encoding : undefined);
  } catch (error) {
    if (error instanceof EmacsError) throw error;
    throw new LeftAlone(file, error instanceof FileError ? reasonFor(error) : 'the editor cannot open it as text');
  }
}

export function originOf(ports: Ports, file: ProjectFile): Required<Origin> {
  const states = new WeakMap<Document, Omit<DocumentState, 'contents'>>();
  return {
    uri: file.uri,
    name: file.name,
    open: () => openFile(ports, file),
    *check(document, text) {
      const { encoding, doubt, harm } = states.get(document) ?? (yield* examine(ports, file, document));
      if (harm) throw new LeftAlone(file, harm);
      // A list gives whole lines, and does not tell which part of one is edited.
      checkEdit(file, { encoding, doubt }, document.buffer, { start: 0, end: 0, text });
      states.set(document, { encoding, doubt });
    },
  };
}
