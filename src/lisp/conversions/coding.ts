// Between characters and bytes.
import { decodeUtf8, encodeUtf8, RAW_BYTES, rawByte, toBytes } from '../data/raw-bytes';
import { error, notSupported, outOfRange } from '../data/signals';
import { type Eval, Str } from '../data/values';
import { defun } from '../eval/define';
import { any, maybe, natural, type Parameter, rest, string, symbol, unsupported } from '../eval/parameters';
import { convertInPieces } from '../text/pieces';

export interface Coding {
  encode(text: string): Eval<string>;
  decode(bytes: string): Eval<string>;
}

/** No piece may end inside the bytes of a character. */
function beforeFirstByte(bytes: string, offset: number): number {
  return offset + /^[\udc80-\udcbf]{0,3}/.exec(bytes.slice(offset, offset + 3))![0].length;
}

export const UTF8: Coding = {
  encode: (text) => convertInPieces(text, encodeUtf8),
  decode: (bytes) => convertInPieces(bytes, decodeUtf8, beforeFirstByte),
};

/** Emacs writes a space for a character that Latin-1 lacks. */
const toLatin1 = (character: string): string =>
  character > '\xff' ? ' ' : String.fromCharCode(rawByte(character.charCodeAt(0)));
const fromLatin1 = (bytes: string): string => Array.from(toBytes(bytes), (byte) => String.fromCharCode(byte)).join('');

const LATIN1: Coding = {
  encode: (text) => convertInPieces(text, (piece) => piece.replace(/[^\0-\x7f\udc80-\udcff]/gu, toLatin1)),
  decode: (bytes) => convertInPieces(bytes, (piece) => piece.replace(RAW_BYTES, fromLatin1)),
};

export const codingSystem: Parameter<Coding> = (value) => {
  const name = symbol(value).name.replace(/-unix$/, '');
  if (['utf-8', 'utf-8-emacs', 'mule-utf-8'].includes(name)) return UTF8;
  if (['latin-1', 'iso-latin-1', 'iso-8859-1'].includes(name)) return LATIN1;
  throw notSupported(`the coding system ${symbol(value).name}`);
};

export function isUnibyte(text: string): boolean {
  return !/[^\0-\x7f\udc80-\udcff]/u.test(text);
}

const noBuffer = unsupported('converting into a buffer');

defun('encode-coding-string', [string, codingSystem, maybe, noBuffer], (text, coding) => coding.encode(text));
defun('decode-coding-string', [string, codingSystem, maybe, noBuffer], (bytes, coding) => coding.decode(bytes));
defun('string-bytes', [string], function* (text) {
  return (yield* UTF8.encode(text)).length;
});
defun('multibyte-string-p', [any], (value) => value instanceof Str && !isUnibyte(value.text));
defun('string-to-multibyte', [string], (text) => text);
defun('string-to-unibyte', [string], (text) => {
  if (!isUnibyte(text)) throw error('Cannot convert a character of the string to unibyte');
  return text;
});
defun('unibyte-string', [rest(natural)], (bytes) => {
  const tooLarge = bytes.find((byte) => byte > 255);
  if (tooLarge !== undefined) throw outOfRange(tooLarge, 0, 255);
  return bytes.map((byte) => String.fromCharCode(rawByte(byte))).join('');
});
