// Making a document of a project's file, for a command or for the rows of a list.
import { EmacsError } from '../base/errors';
import type { Task } from '../base/task';
import type { Ports } from '../interaction/ports';
import type { Document } from '../interaction/ports/documents';
import { FileError } from '../interaction/ports/files';
import { unsavedDocument } from './current-text';
import { INVALID } from './encodings/encodings';
import type { ProjectFile } from './file-modes';
import { LeftAlone, noteFor } from './notes';
import { readFile } from './read-file';

/** The one with its unsaved text, or else one in the encoding that it was searched in. Throws `LeftAlone` if it cannot. */
export function* openFile(ports: Ports, file: ProjectFile, encoding?: string): Task<Document> {
  const { documents, files } = ports;
  try {
    const unsaved = yield* unsavedDocument(ports, file);
    if (unsaved) return yield* documents.open(unsaved.uri);
    if (file.isDocumentOnly) throw new LeftAlone(file, 'it has been closed');
    if (encoding) return yield* documents.open(file.uri, encoding);
    const isRight = documents.find(file.uri)?.buffer.text().includes(INVALID) === false;
    const contents = isRight ? undefined : yield* readFile(files, file);
    return yield* documents.open(file.uri, contents?.isDetected ? contents.encoding : undefined);
  } catch (error) {
    if (error instanceof EmacsError) throw error;
    throw new LeftAlone(
      file,
      error instanceof FileError ? noteFor(file, error).reason : 'the editor cannot open it as text',
    );
  }
}
