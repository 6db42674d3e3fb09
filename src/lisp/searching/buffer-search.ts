// The search functions, and `looking-at`. Each takes a buffer as its last argument, as in XEmacs.
import { lookingAt, search, searchBackward, searchForward } from '../../engine/buffer/search';
import { widthOf } from '../../engine/characters/code-points';
import { regexpQuote } from '../../engine/regexp/quote';
import type { Match, Regexp } from '../../engine/regexp/types';
import { wordSearchRegexp } from '../../engine/search/word-regexps';
import { work } from '../data/limits';
import { LispBuffer } from '../data/lisp-buffer';
import { error, signal } from '../data/signals';
import { type Eval, nil, type Pending, t, type Value } from '../data/values';
import { withBuffer } from '../editing/buffers';
import { bufferObject, here, offsetNear, positionOf } from '../editing/current-buffer';
import { DIRECTIONS } from '../editing/motion';
import { defun } from '../eval/define';
import { fixnum, flag, maybe, optional, position, string } from '../eval/parameters';
import { compile } from './compile';
import { recordBufferMatch } from './match-data';

/** Runs `body` in `last` if that is a buffer. Any other non-nil value there keeps the match data, as in GNU Emacs. */
export function inBufferArgument(last: Value, body: (records: boolean) => Pending): Pending {
  return last instanceof LispBuffer ? withBuffer(last, () => body(true)) : body(last === nil);
}

function* repeatSearch(text: string, regexp: Regexp, count: number, bound: number | undefined, noError: Value): Eval {
  const buffer = here();
  const forward = count > 0;
  const point = positionOf(buffer.point);
  if (bound !== undefined && (forward ? bound < point : bound > point))
    throw error('Invalid search bound (wrong side of point)');
  const limit = bound === undefined ? (forward ? buffer.pointMax : buffer.pointMin) : offsetNear(bound);
  let at = buffer.point;
  if (count === 0) recordBufferMatch([at, at]);
  for (let left = Math.abs(count); left > 0; left--) {
    work(2);
    const match = yield* (forward ? searchForward : searchBackward)(buffer, regexp, at, limit);
    if (!match) {
      if (noError === nil) throw signal('search-failed', text);
      if (noError !== t) buffer.point = limit;
      return nil;
    }
    recordBufferMatch(match);
    at = match[Number(forward)];
  }
  buffer.point = at;
  return positionOf(at);
}

const words = (lax: boolean) => (text: string) => compile(wordSearchRegexp(text, here().syntaxTable, lax));

/** `%` stands for the direction. */
const SEARCHES: Record<string, (text: string) => Regexp> = {
  'search-%': (text) => compile(text, { literal: true }),
  're-search-% search-%-regexp': (text) => compile(text),
  'posix-search-%': (text) => compile(text, { posix: true }),
  'search-%-lax-whitespace': (text) => compile(regexpQuote(text), { spaces: 'search-whitespace-regexp' }),
  're-search-%-lax-whitespace': (text) => compile(text, { spaces: 'search-whitespace-regexp' }),
  'word-search-%': words(false),
  'word-search-%-lax': words(true),
};
for (const [direction, sign] of DIRECTIONS) {
  for (const [names, regexpFor] of Object.entries(SEARCHES)) {
    defun(
      names.replaceAll('%', direction),
      [string, optional(position), maybe, optional(fixnum), optional(bufferObject)],
      (text, bound, noError, count = 1, buffer) =>
        inBufferArgument(buffer ?? nil, () => {
          const regexp = regexpFor(text);
          return repeatSearch(names === 'search-%' ? text : regexp.source, regexp, sign * count, bound, noError);
        }),
    );
  }
}

function* isAt(regexp: Regexp, records: boolean): Eval {
  const match = yield* lookingAt(here(), regexp);
  if (match && records) recordBufferMatch(match);
  return match !== null;
}

defun('looking-at', [string, maybe], (source, last) =>
  inBufferArgument(last, (records) => isAt(compile(source), records)),
);
defun('posix-looking-at', [string, maybe], (source, last) =>
  inBufferArgument(last, (records) => isAt(compile(source, { posix: true }), records)),
);
defun('looking-at-p', [string, maybe], (source, last) => inBufferArgument(last, () => isAt(compile(source), false)));

defun('looking-back', [string, optional(position), flag], function* (source, limit, greedy) {
  const buffer = here();
  const { point } = buffer;
  if (limit !== undefined && limit > positionOf(point)) throw error('Invalid search bound (wrong side of point)');
  const regexp = compile(`\\(?:${source}\\)\\=`);
  let match: Match | null = yield* searchBackward(buffer, regexp, point, offsetNear(limit ?? 1));
  while (match && greedy && match[0] > buffer.pointMin) {
    const from: number = match[0] - widthOf(buffer.charBefore(match[0]));
    const longer = yield* search(buffer, regexp, { direction: 'at', from, bound: from, stop: point, point });
    if (!longer) break;
    match = longer;
  }
  if (match) recordBufferMatch(match);
  return match !== null;
});
