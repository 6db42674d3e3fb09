// Text in other spellings, and the parts of a file's name. Nothing here looks at a file.
import { error } from '../data/signals';
import type { Eval } from '../data/values';
import { defun } from '../eval/define';
import { flag, maybe, string } from '../eval/parameters';
import { convertInPieces } from '../text/pieces';

const hexified = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
const unhexed = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));

/** A string with one character for each byte of the text's UTF-8. */
function toBytes(text: string): Eval<string> {
  return convertInPieces(text, (piece) =>
    piece.replace(/[^\0-\x7f]+/g, (run) =>
      Array.from(new TextEncoder().encode(run), (byte) => String.fromCharCode(byte)).join(''),
    ),
  );
}

function* fromBytes(bytes: string): Eval<string> {
  const decoder = new TextDecoder();
  const decode = (piece: string): string =>
    decoder.decode(
      Uint8Array.from(piece, (byte) => byte.charCodeAt(0)),
      { stream: true },
    );
  return (yield* convertInPieces(bytes, decode)) + decoder.decode();
}

defun('string-bytes', [string], function* (text) {
  return (yield* toBytes(text)).length;
});
defun('base64-encode-string', [string, flag], function* (text, isOneLine) {
  const encode = (piece: string): string => (isOneLine ? btoa(piece) : btoa(piece).replace(/.{76}/g, '$&\n'));
  return (yield* convertInPieces(yield* toBytes(text), encode)).trimEnd();
});
defun('base64-decode-string', [string], function* (text) {
  const digits = yield* convertInPieces(text, (piece) => piece.replace(/[ \t\n\r]/g, ''));
  if (digits.length % 4 > 0 || /[^A-Za-z\d+/]/.test(digits.slice(0, -2) + digits.slice(-2).replace(/=+$/, '')))
    throw error('Invalid base64 data');
  return yield* fromBytes(yield* convertInPieces(digits, atob));
});
defun('url-hexify-string', [string], function* (text) {
  return yield* convertInPieces(yield* toBytes(text), (piece) => piece.replace(/[^-\w.~]/g, hexified));
});
defun('url-unhex-string', [string, maybe], function* (text) {
  const beforeEscape = (bytes: string, offset: number): number =>
    (bytes.indexOf('%', offset) + 1 || bytes.length + 1) - 1;
  const unescape = (piece: string): string => piece.replace(/%([\da-f]{2})/gi, unhexed);
  return yield* fromBytes(yield* convertInPieces(yield* toBytes(text), unescape, beforeEscape));
});

const nameStart = (path: string): number => path.lastIndexOf('/') + 1;

/** Where the extension's dot is, or else the end. A name's first character does not count. */
function extensionStart(path: string): number {
  const dot = path.lastIndexOf('.');
  return dot > nameStart(path) ? dot : path.length;
}

defun('file-name-directory', [string], (path) => nameStart(path) > 0 && path.slice(0, nameStart(path)));
defun('file-name-nondirectory', [string], (path) => path.slice(nameStart(path)));
defun('file-name-base', [string], (path) => path.slice(nameStart(path), extensionStart(path)));
defun('file-name-sans-extension', [string], (path) => path.slice(0, extensionStart(path)));
defun('file-name-extension', [string, flag], (path, withDot) => {
  const extension = path.slice(extensionStart(path));
  return withDot ? extension : extension !== '' && extension.slice(1);
});
