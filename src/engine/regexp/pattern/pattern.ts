// What a regexp means once case folding and the syntax table are applied: every character test is a plain set.
import { CharSet } from '../../characters/char-set';
import { widthOf } from '../../characters/code-points';
import type { Step } from '../../code/steps';
import type { Anchor } from '../syntax/tokens';

interface Measures {
  /** The shortest and the longest match, in UTF-16 units. */
  readonly shortest: number;
  readonly longest: number;
  /** At least the number of instructions that it compiles to. */
  readonly size: number;
}

export type RepeatPattern = Measures & { type: 'repeat'; body: Pattern; min: number; max: number; greedy: boolean };

export type Pattern =
  | RepeatPattern
  | (Measures &
      (
        | { type: 'set'; set: CharSet }
        | { type: 'anchor'; anchor: Anchor }
        | { type: 'back-reference'; group: number; first: CharSet; asCode: boolean }
        | { type: 'code'; step: Step; level: number }
        | { type: 'group'; group: number; body: Pattern }
        | { type: 'sequence'; parts: Pattern[] }
        | { type: 'choice'; parts: Pattern[] }
      ));

export const NEWLINE = CharSet.of(10);
export const NOT_NEWLINE = NEWLINE.complement();

/**
 * Replaces Infinity with an integer that is beyond any text. A field that has once held Infinity makes V8 keep all its
 * values as floats, and one float that gets into the offsets slows all the matchers down.
 */
export function asInteger(amount: number): number {
  return Math.min(amount, 2 ** 29) | 0;
}

export function oneOf(set: CharSet): Pattern {
  const [first = 0] = set.bounds;
  return { type: 'set', set, shortest: widthOf(first), longest: widthOf((set.bounds.at(-1) ?? 1) - 1), size: 1 };
}

export function anchor(anchor: Anchor): Pattern {
  return { type: 'anchor', anchor, shortest: 0, longest: 0, size: 1 };
}

/**
 * `first` is what the group's text can start with. It must be every character if that text can be empty. With `asCode`
 * the tokens are compared, and not the characters.
 */
export function backReference(group: number, first = CharSet.ALL, asCode = false): Pattern {
  return { type: 'back-reference', group, first, asCode, shortest: 0, longest: Infinity, size: 1 };
}

export function code(step: Step, level: number): Pattern {
  const { passes } = step;
  return {
    type: 'code',
    step,
    level,
    shortest: Number(passes === 'some'),
    longest: passes === 'none' ? 0 : Infinity,
    size: 1,
  };
}

export function group(group: number, body: Pattern): Pattern {
  return { type: 'group', group, body, shortest: body.shortest, longest: body.longest, size: body.size + 2 };
}

export function partsOf(pattern: Pattern): Pattern[] {
  return pattern.type === 'sequence' ? pattern.parts : [pattern];
}

export function sequence(patterns: Pattern[]): Pattern {
  const parts = patterns.some((part) => part.type === 'sequence') ? patterns.flatMap(partsOf) : patterns;
  if (parts.length === 1) return parts[0];
  let [shortest, longest, size] = [0, 0, 0];
  for (const part of parts) {
    shortest += part.shortest;
    longest += part.longest;
    size += part.size;
  }
  return { type: 'sequence', parts, shortest, longest, size };
}

export function choice(parts: Pattern[]): Pattern {
  if (parts.length === 1) return parts[0];
  let [shortest, longest, size] = [Infinity, 0, 0];
  for (const part of parts) {
    shortest = Math.min(shortest, part.shortest);
    longest = Math.max(longest, part.longest);
    size += part.size + 1;
  }
  return { type: 'choice', parts, shortest, longest, size };
}

export function repeat(body: Pattern, min: number, max: number, greedy: boolean): Pattern {
  if (max === 0) return sequence([]);
  if (body.size === 0 || (min === 1 && max === 1)) return body;
  const canBeEmpty = body.shortest === 0;
  // The last required iteration of an endless loop shares the loop's code, unless it can be empty.
  const required = max === Infinity && min > 0 && !canBeEmpty ? min - 1 : min;
  const optional = max === Infinity ? 1 : max - min;
  const size = required * body.size + optional * (body.size + (canBeEmpty ? 3 : 1));
  return {
    type: 'repeat',
    body,
    min,
    max,
    greedy,
    shortest: body.shortest * min,
    // 0 * Infinity would be NaN.
    longest: body.longest === 0 ? 0 : body.longest * max,
    size,
  };
}

/** Calls `visit` on a pattern and on all that is inside it. */
export function walk(pattern: Pattern, visit: (pattern: Pattern) => void): void {
  visit(pattern);
  if (pattern.type === 'sequence' || pattern.type === 'choice') for (const part of pattern.parts) walk(part, visit);
  else if (pattern.type === 'group' || pattern.type === 'repeat') walk(pattern.body, visit);
}
