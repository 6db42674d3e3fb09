// Encoding a string gives bytes, which Emacs keeps apart from the characters with the same numbers. Here a byte above
// 127 is a lone surrogate, U+DC80 to U+DCFF, as with Python's `surrogateescape`. No document ever gets one.
import { error } from './signals';

const OFFSET = 0xdc00;
export const RAW_BYTES = /[\udc80-\udcff]+/gu;

export function hasRawBytes(text: string): boolean {
  return /[\udc80-\udcff]/u.test(text);
}

/** The code point that stands for a byte. */
export function rawByte(byte: number): number {
  return byte < 0x80 ? byte : OFFSET + byte;
}

/** The number that Lisp sees for a code point of a string. */
export function codeOf(codePoint: number): number {
  return codePoint >= rawByte(0x80) && codePoint <= rawByte(0xff) ? codePoint - OFFSET : codePoint;
}

export function fromBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(rawByte(byte))).join('');
}

/** The bytes of a string that has only ASCII and raw bytes. */
export function toBytes(unibyte: string): Uint8Array {
  return Uint8Array.from(unibyte, (character) => codeOf(character.charCodeAt(0)));
}

export function encodeUtf8(text: string): string {
  return text.replace(/[^\0-\x7f\udc80-\udcff]+/gu, (run) => fromBytes(new TextEncoder().encode(run)));
}

const UTF8_SEQUENCE =
  /[\udcc2-\udcdf][\udc80-\udcbf]|[\udce0-\udcef][\udc80-\udcbf]{2}|[\udcf0-\udcf4][\udc80-\udcbf]{3}/gu;

/** Bytes that are not UTF-8 stay as they are. */
export function decodeUtf8(text: string): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  return text.replace(UTF8_SEQUENCE, (sequence) => {
    const character = decoder.decode(toBytes(sequence));
    return encodeUtf8(character) === sequence ? character : sequence;
  });
}

/** Text that a document can hold. Raw bytes become what Emacs would find in the file after saving them. */
export function withoutRawBytes(text: string): string {
  if (!hasRawBytes(text)) return text;
  const decoded = decodeUtf8(text);
  if (hasRawBytes(decoded)) throw error('A document cannot hold bytes that are not UTF-8: use decode-coding-string');
  return decoded;
}
