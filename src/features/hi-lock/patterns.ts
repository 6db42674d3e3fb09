// The patterns that each buffer has highlighted.
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import { matchSpan } from '../../engine/buffer/search';
import type { Span } from '../../engine/buffer/span';
import type { Match, Regexp } from '../../engine/regexp/types';
import { eachMatch, type MatchFilter } from '../../engine/search/matches';

export const HI_FACES = ['hi-yellow', 'hi-pink', 'hi-green', 'hi-blue', 'hi-salmon', 'hi-aquamarine'] as const;

export type HiFace = (typeof HI_FACES)[number];

/** `hiYellowBackground` for `hi-yellow`. */
export function colourOfFace(face: HiFace): string {
  return `${face.replace(/-(.)/, (_, initial: string) => initial.toUpperCase())}Background`;
}

export interface Pattern {
  /** What `unhighlight-regexp` calls it. */
  label: string;
  regexp: Regexp;
  filter?: MatchFilter;
  face: HiFace;
  /** Which part of a match is highlighted: a group, or its lines. */
  part: number | 'lines';
}

const patterns = new WeakMap<Buffer, readonly Pattern[]>();

/** The newest last. */
export function patternsOf(buffer: Buffer): readonly Pattern[] {
  return patterns.get(buffer) ?? [];
}

export function removePatterns(buffer: Buffer, goes: (pattern: Pattern) => boolean): void {
  patterns.set(
    buffer,
    patternsOf(buffer).filter((pattern) => !goes(pattern)),
  );
}

/** It takes the place of one with the same label. */
export function addPattern(buffer: Buffer, pattern: Pattern): void {
  removePatterns(buffer, ({ label }) => label === pattern.label);
  patterns.set(buffer, [...patternsOf(buffer), pattern]);
}

/** The faces, those that the buffer uses least first. */
export function facesByUse(buffer: Buffer): HiFace[] {
  const uses = (face: HiFace): number => patternsOf(buffer).filter((pattern) => pattern.face === face).length;
  return HI_FACES.toSorted((a, b) => uses(a) - uses(b));
}

/** What a pattern highlights within `span`, up to `most` pieces. Lines come without their last line end. */
export function* highlightsOf(buffer: Buffer, pattern: Pattern, span: Span, most: number): Task<Span[]> {
  const { regexp, filter, part } = pattern;
  const spans: Span[] = [];
  const add = (match: Match): boolean => {
    const { start, end } = matchSpan(match, part === 'lines' ? 0 : part);
    const last = Math.max(start, end - 1);
    if (part !== 'lines' && start < end) spans.push({ start, end });
    if (part === 'lines' && last > (spans.at(-1)?.end ?? -1)) {
      spans.push({ start: buffer.lineStart(start), end: buffer.lineEnd(last) });
    }
    return spans.length < most;
  };
  yield* eachMatch(buffer, regexp, span, add, filter);
  return spans;
}
