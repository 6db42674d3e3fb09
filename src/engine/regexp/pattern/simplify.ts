// Rewrites a pattern into one that gives the same matches and groups, in the same order, with less backtracking.
import { lazy } from '../../../base/lazy';
import { withCaseVariants } from '../../characters/case-fold';
import { CharSet } from '../../characters/char-set';
import { firstCharacters } from './analyse';
import {
  backReference,
  choice,
  group,
  oneOf,
  partsOf,
  type Pattern,
  repeat,
  type RepeatPattern,
  sequence,
  walk,
} from './pattern';

/** Factoring makes a pattern deeper, and the later stages recurse. So it stops at this depth. */
const DEEPEST_FACTOR = 60;
/** A first set of up to this size is taken for one letter with its case variants. */
const LARGEST_HEAD = 4;
const LARGEST_COPY = 30;

export function simplify(whole: Pattern): Pattern {
  const groupStarts = lazy(() => startsOfGroups(whole));
  const rewrite = (pattern: Pattern, depth: number): Pattern => {
    switch (pattern.type) {
      case 'back-reference':
        return pattern.asCode ? pattern : backReference(pattern.group, groupStarts().get(pattern.group));
      case 'group':
        return group(pattern.group, rewrite(pattern.body, depth + 1));
      case 'sequence':
        return sequence(pattern.parts.map((part) => rewrite(part, depth + 1)));
      case 'choice': {
        const branches = depth < DEEPEST_FACTOR ? groupByFirstLetter(pattern.parts).map(factor) : pattern.parts;
        return choice(mergeSets(branches.map((branch) => rewrite(branch, depth + 1))));
      }
      case 'repeat': {
        const body = rewrite(pattern.body, depth + 1);
        return unroll(pattern, body) ?? repeat(body, pattern.min, pattern.max, pattern.greedy);
      }
      default:
        return pattern;
    }
  };
  return rewrite(whole, 0);
}

/** What a reference to each group can start with. Knowing that it is a quote spares `\(["']\).*?\1` many a try. */
function startsOfGroups(pattern: Pattern): Map<number, CharSet> {
  const starts = new Map<number, CharSet>();
  walk(pattern, (part) => {
    if (part.type !== 'group') return;
    const first = part.shortest > 0 && !starts.has(part.group) ? firstCharacters(part, CharSet.ALL) : CharSet.ALL;
    starts.set(part.group, first.size <= LARGEST_HEAD ? withCaseVariants(first) : CharSet.ALL);
  });
  return starts;
}

/** Gathers the branches that start with the same letter. A branch only moves past those that cannot match there. */
function groupByFirstLetter(branches: Pattern[]): Pattern[][] {
  const families: Pattern[][] = [];
  const byLetter = new Map<number, Pattern[]>();
  for (const branch of branches) {
    const [head] = partsOf(branch);
    const letters = head?.type === 'set' && head.set.size <= LARGEST_HEAD ? head.set.members() : [];
    const known = byLetter.get(letters[0]);
    if (known && partsOf(known[0])[0] === head) {
      known.push(branch);
      continue;
    }
    // This branch may match where an earlier family does, so no later branch may move ahead of it to join one.
    if (letters.length === 0 || letters.some((letter) => byLetter.has(letter))) byLetter.clear();
    const family = [branch];
    families.push(family);
    for (const letter of letters) byLetter.set(letter, family);
  }
  return families;
}

/** `abc\|abd` is `ab\(?:c\|d\)`. */
function factor(family: Pattern[]): Pattern {
  if (family.length === 1) return family[0];
  const rows = family.map(partsOf);
  const isShared = (part: Pattern | undefined, index: number): boolean =>
    part?.type === 'set' && rows.every((row) => row[index] === part);
  let shared = 1;
  while (isShared(rows[0][shared], shared)) shared++;
  return sequence([...rows[0].slice(0, shared), choice(rows.map((row) => sequence(row.slice(shared))))]);
}

/** `a\|b` is `[ab]`. */
function mergeSets(branches: Pattern[]): Pattern[] {
  const merged: Pattern[] = [];
  let sets: CharSet[] = [];
  branches.forEach((branch, index) => {
    if (branch.type === 'set') sets.push(branch.set);
    if (branch.type === 'set' && branches[index + 1]?.type === 'set') return;
    merged.push(sets.length > 1 ? oneOf(CharSet.unionOf(sets)) : branch);
    sets = [];
  });
  return merged;
}

/**
 * Unrolls a loop over a choice, so that a run of its usual characters takes one instruction and not an iteration each:
 * `\(?:[^"\]\|\\.\)*` is `[^"\]*\(?:\\.[^"\]*\)*`. The run has only characters that no other branch can start with.
 */
function unroll({ min, max, greedy }: RepeatPattern, body: Pattern): Pattern | undefined {
  const inner = body.type === 'group' ? body.body : body;
  if (inner.type !== 'choice' || inner.shortest === 0 || max < Infinity) return undefined;
  // A required iteration is a copy of the body, and nested copies multiply.
  if (min > 1 || (min === 1 && body.size > LARGEST_COPY)) return undefined;
  const usual = inner.parts.find((part) => part.type === 'set');
  if (!usual) return undefined;
  const index = inner.parts.indexOf(usual);
  const otherStarts = firstCharacters(choice(inner.parts.toSpliced(index, 1)), CharSet.ALL);
  const [alone, shared] = [usual.set.minus(otherStarts), usual.set.intersection(otherStarts)];
  if (alone.isEmpty) return undefined;

  const inGroup = (part: Pattern): Pattern => (body.type === 'group' ? group(body.group, part) : part);
  const others = choice(shared.isEmpty ? inner.parts.toSpliced(index, 1) : inner.parts.with(index, oneOf(shared)));
  const run = repeat(inGroup(oneOf(alone)), 0, max, greedy);
  const loop = sequence([run, repeat(sequence([inGroup(others), run]), 0, max, greedy)]);
  return min === 0 ? loop : sequence([body, loop]);
}
