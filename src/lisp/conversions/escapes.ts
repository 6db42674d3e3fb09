// Text as it is written in a URL, in XML or for a shell, and ROT13.
import { toArray } from '../data/lists';
import { codeOf, rawByte } from '../data/raw-bytes';
import { error } from '../data/signals';
import type { Eval } from '../data/values';
import { textBetween } from '../editing/current-buffer';
import { transform } from '../editing/insertion';
import { defun, defvar } from '../eval/define';
import { flag, nullable, optional, position, string, unsupported } from '../eval/parameters';
import { now } from '../eval/state';
import { valueNamed } from '../eval/variables';
import { convertInPieces } from '../text/pieces';
import { UTF8 } from './coding';

const UNRESERVED = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.~';

function replacing(text: string, pattern: RegExp, replace: (found: string) => string): Eval<string> {
  return convertInPieces(text, (piece) => piece.replace(pattern, replace));
}

defvar('url-unreserved-chars', () => [...UNRESERVED].map((character) => character.charCodeAt(0)));
defun('url-hexify-string', [string, optional(toArray)], function* (text, allowed) {
  const kept = new Set(allowed ?? toArray(valueNamed('url-unreserved-chars')));
  return yield* replacing(yield* UTF8.encode(text), /[^]/g, (byte) => {
    const code = codeOf(byte.charCodeAt(0));
    return kept.has(code) ? byte : `%${code.toString(16).toUpperCase().padStart(2, '0')}`;
  });
});
defun('url-unhex-string', [nullable(string), flag], (text = '', allowsNewlines) => {
  const beforeEscape = (_: string, offset: number): number => (text.indexOf('%', offset) + 1 || text.length + 1) - 1;
  const unescape = (escape: string): string => {
    const byte = parseInt(escape.slice(1), 16);
    return !allowsNewlines && (byte === 10 || byte === 13) ? ' ' : String.fromCharCode(rawByte(byte));
  };
  return convertInPieces(text, (piece) => piece.replace(/%[\da-f]{2}/gi, unescape), beforeEscape);
});

const ENTITIES: Partial<Record<string, string>> = { '<': 'lt', '>': 'gt', '&': 'amp', '"': 'quot', "'": 'apos' };

defun('xml-escape-string', [string, flag], (text, dropsInvalid) =>
  replacing(text, /[<>&"']|[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (character) => {
    if (ENTITIES[character]) return `&${ENTITIES[character]};`;
    if (dropsInvalid) return '';
    throw error('Invalid XML character', character.codePointAt(0));
  }),
);

defun('shell-quote-argument', [string, flag], (text) =>
  text === '' ? "''" : replacing(text, /[^-\w./]/gu, (character) => (character === '\n' ? "'\n'" : `\\${character}`)),
);

function rot13(text: string): Eval<string> {
  return replacing(text, /[a-z]/gi, (letter) =>
    String.fromCharCode(letter.charCodeAt(0) + (/[a-m]/i.test(letter) ? 13 : -13)),
  );
}

defun('rot13-string', [string], rot13);
defun('rot13', [string, unsupported('rot13 on a buffer'), unsupported('rot13 on a buffer')], rot13);
defun('rot13-region', [position, position], function* (from, to) {
  const old = textBetween(from, to);
  const text = yield* rot13(old);
  transform(now.buffer.span(from, to), () => text);
  return old.match(/[a-z]/gi)?.length ?? 0;
});
