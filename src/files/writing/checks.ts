// When a file is left alone: a replacement must change the bytes of its match, and no others.
import { sameBytes } from '../../base/bytes';
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Edit } from '../../engine/buffer/span';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { currentText } from '../current-text';
import type { Detected, Doubt } from '../encodings/detect-encoding';
import { BYTE_ORDER_MARKS, encode, INVALID, missingCharacter, NOT_ASCII } from '../encodings/encodings';
import type { ProjectFile } from '../file-modes';
import { searchPathAt } from '../finding/file-set';
import { type Excludes, globTest, plainGlobs } from '../finding/globs';
import { aboutFile, attempt, LeftAlone } from '../notes';
import { type FileText, readFile } from '../read-file';
import { pathOf } from '../uris';

export const CHANGED = 'it has changed since the search';
export const OUT_OF_DATE = 'it has changed on disk, and the editor still has its old text';

const POLL_MILLISECONDS = 50;
const MOST_POLLS = 20;

/** How a document stands to its file. */
export interface DocumentState extends Detected {
  /** The file, unless the document is unsaved or has none. */
  contents?: FileText;
  /** What saving the document would do to bytes that nobody has edited. */
  harm?: string;
}

/** VS Code would let an extension edit most read-only files. */
export function* checkWritable(ports: Ports, file: ProjectFile): Task {
  const { project, files } = ports;
  if (file.sameAs) throw new LeftAlone(file, `it is the same file as ${file.sameAs}`);
  if (file.isDocumentOnly) return;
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
  const { encoding } = document;
  yield* checkWritable(ports, file);
  if (yield* document.isReadOnly()) throw new LeftAlone(file, 'it is read-only');
  if (file.isDocumentOnly) return { encoding: 'utf8' };
  for (let polls = 0; ; polls++) {
    const current = document.isDirty ? undefined : yield* aboutFile(file, currentText(ports, file));
    // What saving does to a document that the user has edited is the user's own affair.
    if (document.isDirty) return { encoding, doubt: yield* doubtAbout(ports, file, document) };
    const contents = current?.document === document && current.contents;
    if (contents) return { encoding, doubt: contents.doubt, contents, harm: harmOfSaving(document, contents) };
    if (!current?.contents) throw new LeftAlone(file, CHANGED);
    // The editor reads a file with a tab again when it hears of the change, which takes a moment.
    if (!document.hasTab || polls === MOST_POLLS) throw new LeftAlone(file, OUT_OF_DATE);
    yield* ports.background.sleep(POLL_MILLISECONDS);
  }
}

function* doubtAbout({ files }: Ports, file: ProjectFile, document: Document): Task<Doubt | undefined> {
  const found = yield* attempt(readFile(files, file));
  return found?.encoding === document.encoding ? found.doubt : undefined;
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

export function* checkEdits(file: ProjectFile, detected: Detected, buffer: Buffer, edits: readonly Edit[]): Task {
  if (!detected.doubt && detected.encoding.startsWith('utf')) return;
  for (const edit of edits) {
    checkEdit(file, detected, buffer, edit);
    if (spend(50)) yield;
  }
}
