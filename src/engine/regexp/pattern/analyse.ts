// Facts about a pattern that hold for every match.
import { CharSet } from '../../characters/char-set';
import type { Anchor } from '../syntax/tokens';
import { NEWLINE, type Pattern, walk } from './pattern';

export interface PatternFeatures {
  /** The distinct character tests. */
  sets: CharSet[];
  anchors: Set<Anchor>;
  hasBackReferences: boolean;
  /** It takes steps through code, which can pass any character. */
  readsCode: boolean;
}

export function featuresOf(pattern: Pattern): PatternFeatures {
  const sets = new Set<CharSet>();
  const anchors = new Set<Anchor>();
  let hasBackReferences = false;
  let readsCode = false;
  walk(pattern, (part) => {
    if (part.type === 'set') sets.add(part.set);
    else if (part.type === 'anchor') anchors.add(part.anchor);
    else if (part.type === 'back-reference') hasBackReferences = true;
    readsCode ||= part.type === 'code' || (part.type === 'back-reference' && part.asCode);
  });
  return { sets: [...sets], anchors, hasBackReferences, readsCode };
}

const SURROGATES = new CharSet([0xd800, 0xe000]);

/** Whether it is a set that can be tested on one UTF-16 unit. A surrogate cannot: it may be half of a character. */
export function isPlainUnit(pattern: Pattern): pattern is Pattern & { type: 'set' } {
  if (pattern.type !== 'set' || pattern.longest > 1) return false;
  return pattern.set.bounds.at(-1)! <= 0xd800 || pattern.set.intersection(SURROGATES).isEmpty;
}

const MOST_LEADING_PARTS = 80;

/** The first parts that every match goes through, in order and without their groups: `a`, `b*`, `c` for `\(ab*\)c`. */
export function leadingParts(pattern: Pattern): Pattern[] {
  if (pattern.type === 'group') return leadingParts(pattern.body);
  if (pattern.type !== 'sequence') return [pattern];
  return pattern.parts.slice(0, MOST_LEADING_PARTS).flatMap(leadingParts).slice(0, MOST_LEADING_PARTS);
}

/** The longest text that every match holds letter for letter. It may be empty. */
export function longestLiteral(pattern: Pattern): string {
  const runs = [''];
  for (const part of leadingParts(pattern)) {
    if (part.type === 'set' && part.set.size === 1) runs[runs.length - 1] += String.fromCodePoint(part.set.bounds[0]);
    else runs.push('');
  }
  return runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
}

/** The deepest nesting of loops whose body can match the empty string. */
export function emptyLoopDepth(pattern: Pattern): number {
  if (pattern.type === 'group') return emptyLoopDepth(pattern.body);
  if (pattern.type === 'repeat') return emptyLoopDepth(pattern.body) + (pattern.body.shortest === 0 ? 1 : 0);
  return 'parts' in pattern ? pattern.parts.reduce((depth, part) => Math.max(depth, emptyLoopDepth(part)), 0) : 0;
}

const NOT_ASCII = CharSet.ASCII.complement();
const MOST_BOUNDS = 64;
const approximations = new WeakMap<CharSet, CharSet>();

/** A superset that is cheap to compute with. A set of many ranges gains every character outside ASCII. */
export function approximate(set: CharSet): CharSet {
  if (set.bounds.length <= MOST_BOUNDS) return set;
  if (!approximations.has(set)) approximations.set(set, set.union(NOT_ASCII));
  return approximations.get(set)!;
}

/**
 * A superset of the characters that can stand where a match of `pattern` starts. `follow` is the same for whatever
 * comes after `pattern`, and counts where the match can be empty.
 */
export function firstCharacters(pattern: Pattern, follow: CharSet): CharSet {
  switch (pattern.type) {
    case 'set':
      return approximate(pattern.set);
    case 'anchor':
      return pattern.anchor === 'line-end' ? NEWLINE : follow;
    case 'back-reference':
      return pattern.first;
    case 'code':
      return pattern.longest === 0 ? follow : CharSet.ALL;
    case 'group':
      return firstCharacters(pattern.body, follow);
    case 'choice':
      return approximate(CharSet.unionOf(pattern.parts.map((part) => firstCharacters(part, follow))));
    case 'repeat': {
      // Empty iterations add nothing: what comes after them is another iteration or `follow`.
      const first = firstCharacters(pattern.body, follow);
      return pattern.min > 0 ? first : approximate(first.union(follow));
    }
    case 'sequence': {
      const firstNonEmpty = pattern.parts.findIndex((part) => part.shortest > 0);
      const leading = firstNonEmpty < 0 ? pattern.parts : pattern.parts.slice(0, firstNonEmpty + 1);
      return leading.reduceRight((next, part) => firstCharacters(part, next), firstNonEmpty < 0 ? follow : CharSet.ALL);
    }
  }
}
