// Facts about a pattern that hold for every match.
import { CharSet } from '../../characters/char-set';
import type { Anchor } from '../syntax/tokens';
import { NEWLINE, type Pattern, walk } from './pattern';

export interface Features {
  /** The distinct character tests. */
  sets: CharSet[];
  anchors: Set<Anchor>;
  hasBackReferences: boolean;
}

export function featuresOf(pattern: Pattern): Features {
  const sets = new Set<CharSet>();
  const anchors = new Set<Anchor>();
  let hasBackReferences = false;
  walk(pattern, (part) => {
    if (part.type === 'set') sets.add(part.set);
    else if (part.type === 'anchor') anchors.add(part.anchor);
    else if (part.type === 'back-reference') hasBackReferences = true;
  });
  return { sets: [...sets], anchors, hasBackReferences };
}

const LONGEST_SPINE = 80;

/** The first parts that every match goes through, in order, with groups opened up. */
export function spineOf(pattern: Pattern): Pattern[] {
  if (pattern.type === 'group') return spineOf(pattern.body);
  if (pattern.type !== 'sequence') return [pattern];
  return pattern.parts.slice(0, LONGEST_SPINE).flatMap(spineOf).slice(0, LONGEST_SPINE);
}

/** How deep the loops whose round can be empty are nested. */
export function emptyLoopDepth(pattern: Pattern): number {
  if (pattern.type === 'group') return emptyLoopDepth(pattern.body);
  if (pattern.type === 'repeat') return emptyLoopDepth(pattern.body) + (pattern.body.shortest === 0 ? 1 : 0);
  return 'parts' in pattern ? pattern.parts.reduce((depth, part) => Math.max(depth, emptyLoopDepth(part)), 0) : 0;
}

const NOT_ASCII = CharSet.ASCII.complement();
const MOST_BOUNDS = 64;
const coarseSets = new WeakMap<CharSet, CharSet>();

/** A superset that is cheap to compute with: a set of many ranges stays exact only within ASCII. */
export function coarse(set: CharSet): CharSet {
  if (set.bounds.length <= MOST_BOUNDS) return set;
  if (!coarseSets.has(set)) coarseSets.set(set, set.union(NOT_ASCII));
  return coarseSets.get(set)!;
}

/** A superset of the characters before which `pattern` can match, if one of `follow` has to come after it. */
export function firstCharacters(pattern: Pattern, follow: CharSet): CharSet {
  switch (pattern.type) {
    case 'set':
      return coarse(pattern.set);
    case 'anchor':
      return pattern.anchor === 'line-end' ? NEWLINE : follow;
    case 'back-reference':
      return CharSet.ALL;
    case 'group':
      return firstCharacters(pattern.body, follow);
    case 'choice':
      return coarse(CharSet.unionOf(pattern.parts.map((part) => firstCharacters(part, follow))));
    case 'repeat': {
      // Empty rounds add nothing: what comes after them is another round or `follow`.
      const first = firstCharacters(pattern.body, follow);
      return pattern.min > 0 ? first : coarse(first.union(follow));
    }
    case 'sequence': {
      const solid = pattern.parts.findIndex((part) => part.shortest > 0);
      const leading = solid < 0 ? pattern.parts : pattern.parts.slice(0, solid + 1);
      return leading.reduceRight((next, part) => firstCharacters(part, next), solid < 0 ? follow : CharSet.ALL);
    }
  }
}
