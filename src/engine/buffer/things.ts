// Emacs's `bounds-of-thing-at-point`. A thing that ends at point counts too.
import { widthOf } from '../characters/code-points';
import { isWordBoundaryBetween } from '../characters/words';
import { NO_CHARACTER } from '../regexp/types';
import type { Buffer } from './buffer';
import { type Span, spanBetween } from './span';

/** No thing is followed further than this from point, so that finding one takes no time. */
const REACH = 10_000;

const URL = /\b(?:[a-z][a-z\d+.-]{0,20}:\/\/|(?:mailto|news|urn|doi|tel):)[^\s"'<>[\]^`{}]+/gi;

export function hasSyntax({ syntaxTable }: Buffer, character: number, classes: string): boolean {
  return character !== NO_CHARACTER && classes.includes(syntaxTable.classOf(character));
}

function runAt(
  buffer: Buffer,
  point: number,
  classes: string,
  parts?: (before: number, after: number) => boolean,
): Span | undefined {
  const isInside = (offset: number): boolean => {
    const [before, after] = [buffer.charBefore(offset), buffer.charAfter(offset)];
    const isNear = Math.abs(offset - point) < REACH;
    return isNear && hasSyntax(buffer, before, classes) && hasSyntax(buffer, after, classes) && !parts?.(before, after);
  };
  const isAhead = hasSyntax(buffer, buffer.charAfter(point), classes);
  if (!isAhead && !hasSyntax(buffer, buffer.charBefore(point), classes)) return undefined;
  let start = isAhead ? point : point - widthOf(buffer.charBefore(point));
  let end = start + widthOf(buffer.charAfter(start));
  while (isInside(start)) start -= widthOf(buffer.charBefore(start));
  while (isInside(end)) end += widthOf(buffer.charAfter(end));
  return { start, end };
}

export function symbolAt(buffer: Buffer, offset = buffer.point): Span | undefined {
  return runAt(buffer, offset, 'w_');
}

export function wordAt(buffer: Buffer): Span | undefined {
  return runAt(buffer, buffer.point, 'w', isWordBoundaryBetween);
}

export function urlAt(buffer: Buffer): Span | undefined {
  const { point } = buffer;
  const from = buffer.clamp(point - REACH);
  for (const { 0: found, index } of buffer.substring(from, buffer.clamp(point + REACH)).matchAll(URL)) {
    const start = from + index;
    if (start > point || start + found.length < point) continue;
    // What closes a sentence, or a parenthesis around the address, is not part of it.
    const closers = found.includes('(') ? '.,;' : '.,;)';
    let length = found.length;
    while (closers.includes(found[length - 1])) length--;
    return { start, end: start + length };
  }
  return undefined;
}

function stringAt(buffer: Buffer): Span | undefined {
  const { point } = buffer;
  const quote = buffer.charAfter();
  if (!hasSyntax(buffer, quote, '"')) return undefined;
  for (let at = point + widthOf(quote); at - point < REACH;) {
    const character = buffer.charAfter(at);
    at += widthOf(character);
    if (character === quote) return { start: point, end: at };
    if (hasSyntax(buffer, character, '\\')) at += widthOf(buffer.charAfter(at));
  }
  return undefined;
}

/** A symbol, the string that starts at point, or the list that starts or ends there. */
export function sexpAt(buffer: Buffer): Span | undefined {
  const opens = hasSyntax(buffer, buffer.charAfter(), '(');
  if (!opens && (hasSyntax(buffer, buffer.charAfter(), 'w_') || !hasSyntax(buffer, buffer.charBefore(), ')'))) {
    return symbolAt(buffer) ?? stringAt(buffer);
  }
  const [inward, outward] = opens ? '()' : ')(';
  for (let at = buffer.point, depth = 0; Math.abs(at - buffer.point) < REACH;) {
    const character = opens ? buffer.charAfter(at) : buffer.charBefore(at);
    at += (opens ? 1 : -1) * widthOf(character);
    if (hasSyntax(buffer, character, inward)) depth++;
    else if (hasSyntax(buffer, character, outward) && --depth === 0) return spanBetween(buffer.point, at);
  }
  return undefined;
}
