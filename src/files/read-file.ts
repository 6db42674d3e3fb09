// Reading a project's file as text, without making a document of it.
import type { Task } from '../base/task';
import type { Files } from '../interaction/ports/files';
import { type Detected, detectEncoding } from './encodings/detect-encoding';
import { BYTE_ORDER_MARKS, decode, INVALID, isKnownEncoding, isUtf8 } from './encodings/encodings';
import type { FileMode, ProjectFile } from './file-modes';
import { LeftAlone } from './notes';

export interface FileText extends Detected {
  bytes: Uint8Array;
  /** Where the text starts, after any byte order mark. */
  start: number;
  /** With its own line ends. */
  raw: string;
  /** With LF line ends, as a buffer has it. */
  text: string;
  /** Its encoding is not the one that the user's settings give. */
  isDetected?: boolean;
}

/** VS Code hands no longer document to an extension. */
const LONGEST_FILE = 50 * 2 ** 20;
/** A file longer than this is not read whole just to find that it is binary. */
const LARGE_FILE = 2 ** 20;
const SNIFFED = 8000;
const BINARY_NAME =
  /\.(7z|a|avi|bin|bz2|class|db|dll|dmg|dylib|exe|flac|gif|gz|ico|iso|jar|jpe?g|mkv|mov|mp[34]|o|ogg|otf|pack|parquet|pdf|png|pyc|rar|safetensors|so|sqlite3?|tar|tgz|tiff?|ttf|vsix|wasm|wav|webm|webp|woff2?|xz|zip|zst)$/i;

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

function markedEncoding(bytes: Uint8Array): string | undefined {
  return Object.keys(BYTE_ORDER_MARKS).find((name) => BYTE_ORDER_MARKS[name].every((byte, at) => bytes[at] === byte));
}

/** With no mark, VS Code takes a file for UTF-16 if every other byte is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeroAt = bytes[0] === 0 ? 0 : 1;
  const alternates = bytes.subarray(0, 512).every((byte, index) => (byte === 0) === (index % 2 === zeroAt));
  return bytes.length > 1 && alternates ? ['utf16be', 'utf16le'][zeroAt] : undefined;
}

function isBinary(bytes: Uint8Array, { encoding }: FileMode): boolean {
  const isUtf16 = (markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? encoding).startsWith('utf16');
  return !isUtf16 && bytes.subarray(0, SNIFFED).includes(0);
}

/** A file can hold the character that stands for invalid bytes. */
function isValid(bytes: Uint8Array, raw: string, encoding: string): boolean {
  try {
    return !raw.includes(INVALID) || (isUtf8(encoding) && strictUtf8.decode(bytes) !== undefined);
  } catch {
    return false;
  }
}

export function decodeFile(bytes: Uint8Array, detected: Detected): FileText {
  const marked = markedEncoding(bytes);
  const start = marked === detected.encoding ? BYTE_ORDER_MARKS[marked].length : 0;
  const raw = decode(bytes.subarray(start), detected.encoding);
  // A document takes a bare CR for a line end too.
  return { ...detected, bytes, start, raw, text: raw.includes('\r') ? raw.replace(/\r\n?/g, '\n') : raw };
}

export function textOf(bytes: Uint8Array, { encoding, settings }: FileMode): FileText {
  const told = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  const isOwn = !isUtf8(encoding) && isKnownEncoding(encoding);
  const usual = decodeFile(bytes, { encoding: told ?? (isOwn ? encoding : 'utf8') });
  if (told || isValid(bytes, usual.raw, usual.encoding)) return usual;
  const fallback = settings['project-fallback-encoding'];
  if (!fallback) return { ...usual, doubt: 'everything' };
  const detected = detectEncoding(bytes, isOwn ? encoding : fallback);
  return { ...decodeFile(bytes, detected), isDetected: detected.encoding !== usual.encoding };
}

/** Gives nothing for a binary file. With `encoding`, none is detected. */
export function* readFile(files: Files, file: ProjectFile, encoding?: string): Task<FileText | undefined> {
  const { uri, name } = file;
  const mode = encoding ? { ...file.mode, encoding } : file.mode;
  const { kind, size } = yield* files.stat(uri);
  if (kind !== 'file') return undefined;
  if (size > LARGE_FILE) {
    const start = yield* files.readStart(uri, SNIFFED);
    if (start ? isBinary(start, mode) : BINARY_NAME.test(name)) return undefined;
    if (size > LONGEST_FILE) throw new LeftAlone(file, 'it is over 50 MB');
  }
  const bytes = yield* files.read(uri);
  if (isBinary(bytes, mode)) return undefined;
  return encoding ? decodeFile(bytes, { encoding }) : textOf(bytes, mode);
}
