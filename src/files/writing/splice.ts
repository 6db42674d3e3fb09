// Turns edits of a file's text into edits of its bytes, so that line ends and invalid bytes elsewhere stay as they are.
import { applyEdits, type Edit, editBetween, type Span } from '../../engine/buffer/span';
import { decode, encode, INVALID } from '../encodings/encodings';
import type { FileText } from '../read-file';

export interface ByteEdit extends Span {
  bytes: Uint8Array;
}

const LINE_END = /\r\n?|\n/g;
/** One invalid character stands for at most this many bytes. */
const LONGEST_INVALID = 3;

/** `edits` are in order and apart. */
export function applyByteEdits(bytes: Uint8Array, edits: readonly ByteEdit[]): Uint8Array {
  const growth = edits.reduce((sum, edit) => sum + edit.bytes.length - (edit.end - edit.start), 0);
  const result = new Uint8Array(bytes.length + growth);
  let [from, to] = [0, 0];
  for (const edit of edits) {
    result.set(bytes.subarray(from, edit.start), to);
    result.set(edit.bytes, (to += edit.start - from));
    [from, to] = [edit.end, to + edit.bytes.length];
  }
  result.set(bytes.subarray(from), to);
  return result;
}

/** Undefined if the bytes would not read as the edited text, as when an edit moves invalid bytes. */
export function splice(file: FileText, edits: readonly Edit[]): { edits: ByteEdit[]; bytes: Uint8Array } | undefined {
  const { raw, encoding, start } = file;
  const rawEdits = withOwnLineEnds(raw, edits);
  if (rawEdits.some((edit) => edit.text.includes(INVALID) && raw.slice(edit.start, edit.end).includes(INVALID)))
    return undefined;
  const byteOffset = byteOffsets(file);
  const byteEdits = rawEdits.map((edit) => ({
    start: byteOffset(edit.start),
    end: byteOffset(edit.end),
    bytes: encode(edit.text, encoding),
  }));
  if (byteOffset(raw.length) > file.bytes.length) return undefined;
  const bytes = applyByteEdits(file.bytes, byteEdits);
  return decode(bytes.subarray(start), encoding) === applyEdits(raw, rawEdits)
    ? { edits: byteEdits, bytes }
    : undefined;
}

/** The same edits in the text with its own line ends, each cut down to what it changes. */
function withOwnLineEnds(raw: string, edits: readonly Edit[]): Edit[] {
  let [shift, crlf] = [0, raw.indexOf('\r\n')];
  const rawOffset = (offset: number): number => {
    for (; crlf >= 0 && crlf < offset + shift; shift++) crlf = raw.indexOf('\r\n', crlf + 2);
    return offset + shift;
  };
  const lineEndAt = lineEnds(raw);
  return edits.map((edit) => {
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
  });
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
    for (const [index, valid] of (encoding.startsWith('utf16') ? [text] : text.split(INVALID)).entries()) {
      if (index > 0) byte += invalidLength();
      byte += encode(valid, encoding).length;
    }
    at = offset;
    return byte;
  };
}
