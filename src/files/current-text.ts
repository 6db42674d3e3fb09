// Where a file's text is now. Unsaved text counts before the disk. A saved document does not: the editor keeps one for
// minutes after its tab is closed, and does not read it again where no watcher looks.
import type { Task } from '../base/task';
import type { Ports } from '../interaction/ports';
import type { Document } from '../interaction/ports/documents';
import { isUtf8 } from './encodings/encodings';
import type { ProjectFile } from './file-modes';
import { documentOfFile } from './identity';
import { LeftAlone } from './notes';
import { type FileText, readFile } from './read-file';

export interface CurrentText {
  /** It is its own version: edits name the text that they were made for. */
  text: string;
  /** The file, unless the text is unsaved or has none. */
  contents?: FileText;
  /** The open document that has this very text. */
  document?: Document;
}

export function unsavedDocuments({ documents }: Ports): Document[] {
  return documents.all().filter(({ isDirty }) => isDirty);
}

/** The document whose text is not on disk, by whichever path it was opened. */
export function* unsavedDocument(
  ports: Ports,
  file: Pick<ProjectFile, 'uri' | 'isDocumentOnly'>,
): Task<Document | undefined> {
  return file.isDocumentOnly
    ? ports.documents.find(file.uri)
    : yield* documentOfFile(ports.files, file.uri, unsavedDocuments(ports));
}

/** A command's buffers wait for it before they follow their documents. This has one follow now. */
export function* textOfDocument({ documents }: Ports, document: Document): Task<string> {
  if (!document.isClosed) yield* documents.open(document.uri);
  return document.buffer.text();
}

/** Undefined for a binary file. Without `encoding`, the file is read in the user's or in the one that it seems to be in. */
export function* currentText(ports: Ports, file: ProjectFile, encoding?: string): Task<CurrentText | undefined> {
  const unsaved = yield* unsavedDocument(ports, file);
  if (unsaved) return { text: yield* textOfDocument(ports, unsaved), document: unsaved };
  if (file.isDocumentOnly) throw new LeftAlone(file, 'it has been closed');
  const found = yield* readFile(ports.files, file, encoding);
  const alike = ports.documents.find(file.uri);
  // Even on Windows and macOS, some drives have files whose names differ only in case.
  const document = alike && (yield* documentOfFile(ports.files, file.uri, [alike]));
  if (!document) return found && { text: found.text, contents: found };
  const text = yield* textOfDocument(ports, document);
  if (document.isDirty) return { text, document };
  const contents = yield* inEncodingOf(ports, file, document, found);
  if (contents?.text === text) return { text, contents, document };
  return found && { text: found.text, contents: found };
}

/** A document in another encoding than we would take has it from the user, unless the editor has just assumed UTF-8. */
function* inEncodingOf(
  { files }: Ports,
  file: ProjectFile,
  { encoding }: Document,
  found: FileText | undefined,
): Task<FileText | undefined> {
  const isOurs = found && (found.encoding === encoding || (found.isDetected && isUtf8(encoding)));
  return isOurs ? found : yield* readFile(files, file, encoding);
}
