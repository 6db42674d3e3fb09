// Base64, which works on bytes.
import { fromBytes, toBytes, withoutRawBytes } from '../data/raw-bytes';
import { error } from '../data/signals';
import type { Eval } from '../data/values';
import { here, textBetween } from '../editing/current-buffer';
import { insertAt, remove } from '../editing/insertion';
import { defun } from '../eval/define';
import { flag, position, string } from '../eval/parameters';
import { now } from '../eval/state';
import { convertInPieces } from '../text/pieces';
import { isUnibyte } from './coding';

function* encode(bytes: string, isOneLine: boolean): Eval<string> {
  if (!isUnibyte(bytes)) throw error('Multibyte character in data for base64 encoding');
  const encodePiece = (piece: string): string => {
    const digits = btoa(Array.from(toBytes(piece), (byte) => String.fromCharCode(byte)).join(''));
    return isOneLine ? digits : digits.replace(/.{76}/g, '$&\n');
  };
  return (yield* convertInPieces(bytes, encodePiece)).trimEnd();
}

function* decode(text: string, isForUrl: boolean, ignoresInvalid: boolean): Eval<string> {
  const ignored = !ignoresInvalid ? /[ \t\n\r\f]/g : isForUrl ? /[^-\w=]/g : /[^A-Za-z\d+/=]/g;
  const written = yield* convertInPieces(text, (piece) => piece.replace(ignored, ''));
  const digits = written.slice(0, -2) + written.slice(-2).replace(/=+$/, '');
  const isPadded = written.length % 4 === 0 || isForUrl || ignoresInvalid;
  if (!isPadded || digits.length % 4 === 1 || (isForUrl ? /[^-\w]/ : /[^A-Za-z\d+/]/).test(digits)) {
    throw error('Invalid base64 data');
  }
  return yield* convertInPieces(digits, (piece) => {
    const bytes = atob(piece.replaceAll('-', '+').replaceAll('_', '/'));
    return fromBytes(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  });
}

/** Markers inside go after the new text, and point before it. */
function replaceRegion(from: number, to: number, text: string): void {
  const { start, end } = now.buffer.span(from, to);
  const { point } = here();
  const { length } = withoutRawBytes(text);
  insertAt(start, text);
  remove({ start: start + length, end: end + length });
  if (point > start && point < end) here().point = start;
}

defun('base64-encode-string', [string, flag], encode);
defun('base64url-encode-string', [string, flag], function* (bytes, omitsPadding) {
  const digits = (yield* encode(bytes, true)).replaceAll('+', '-').replaceAll('/', '_');
  return omitsPadding ? digits.replaceAll('=', '') : digits;
});
defun('base64-decode-string', [string, flag, flag], decode);
defun('base64-encode-region', [position, position, flag], function* (from, to, isOneLine) {
  const digits = yield* encode(textBetween(from, to), isOneLine);
  replaceRegion(from, to, digits);
  return digits.length;
});
defun('base64-decode-region', [position, position, flag, flag], function* (from, to, isForUrl, ignoresInvalid) {
  const bytes = yield* decode(textBetween(from, to), isForUrl, ignoresInvalid);
  replaceRegion(from, to, bytes);
  return bytes.length;
});
