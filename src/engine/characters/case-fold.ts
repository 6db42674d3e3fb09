// Which characters a search takes for the same when it ignores case.
import { lazy } from '../../base/lazy';
import { casedCharacters, downcaseChar, upcaseChar } from './case';
import { CharSet } from './char-set';

/** The one character that stands for all the case variants of this one. */
export function canonicalCase(codePoint: number): number {
  return downcaseChar(upcaseChar(downcaseChar(codePoint)));
}

/** A family is a character with all its case variants, such as `σςΣ`. They are listed by their canonical member. */
const families = lazy(() => {
  const byCanonical = new Map<number, number[]>();
  for (const codePoint of casedCharacters()) {
    const canonical = canonicalCase(codePoint);
    const family = byCanonical.get(canonical) ?? [canonical];
    if (codePoint !== canonical) family.push(codePoint);
    byCanonical.set(canonical, family);
  }
  return byCanonical;
});

export function caseVariants(codePoint: number): number[] {
  // No ASCII letter has a variant outside ASCII, so most searches never load the table.
  if (codePoint < 0x80) return [downcaseChar(codePoint), upcaseChar(codePoint)];
  return families().get(canonicalCase(codePoint)) ?? [codePoint];
}

/** `set` and the case variants of its members. */
export function withCaseVariants(set: CharSet): CharSet {
  const touched =
    set.size < 500
      ? set.members().map(caseVariants)
      : [...families().values()].filter((family) => family.some((member) => set.has(member)));
  const added = touched.flat().filter((variant) => !set.has(variant));
  return set.union(CharSet.of(...added));
}

/** The characters whose canonical case is in `set`. */
export function withCanonicalCaseIn(set: CharSet): CharSet {
  const [added, removed]: number[][] = [[], []];
  for (const [canonical, family] of families()) {
    const wanted = set.has(canonical);
    for (const member of family) if (set.has(member) !== wanted) (wanted ? added : removed).push(member);
  }
  return set.union(CharSet.of(...added)).minus(CharSet.of(...removed));
}
