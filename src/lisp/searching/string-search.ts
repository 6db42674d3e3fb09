// Regexps on strings.
import { substituteReplacement } from '../../engine/buffer/replace-match';
import { matchSpan } from '../../engine/buffer/search';
import { codePointAt, widthOf } from '../../engine/characters/code-points';
import type { Regexp } from '../../engine/regexp/types';
import { checkLength } from '../data/limits';
import { outOfRange } from '../data/signals';
import { type Eval, nil, Str } from '../data/values';
import { here } from '../editing/current-buffer';
import { defun, defvar } from '../eval/define';
import { call } from '../eval/evaluate';
import { any, fixnum, flag, maybe, natural, optional, str, string } from '../eval/parameters';
import { now } from '../eval/state';
import { isSet, valueNamed } from '../eval/variables';
import { inBufferArgument } from './buffer-search';
import { compile, searchString } from './compile';
import { recordStringMatch } from './match-data';
import { checkExpansion } from './replace-match';

const BLANKS = '[ \t\n\r]+';

function startIn(source: Str, start: number): number {
  if (Math.abs(start) > source.index.length) throw outOfRange(source, start);
  return source.index.toOffset(start < 0 ? start + source.index.length : start);
}

function* stringMatch(regexp: Regexp, source: Str, start: number, records: boolean): Eval {
  const match = yield* searchString(regexp, source.text, startIn(source, start));
  if (match && records) recordStringMatch(match, source);
  return match && source.index.toCharacters(match[0]);
}

for (const name of ['string-match', 'posix-string-match', 'string-match-p']) {
  defun(name, [string, str, optional(fixnum), maybe], (source, text, start = 0, last) =>
    inBufferArgument(last, (records) =>
      stringMatch(compile(source, { posix: name.startsWith('posix') }), text, start, records && !name.endsWith('-p')),
    ),
  );
}

/** The offset after the character at `offset`. */
const past = (text: string, offset: number): number =>
  offset < text.length ? offset + widthOf(codePointAt(text, offset)) : offset;

defun(
  'replace-regexp-in-string',
  [string, any, str, flag, flag, optional(natural), optional(fixnum)],
  function* (pattern, replacement, source, fixedCase, literal, group = 0, start = 0) {
    const [regexp, { text }, outer] = [compile(pattern), source, now.match];
    let result = '';
    let at = startIn(source, start);
    try {
      for (let match; at < text.length && (match = yield* searchString(regexp, text, at));) {
        const [first, last] = match;
        const next = last > first ? last : past(text, last);
        let written = replacement;
        if (!(written instanceof Str)) {
          // The function sees the match as a string of its own.
          const matched = new Str(text.slice(first, last));
          recordStringMatch(
            match.map((offset) => (offset < 0 ? offset : offset - first)),
            matched,
          );
          written = yield call(replacement, matched);
        }
        checkExpansion(string(written), match, literal);
        const inserted = substituteReplacement(text, match, string(written), here().syntaxTable, {
          fixedCase,
          literal,
          group,
          symbolsAsWords: isSet('case-symbols-as-words'),
        });
        const replaced = matchSpan(match, group);
        checkLength(result.length + inserted.length);
        result += text.slice(at, replaced.start) + inserted + text.slice(replaced.end, next);
        at = next;
        yield at;
      }
    } finally {
      now.match = outer;
    }
    return result + text.slice(at);
  },
);

function* trimLeft(text: string, source = BLANKS): Eval<string> {
  const match = yield* searchString(compile(`\\\`\\(?:${source}\\)`), text);
  return text.slice(match?.[1]);
}

function* trimRight(text: string, source = BLANKS): Eval<string> {
  const match = yield* searchString(compile(`\\(?:${source}\\)\\'`), text);
  return text.slice(0, match?.[0]);
}

function* trim(text: string, left?: string, right?: string): Eval<string> {
  return yield* trimLeft(yield* trimRight(text, right), left);
}

defun('string-trim-left', [string, optional(string)], trimLeft);
defun('string-trim-right', [string, optional(string)], trimRight);
defun('string-trim', [string, optional(string), optional(string)], trim);

function* addPiece(pieces: Str[], piece: string, keepsEmpty: boolean, trimmed?: string): Eval<void> {
  const kept = trimmed === undefined ? piece : yield* trimRight(yield* trimLeft(piece, trimmed), trimmed);
  if (kept !== '' || keepsEmpty) pieces.push(new Str(kept));
  yield nil;
}

defvar('split-string-default-separators', () => '[ \f\t\n\r\v]+');
defun(
  'split-string string-split',
  [string, optional(string), flag, optional(string)],
  function* (text, separators, omitsEmpty, trimmed) {
    const regexp = compile(separators ?? string(valueNamed('split-string-default-separators')));
    const pieces: Str[] = [];
    const keepsEmpty = separators !== undefined && !omitsEmpty;
    let start = 0;
    for (let match, from = 0; start < text.length && (match = yield* searchString(regexp, text, from));) {
      yield* addPiece(pieces, text.slice(start, match[0]), keepsEmpty, trimmed);
      start = match[1];
      from = match[0] < start ? start : past(text, start);
    }
    yield* addPiece(pieces, text.slice(start), keepsEmpty, trimmed);
    return pieces;
  },
);
