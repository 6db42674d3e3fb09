// Adding text from the buffer or the clipboard to the search string.
import { EmacsError } from '../../../base/errors';
import type { Task } from '../../../base/task';
import type { Buffer } from '../../../engine/buffer/buffer';
import { searchForward } from '../../../engine/buffer/search';
import { spanBetween } from '../../../engine/buffer/span';
import { hasSyntax } from '../../../engine/buffer/things';
import { downcase } from '../../../engine/characters/case';
import { widthOf } from '../../../engine/characters/code-points';
import { compileRegexp } from '../../../engine/regexp/compile';
import { escapeHoles } from '../../../engine/code-patterns/holes';
import { regexpQuote } from '../../../engine/regexp/quote';
import type { Search } from '../search';
import { checkRoom, searchLonger } from './typing';

/** From an offset to the next one. */
export type Motion = (buffer: Buffer, from: number) => Task<number>;

export function* yankText(search: Search, text: string): Task {
  const { now, settings } = search;
  checkRoom(search, text.length);
  const lowered = now.caseRule !== 'exact' && settings['search-upper-case'] === 'not-yanks' ? downcase(text) : text;
  now.text += search.mode === 'code' ? escapeHoles(text) : search.isRegexp ? regexpQuote(lowered) : lowered;
  yield* searchLonger(search, 'yanked');
}

/** Yanks what lies between the end of the match and where `count` motions from there lead. */
export function* yankOver(search: Search, motion: Motion, count = 1): Task {
  const { buffer, forward, point, otherEnd } = search.now;
  const from = forward ? point : (otherEnd ?? point);
  let to = from;
  for (let left = count, before = -1; left > 0 && to !== before; left--) {
    [before, to] = [to, yield* motion(buffer, to)];
    checkRoom(search, Math.abs(to - from));
  }
  const { start, end } = spanBetween(from, to);
  yield* yankText(search, buffer.substring(start, end));
}

export function* overCharacter(buffer: Buffer, from: number): Task<number> {
  if (from === buffer.pointMax) throw new EmacsError('end-of-buffer', 'End of buffer', []);
  return from + widthOf(buffer.charAfter(from));
}

export function* backOverCharacter(buffer: Buffer, from: number): Task<number> {
  if (from === buffer.pointMin) throw new EmacsError('beginning-of-buffer', 'Beginning of buffer', []);
  return from - widthOf(buffer.charBefore(from));
}

function toEndOf(source: string): Motion {
  return function* (buffer, from) {
    const match = yield* searchForward(buffer, compileRegexp(source, { syntaxTable: buffer.syntaxTable }), from);
    return match?.[1] ?? buffer.pointMax;
  };
}

/** Goes by `motion` if one of the next two characters has one of these syntax classes, else by a character. */
function orCharacter(motion: Motion, classes: string): Motion {
  return (buffer, from) => {
    const next = buffer.charAfter(from);
    const isNear = [next, buffer.charAfter(from + widthOf(next))].some((one) => hasSyntax(buffer, one, classes));
    return (isNear ? motion : overCharacter)(buffer, from);
  };
}

export const overWord = toEndOf('\\w\\>');
export const overWordOrCharacter = orCharacter(overWord, 'w');
export const overSymbolOrCharacter = orCharacter(toEndOf('\\(?:\\sw\\|\\s_\\)+'), 'w_');

/** To the end of the line, or from there to the end of the next. */
export function* overLine(buffer: Buffer, from: number): Task<number> {
  return buffer.lineEnd(buffer.clamp(from + 1));
}

export function* yankUntil(search: Search, character: string, count = 1): Task {
  const regexp = compileRegexp(regexpQuote(character), { caseFold: search.settings['case-fold-search'] });
  yield* yankOver(search, function* (buffer, from) {
    let [start, end] = [from, from];
    for (let left = count; left > 0; left--) {
      const match = yield* searchForward(buffer, regexp, end);
      if (!match) search.note = `${character} not found`;
      if (!match) return from;
      [start, end] = match;
    }
    return start;
  });
}
