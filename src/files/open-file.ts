// Making a document of a project's file, for a command or for the rows of a list.
import { EmacsError } from '../base/errors';
import type { Task } from '../base/task';
import type { Ports } from '../interaction/ports';
import type { Document } from '../interaction/ports/documents';
import { FileError } from '../interaction/ports/files';
import { INVALID } from './encodings/encodings';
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
