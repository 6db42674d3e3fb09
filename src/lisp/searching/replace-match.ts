// `replace-match`, and the functions that replace in a region.
import { replaceMatch, type ReplaceOptions, substituteReplacement } from '../../engine/buffer/replace-match';
import { matchSpan, searchForward } from '../../engine/buffer/search';
import { widthOf } from '../../engine/characters/code-points';
import type { Match } from '../../engine/regexp/types';
import { allocate, checkLength } from '../data/limits';
import { LispBuffer } from '../data/lisp-buffer';
import { car, cdr, toArray } from '../data/lists';
import { withoutRawBytes } from '../data/raw-bytes';
import { error, outOfRange } from '../data/signals';
import { nil, type Pending, type Str, toValue, type Value } from '../data/values';
import { withBuffer } from '../editing/buffers';
import { here, offsetNear, positionOf, writable } from '../editing/current-buffer';
import { insert, remove, replaceSpan } from '../editing/insertion';
import { defun } from '../eval/define';
import { fixnum, flag, maybe, optional, position, str, string } from '../eval/parameters';
import { now } from '../eval/state';
import { isSet } from '../eval/variables';
import { compile } from './compile';
import { matchIn, recordBufferMatch } from './match-data';

/** The match data, once it is sure that they fit the text and that the result will not be too long. */
function matchToReplace(replacement: string, source: Str | undefined, { group = 0, literal }: ReplaceOptions): Match {
  const match = matchIn(source);
  if (match.length === 0) throw error('‘replace-match’ called before any match found');
  if (group < 0) throw outOfRange(group, 0);
  const { start, end } = matchSpan(match, group);
  const [min, max] = source ? [0, source.text.length] : [here().pointMin, here().pointMax];
  const { positions } = now.match;
  if (!(positions[2 * group] >= 0)) throw error('replace-match subexpression does not exist', group);
  if (start < min || start > end || end > max) throw outOfRange(positions[2 * group], positions[2 * group + 1]);
  checkExpansion(replacement, match, literal);
  return match;
}

/** Each reference to a group may copy the whole match. */
export function checkExpansion(replacement: string, [start, end]: Match, literal?: boolean): void {
  if (!literal) checkLength((replacement.match(/\\[&1-9]/g)?.length ?? 0) * (end - start));
}

function replaceInBuffer(match: Match, replacement: string, options: ReplaceOptions): void {
  const buffer = writable(replacement.length);
  const { size } = buffer;
  replaceMatch(buffer, match, withoutRawBytes(replacement), options);
  allocate(Math.max(0, buffer.size - size));
  recordBufferMatch(match);
}

function replace(replacement: string, source: Str | undefined, options: ReplaceOptions): Value {
  const match = matchToReplace(replacement, source, options);
  if (!source) return toValue(replaceInBuffer(match, replacement, options));
  const { start, end } = matchSpan(match, options.group);
  const { text } = source;
  return toValue(
    text.slice(0, start) +
      substituteReplacement(text, match, replacement, here().syntaxTable, options) +
      text.slice(end),
  );
}

// XEmacs takes a buffer in the place of the string, or after it.
defun('replace-match', [string, flag, flag, maybe, maybe], (replacement, fixedCase, literal, target, last): Pending => {
  const buffer = [target, last].find((argument) => argument instanceof LispBuffer);
  const source = target === buffer || target === nil ? undefined : str(target);
  const group = last === buffer || last === nil ? 0 : fixnum(last);
  const options = { fixedCase, literal, group, symbolsAsWords: isSet('case-symbols-as-words') };
  return buffer
    ? withBuffer(buffer, () => replace(replacement, source, options))
    : replace(replacement, source, options);
});

defun(
  'match-substitute-replacement',
  [string, flag, flag, optional(str), optional(fixnum)],
  (replacement, fixedCase, literal, source, group = 0) => {
    const options = { fixedCase, literal, group, symbolsAsWords: isSet('case-symbols-as-words') };
    const found = matchToReplace(replacement, source, options);
    const text = (source?.text ?? here()).substring(found[0], found[1]);
    const match = found.map((offset) => (offset < 0 ? offset : offset - found[0]));
    const replaced = matchSpan(match, group);
    const inserted = substituteReplacement(text, match, replacement, here().syntaxTable, options);
    return text.slice(0, replaced.start) + inserted + text.slice(replaced.end);
  },
);

for (const [name, literal] of [
  ['replace-regexp-in-region', false],
  ['replace-string-in-region', true],
] as const) {
  defun(name, [string, string, optional(position), optional(position)], function* (from, to, first, last) {
    const buffer = here();
    if (first !== undefined && first < positionOf(buffer.pointMin)) throw error('Start before start of buffer');
    if (last !== undefined && last > positionOf(buffer.pointMax)) throw error('End after end of buffer');
    const regexp = compile(from, { literal, caseFold: false });
    const point = buffer.marker();
    const tail = last === undefined ? buffer.size - buffer.pointMax : buffer.size - now.buffer.offsetOf(last);
    let count = 0;
    for (let at = first === undefined ? buffer.point : now.buffer.offsetOf(first); at <= buffer.size - tail; count++) {
      const match = yield* searchForward(buffer, regexp, at, buffer.size - tail);
      if (!match) break;
      const isEmpty = match[0] === match[1];
      if (literal) {
        remove(matchSpan(match));
        buffer.point = match[0];
        insert(to);
      } else {
        checkExpansion(to, match);
        replaceInBuffer(match, to, { fixedCase: true });
      }
      at = buffer.point + (isEmpty ? widthOf(buffer.charAfter()) : 0);
      yield nil;
    }
    buffer.point = point.position;
    return count > 0 && count;
  });
}

// It replaces each pair's first string by its second, one pair after another.
defun(
  'format-replace-strings',
  [toArray, flag, optional(position), optional(position)],
  function* (pairs, reverses, from = 1, to) {
    const buffer = here();
    const [start, tail] = [offsetNear(from), buffer.size - offsetNear(to ?? Number.MAX_SAFE_INTEGER)];
    for (const pair of pairs) {
      const [old, text] = (reverses ? [cdr(pair), car(pair)] : [car(pair), cdr(pair)]).map(string);
      if (old === '') throw error('There is no string to replace');
      const regexp = compile(old, { literal: true });
      for (let at = start, match; (match = yield* searchForward(buffer, regexp, at, buffer.size - tail));) {
        replaceSpan(matchSpan(match), text);
        at = match[0] + withoutRawBytes(text).length;
      }
    }
  },
);
