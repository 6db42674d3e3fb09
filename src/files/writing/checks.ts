// When a file is left alone: a replacement must change the bytes of its match, and no others.
import { sameBytes } from '../../base/bytes';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Edit } from '../../engine/buffer/span';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import type { Detected } from '../encodings/detect-encoding';
import { BYTE_ORDER_MARKS, encode, INVALID, missingCharacter } from '../encodings/encodings';
import type { ProjectFile } from '../file-modes';
import { searchPathAt } from '../finding/file-set';
import { type Excludes, globTest, plainGlobs } from '../finding/globs';
import { attempt, LeftAlone } from '../notes';
import { decodeFile, type FileText, readFile } from '../read-file';
import { pathOf } from '../uris';

export const CHANGED = 'it has changed since the search';

const NOT_ASCII = /[^\0-\x7f]/;

/** How a document stands to its file. */
export interface DocumentState extends Detected {
  /** The file, read in the document's encoding. Undefined if there is none. */
  contents?: FileText;
  /** What saving the document would do to bytes that nobody has edited. */
  harm?: string;
}

/** VS Code would let an extension edit most read-only files. */
export function* checkWritable(ports: Ports, file: ProjectFile): Task {
  const { project, files } = ports;
  if (file.sameAs) throw new LeftAlone(file, `it is the same file as ${file.sameAs}`);
  if (file.isCell) return;
  const { root, path } = searchPathAt(ports, file.uri, 'file');
  const isNamedBy = (setting: string): boolean =>
    plainGlobs(project.editorSetting<Excludes>(setting, {}, root), project.machine)
      .map((glob) => globTest(glob, project.machine))
      .some((test) => test(path) || test(pathOf(file.uri).slice(1)));
  const isMarked = isNamedBy('files.readonlyInclude') && !isNamedBy('files.readonlyExclude');
  if (isMarked || (yield* attempt(files.stat(file.uri)))?.isReadOnly) throw new LeftAlone(file, 'it is read-only');
}

/** Throws `LeftAlone` if the document is not to be edited in any way. */
export function* examine(ports: Ports, file: ProjectFile, document: Document): Task<DocumentState> {
  const { encoding, isDirty } = document;
  yield* checkWritable(ports, file);
  if (yield* document.isReadOnly()) throw new LeftAlone(file, 'it is read-only');
  if (file.isCell || document.isUntitled) return { encoding: 'utf8' };
  const reading = readFile(ports.files, file);
  const found = yield* isDirty ? attempt(reading) : reading;
  // A document in another encoding than we would take has it from the user, who knows better.
  const contents = found && (found.encoding === encoding ? found : decodeFile(found.bytes, { encoding }));
  // This brings the buffer up to date.
  yield* ports.documents.open(document.uri);
  const state = { encoding, doubt: contents?.doubt, contents };
  // What saving does to a document that the user has edited is the user's own affair.
  if (isDirty || document.isDirty) return state;
  if (contents?.text !== document.buffer.text()) throw new LeftAlone(file, CHANGED);
  return { ...state, harm: harmOfSaving(document, contents) };
}

function harmOfSaving({ encoding, hasCrlf }: Document, { bytes, start, raw, text }: FileText): string | undefined {
  if (raw !== (hasCrlf ? text.replaceAll('\n', '\r\n') : text)) {
    return 'its line ends are mixed or bare CRs, and saving would change them';
  }
  if (start === 0 && encoding in BYTE_ORDER_MARKS) return 'saving would give it a byte order mark';
  if (sameBytes(encode(raw, encoding), bytes.subarray(start))) return undefined;
  return raw.includes(INVALID)
    ? `it is not valid ${encoding}, and saving would change the invalid bytes`
    : `saving it as ${encoding} would change other bytes`;
}

export function checkText(file: ProjectFile, { encoding }: Detected, text: string): void {
  const missing = missingCharacter(text, encoding);
  if (missing) throw new LeftAlone(file, `its encoding, ${encoding}, has no ${missing}`);
}

/** Where the encoding is in doubt, only an edit that is the same in all that it could be is made. */
export function checkEdit(file: ProjectFile, detected: Detected, buffer: Buffer, { start, end, text }: Edit): void {
  const { doubt, encoding } = detected;
  if (doubt === 'everything') throw new LeftAlone(file, `it is not valid ${encoding}`);
  const from = doubt === 'boundaries' ? Math.max(0, start - 1) : start;
  if (doubt && NOT_ASCII.test(buffer.substring(from, end) + text)) {
    throw new LeftAlone(file, 'its encoding is not certain; set files.encoding, or replace in that file by itself');
  }
  checkText(file, detected, text);
}
