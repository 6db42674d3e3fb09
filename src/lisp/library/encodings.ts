// Text in other spellings, and the parts of a file's name. Nothing here looks at a file.
import { work } from '../data/limits';
import { error } from '../data/signals';
import { defun } from '../eval/define';
import { flag, maybe, string } from '../eval/parameters';

/** A string with one character for each byte of the text's UTF-8. */
function toBytes(text: string): string {
  work(text.length);
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
}

function fromBytes(bytes: string): string {
  work(bytes.length);
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

defun('string-bytes', [string], (text) => toBytes(text).length);
defun('base64-encode-string', [string, flag], (text, isOneLine) => {
  const encoded = btoa(toBytes(text));
  return isOneLine ? encoded : encoded.replace(/.{76}(?=.)/g, '$&\n');
});
defun('base64-decode-string', [string], (text) => {
  const digits = text.replace(/[ \t\n\r]/g, '');
  if (digits.length % 4 > 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(digits)) throw error('Invalid base64 data');
  return fromBytes(atob(digits));
});
defun('url-hexify-string', [string], (text) =>
  toBytes(text).replace(/[^-\w.~]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`),
);
defun('url-unhex-string', [string, maybe], (text) =>
  fromBytes(toBytes(text).replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))),
);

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
