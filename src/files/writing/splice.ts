// Turns edits of a file's text into edits of its bytes, so that line ends and invalid bytes elsewhere stay as they are.
import { spend, type Task } from '../../base/task';
import { applyEdits, type Edit, editBetween, type Span } from '../../engine/buffer/span';
import { decode, encode, INVALID, isUtf8, NOT_ASCII } from '../encodings/encodings';
import type { FileText } from '../read-file';

export interface ByteEdit extends Span {
  bytes: Uint8Array;
}

const LINE_END = /\r\n?|\n/g;
/** One invalid character stands for at most this many bytes. */
const LONGEST_INVALID = 3;

/** `edits` are in order and apart. */
function* applyByteEdits(bytes: Uint8Array, edits: readonly ByteEdit[]): Task<Uint8Array> {
  const growth = edits.reduce((sum, edit) => sum + edit.bytes.length - (edit.end - edit.start), 0);
  const result = new Uint8Array(bytes.length + growth);
  let [from, to] = [0, 0];
  for (const edit of edits) {
    result.set(bytes.subarray(from, edit.start), to);
    result.set(edit.bytes, (to += edit.start - from));
    [from, to] = [edit.end, to + edit.bytes.length];
    if (spend(20)) yield;
  }
  result.set(bytes.subarray(from), to);
  return result;
}

/** Undefined if the bytes would not read as the edited text, as when an edit moves invalid bytes. */
export function* splice(
  file: FileText,
  edits: readonly Edit[],
): Task<{ edits: ByteEdit[]; bytes: Uint8Array } | undefined> {
  const { raw, encoding, start } = file;
  const withOwnLineEnds = lineEndKeeper(raw);
  const byteOffset = byteOffsets(file);
  // Most edits of a replace have one of a few texts.
  const encoded = new Map<string, Uint8Array>();
  const [rawEdits, byteEdits]: [Edit[], ByteEdit[]] = [[], []];
  for (const edit of edits) {
    const rawEdit = withOwnLineEnds(edit);
    const { text } = rawEdit;
    if (text.includes(INVALID) && raw.slice(rawEdit.start, rawEdit.end).includes(INVALID)) return undefined;
    if (!encoded.has(text)) encoded.set(text, encode(text, encoding));
    rawEdits.push(rawEdit);
    byteEdits.push({ start: byteOffset(rawEdit.start), end: byteOffset(rawEdit.end), bytes: encoded.get(text)! });
    if (spend(100)) yield;
  }
  if (byteOffset(raw.length) > file.bytes.length) return undefined;
  const bytes = yield* applyByteEdits(file.bytes, byteEdits);
  const isRight = decode(bytes.subarray(start), encoding) === applyEdits(raw, rawEdits);
  return isRight ? { edits: byteEdits, bytes } : undefined;
}

/** Gives each of ascending edits as it is in the text with its own line ends, cut down to what it changes. */
function lineEndKeeper(raw: string): (edit: Edit) => Edit {
  let [shift, crlf] = [0, raw.indexOf('\r\n')];
  const rawOffset = (offset: number): number => {
    for (; crlf >= 0 && crlf < offset + shift; shift++) crlf = raw.indexOf('\r\n', crlf + 2);
    return offset + shift;
  };
  const lineEndAt = lineEnds(raw);
  return (edit) => {
    const [start, end] = [rawOffset(edit.start), rawOffset(edit.end)];
    const old = raw.slice(start, end);
    // The new text's line ends are those that it replaces, and any more are like that of its line.
    const replaced = old.match(LINE_END) ?? [];
    let used = 0;
    const least = editBetween(
      old,
      edit.text.replaceAll('\n', () => replaced[used++] ?? lineEndAt(end)),
    );
    return { start: start + least.start, end: start + least.end, text: least.text };
  };
}

/** Gives the line end of the line at each of ascending offsets. The last line has that of the one before it. */
function lineEnds(raw: string): (offset: number) => string {
  const all = raw.matchAll(LINE_END);
  let last = { index: -1, text: '\n' };
  return (offset) => {
    for (let next; last.index < offset && (next = all.next().value);) last = { index: next.index, text: next[0] };
    return last.text;
  };
}

/** Gives the offset in the bytes for each of ascending offsets in the raw text. */
function byteOffsets({ raw, bytes, start, encoding }: FileText): (offset: number) => number {
  let [at, byte] = [0, start];
  const invalidLength = (): number => {
    let length = LONGEST_INVALID;
    const isOne = (): boolean =>
      byte + length <= bytes.length && decode(bytes.subarray(byte, byte + length), encoding) === INVALID;
    while (length > 1 && !isOne()) length--;
    return length;
  };
  return (offset) => {
    const text = raw.slice(at, offset);
    at = offset;
    if (isUtf8(encoding) && !NOT_ASCII.test(text)) return (byte += text.length);
    for (const [index, valid] of (encoding.startsWith('utf16') ? [text] : text.split(INVALID)).entries()) {
      if (index > 0) byte += invalidLength();
      byte += encode(valid, encoding).length;
    }
    return byte;
  };
}
