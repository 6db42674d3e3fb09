// Rewrites a pattern into one that gives the same matches and groups, in the same order, with less backtracking.
import { CharSet } from '../../characters/char-set';
import { firstCharacters } from './analyse';
import { choice, group, oneOf, partsOf, type Pattern, repeat, type RepeatPattern, sequence } from './pattern';

/** Factoring makes a pattern deeper, and the later stages recurse. So it stops at this depth. */
const DEEPEST_FACTOR = 60;
/** A first set of up to this size is taken for one letter with its case variants. */
const LARGEST_HEAD = 4;

export function simplify(pattern: Pattern, depth = 0): Pattern {
  switch (pattern.type) {
    case 'group':
      return group(pattern.group, simplify(pattern.body, depth + 1));
    case 'sequence':
      return sequence(pattern.parts.map((part) => simplify(part, depth + 1)));
    case 'choice': {
      const branches = depth < DEEPEST_FACTOR ? groupByFirstLetter(pattern.parts).map(factor) : pattern.parts;
      return choice(mergeSets(branches.map((branch) => simplify(branch, depth + 1))));
    }
    case 'repeat': {
      const body = simplify(pattern.body, depth + 1);
      return unroll(pattern, body) ?? repeat(body, pattern.min, pattern.max, pattern.greedy);
    }
    default:
      return pattern;
  }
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

/** `\(?:[^"\]\|\\.\)*` is `[^"\]*\(?:\\.[^"\]*\)*`, when no other branch can start as the set does. */
function unroll({ min, max, greedy }: RepeatPattern, body: Pattern): Pattern | undefined {
  if (body.type !== 'choice' || body.shortest === 0 || min > 0 || max < Infinity || !greedy) return undefined;
  const usual = body.parts.find((part) => part.type === 'set');
  const others = choice(body.parts.filter((part) => part !== usual));
  if (!usual || !firstCharacters(others, CharSet.ALL).intersection(usual.set).isEmpty) return undefined;
  const run = repeat(usual, 0, max, true);
  return sequence([run, repeat(sequence([others, run]), 0, max, true)]);
}
