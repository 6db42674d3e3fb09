// What a file's bytes say about it.

const SNIFFED = 8000;
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** With no mark, VS Code takes a file for UTF-16 if every other byte is zero. */
function isUtf16(bytes: Uint8Array): boolean {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff)) return true;
  const zeroAt = bytes[0] === 0 ? 0 : 1;
  return bytes.length > 1 && bytes.subarray(0, 512).every((byte, index) => (byte === 0) === (index % 2 === zeroAt));
}

export function kindOf(bytes: Uint8Array): 'binary' | 'utf-16' | 'text' {
  return isUtf16(bytes) ? 'utf-16' : bytes.subarray(0, SNIFFED).includes(0) ? 'binary' : 'text';
}

/** Without its byte order mark. Undefined if the bytes are not UTF-8. */
export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Whether decoding went wrong wherever it left ASCII. Then the file is in another encoding, and not just damaged. */
export function isMisread(text: string): boolean {
  return text.includes('\ufffd') && !/[\u0080-\ufffc]/.test(text);
}

/** As a document has them. */
export function withLf(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** A document has one kind of line end, LF or CRLF, and saving it writes that one throughout. */
export function hasOtherLineEnds(text: string): boolean {
  return /\r(?!\n)/.test(text) || (text.includes('\r') && /(?<!\r)\n/.test(text));
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
