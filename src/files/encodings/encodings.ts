// Between bytes and text, by VS Code's names for encodings. A byte order mark is the caller's affair.
const libraries = (): typeof import('./encoding-libraries') => require('./encoding-libraries');

/** What decoding gives for bytes that are invalid. */
export const INVALID = '\ufffd';

export const NOT_ASCII = /[^\0-\x7f]/;

/** The marks that a document in these encodings is saved with. */
export const BYTE_ORDER_MARKS: Readonly<Record<string, readonly number[]>> = {
  utf8bom: [0xef, 0xbb, 0xbf],
  utf16le: [0xff, 0xfe],
  utf16be: [0xfe, 0xff],
};

const utf8Decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const utf8Encoder = new TextEncoder();

export function isUtf8(encoding: string): boolean {
  return encoding.startsWith('utf8');
}

export function isKnownEncoding(encoding: string): boolean {
  return isUtf8(encoding) || libraries().iconv.encodingExists(encoding);
}

export function decode(bytes: Uint8Array, encoding: string): string {
  return isUtf8(encoding) ? utf8Decoder.decode(bytes) : libraries().iconv.decode(bytes, encoding, { stripBOM: false });
}

export function encode(text: string, encoding: string): Uint8Array {
  return isUtf8(encoding) ? utf8Encoder.encode(text) : libraries().iconv.encode(text, encoding, { addBOM: false });
}

/** The first character of `text` that the encoding does not have. */
export function missingCharacter(text: string, encoding: string): string | undefined {
  const characters = encoding.startsWith('utf') ? [] : [...new Set(text.match(/[^\0-\x7f]/gu))];
  return characters.find(
    (character) => character === INVALID || decode(encode(character, encoding), encoding) !== character,
  );
}

/** The likeliest first, each with a confidence from 0 to 100. */
export function guessEncodings(bytes: Uint8Array): { name: string; confidence: number }[] {
  return libraries().chardet.analyse(bytes);
}
