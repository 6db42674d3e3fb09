// Finds the needles of a pattern: the one at its start, and those further in, which may be rarer.
import { CharSet } from '../../characters/char-set';
import type { Anchors } from '../match/anchors';
import { approximate, featuresOf, firstCharacters, isPlainUnit, leadingParts } from '../pattern/analyse';
import { NEWLINE, partsOf, type Pattern, repeat, sequence } from '../pattern/pattern';
import { alternativesOf, MOST_COLUMNS } from './alternatives';
import { Needle } from './needle';
import { firstUnits, secondUnits } from './units';

/** How many of a pattern's parts are tried as the start of a needle, and how large a prefix may be. */
const MOST_PARTS = 40;
const LARGEST_PREFIX = 2000;
/** In a long literal a needle starts only at every so many characters, as a scanner can begin at any column. */
const LITERAL_STEP = 10;

const LATIN_1 = new CharSet([0, 0x100]);
const UNITS = new CharSet([0, 0x10000]);

/** The needle at the start of every match. It may have no columns. */
export function startNeedle(pattern: Pattern, anchors: Anchors): Needle {
  const parts = partsOf(pattern);
  const columns = parts.length > MOST_COLUMNS ? [] : parts.flatMap((part) => (isPlainUnit(part) ? [part.set] : []));
  if (columns.length > 0 && columns.length === parts.length) return new Needle([columns], 0, sequence([]), true);
  return needleBetween([], leadingParts(pattern), anchors);
}

export function innerNeedles(pattern: Pattern, anchors: Anchors): Needle[] {
  const parts = leadingParts(pattern);
  const needles: Needle[] = [];
  for (let index = 0, size = 0; index < Math.min(parts.length, MOST_PARTS) && size < LARGEST_PREFIX; index++) {
    const [before, part, after] = [parts.slice(0, index), parts[index], parts.slice(index + 1, index + MOST_PARTS)];
    const isCovered = index > 0 && index % LITERAL_STEP > 0 && isOneUnit(parts[index - 1]) && isOneUnit(part);
    if (index > 0 && !isCovered) needles.push(needleBetween(before, [part, ...after], anchors));
    if (part.type === 'repeat' && part.body.type === 'set' && part.min > 0 && part.max > 1) {
      // `[a-z]+@` is also `[a-z]*[a-z]@`, which has a longer needle than `@`.
      const iterations = repeat(part.body, part.min - 1, part.max - 1, part.greedy);
      needles.push(needleBetween([...before, iterations], [part.body, ...after], anchors));
    }
    size += part.size;
  }
  return needles;
}

/** A superset of the units in any text that `prefix` matches. */
export function unitsIn(prefix: Pattern): CharSet {
  const { sets, hasBackReferences, readsCode } = featuresOf(prefix);
  const characters = hasBackReferences || readsCode ? CharSet.ALL : CharSet.unionOf(sets.map(approximate));
  return firstUnits(characters).union(secondUnits(characters));
}

function isOneUnit(pattern: Pattern): boolean {
  return pattern.type === 'set' && pattern.longest === 1;
}

function needleBetween(before: Pattern[], parts: Pattern[], anchors: Anchors): Needle {
  const rest = sequence(parts);
  const lookbehind = unitsBefore(rest, anchors);
  const alternatives = alternativesOf(rest).map((alternative) =>
    lookbehind ? [lookbehind, ...alternative] : alternative,
  );
  return new Needle(alternatives, lookbehind ? 1 : 0, sequence(before));
}

/** What an anchor at the start of `pattern` says about the unit before it, if anything. */
function unitsBefore(pattern: Pattern, anchors: Anchors): CharSet | undefined {
  const [first] = leadingParts(pattern);
  if (first?.type !== 'anchor') return undefined;
  if (first.anchor === 'line-start') return NEWLINE;
  if (first.anchor === 'symbol-start') return UNITS.minus(anchors.symbols.intersection(LATIN_1));
  if (first.anchor !== 'word-start' && first.anchor !== 'word-boundary') return undefined;
  // Between two word constituents of Latin-1 there is no boundary. Between other scripts there can be.
  const letters = anchors.words.intersection(LATIN_1);
  return firstCharacters(pattern, CharSet.ALL).minus(letters).isEmpty ? UNITS.minus(letters) : undefined;
}
