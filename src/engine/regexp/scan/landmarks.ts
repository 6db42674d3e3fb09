// Finds the needles of a pattern, and what can lie between the start of a match and each of them.
import { CharSet } from '../../characters/char-set';
import type { Anchors } from '../match/anchors';
import { coarse, featuresOf, firstCharacters, spineOf } from '../pattern/analyse';
import { NEWLINE, type Pattern, repeat, sequence } from '../pattern/pattern';
import { Needle } from './needle';
import { strandsOf } from './strands';
import { firstUnits, secondUnits } from './units';

export interface Landmark {
  needle: Needle;
  /** What a match has before the needle's place. */
  prefix: Pattern;
}

/** How many of a pattern's parts are tried as the start of a needle, and how large a prefix may be. */
const MOST_PARTS = 40;
const LARGEST_PREFIX = 2000;
const LITERAL_STEP = 10;

const LATIN_1 = new CharSet([0, 0x100]);
const UNITS = new CharSet([0, 0x10000]);

/** The needle at the start of every match. It may have no columns. */
export function startLandmark(pattern: Pattern, anchors: Anchors): Landmark {
  return landmark([], spineOf(pattern), anchors);
}

export function innerLandmarks(pattern: Pattern, anchors: Anchors): Landmark[] {
  const parts = spineOf(pattern);
  const landmarks: Landmark[] = [];
  for (let index = 0, size = 0; index < Math.min(parts.length, MOST_PARTS) && size < LARGEST_PREFIX; index++) {
    const [before, part, after] = [parts.slice(0, index), parts[index], parts.slice(index + 1, index + MOST_PARTS)];
    // Inside a long literal, one needle serves for many starts: a scanner can begin at any of its columns.
    const isCovered = index > 0 && index % LITERAL_STEP > 0 && isOneUnit(parts[index - 1]) && isOneUnit(part);
    if (index > 0 && !isCovered) landmarks.push(landmark(before, [part, ...after], anchors));
    if (part.type === 'repeat' && part.body.type === 'set' && part.min > 0 && part.max > 1) {
      // The last round of a loop stands next to what follows the loop.
      const rounds = repeat(part.body, part.min - 1, part.max - 1, part.greedy);
      landmarks.push(landmark([...before, rounds], [part.body, ...after], anchors));
    }
    size += part.size;
  }
  return landmarks;
}

/** A superset of the units in any text that `prefix` matches. */
export function unitsIn(prefix: Pattern): CharSet {
  const { sets, hasBackReferences } = featuresOf(prefix);
  const characters = hasBackReferences ? CharSet.ALL : CharSet.unionOf(sets.map(coarse));
  return firstUnits(characters).union(secondUnits(characters));
}

function isOneUnit(pattern: Pattern): boolean {
  return pattern.type === 'set' && pattern.longest === 1;
}

function landmark(before: Pattern[], parts: Pattern[], anchors: Anchors): Landmark {
  const rest = sequence(parts);
  const lead = unitsBefore(rest, anchors);
  const strands = strandsOf(rest).map((strand) => (lead ? [lead, ...strand] : strand));
  return { needle: new Needle(strands, lead ? 1 : 0), prefix: sequence(before) };
}

/** What an anchor at the start of `pattern` says about the unit before it, if anything. */
function unitsBefore(pattern: Pattern, anchors: Anchors): CharSet | undefined {
  const [first] = spineOf(pattern);
  if (first?.type !== 'anchor') return undefined;
  if (first.anchor === 'line-start') return NEWLINE;
  if (first.anchor === 'symbol-start') return UNITS.minus(anchors.symbols.intersection(LATIN_1));
  if (first.anchor !== 'word-start' && first.anchor !== 'word-boundary') return undefined;
  // Between two word constituents of Latin-1 there is no boundary. Between other scripts there can be.
  const letters = anchors.words.intersection(LATIN_1);
  return firstCharacters(pattern, CharSet.ALL).minus(letters).isEmpty ? UNITS.minus(letters) : undefined;
}
