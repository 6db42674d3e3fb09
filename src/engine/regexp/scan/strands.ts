// Spells out the ways in which a pattern can begin, one column of units at a time.
import { CharSet } from '../../characters/char-set';
import { coarse, firstCharacters } from '../pattern/analyse';
import { NEWLINE, oneOf, type Pattern, repeat } from '../pattern/pattern';
import type { Strand } from './needle';
import { firstUnits, secondUnits } from './units';

const MOST_COLUMNS = 15;
const MOST_STRANDS = 64;
/** How many parts of the pattern one column may look at. */
const MOST_VISITS = 600;

/** What is left to match. Where the list ends, the next unit is not known. */
type Rest = { pattern: Pattern; next: Rest } | undefined;

interface Path {
  strand: Strand;
  rest: Rest;
}

/** Strands of one length, which may be 0. Every match begins with one of them. */
export function strandsOf(pattern: Pattern): Strand[] {
  let paths: Path[] = [{ strand: [], rest: { pattern, next: undefined } }];
  for (let column = 0; column < MOST_COLUMNS; column++) {
    const longer = nextColumn(paths);
    if (!longer) break;
    paths = longer;
  }
  if (paths[0].strand.length > 0 || pattern.shortest === 0) return paths.map(({ strand }) => strand);
  return [[firstUnits(firstCharacters(pattern, CharSet.ALL))]];
}

function nextColumn(paths: Path[]): Path[] | undefined {
  const longer: Path[] = [];
  let visits = 0;
  const add = (strand: Strand, units: CharSet, rest: Rest): boolean =>
    longer.push({ strand: [...strand, units], rest }) <= MOST_STRANDS;

  const extend = (strand: Strand, rest: Rest): boolean => {
    if (!rest || ++visits > MOST_VISITS) return false;
    const { pattern, next } = rest;
    switch (pattern.type) {
      case 'set':
        if (pattern.shortest === 1) {
          return add(strand, firstUnits(coarse(pattern.set)), pattern.longest === 1 ? next : undefined);
        }
        return add(strand, firstUnits(pattern.set), { pattern: oneOf(secondUnits(pattern.set)), next });
      case 'anchor':
        return pattern.anchor === 'line-end' ? add(strand, NEWLINE, undefined) : extend(strand, next);
      case 'back-reference':
        return false;
      case 'group':
        return extend(strand, { pattern: pattern.body, next });
      case 'sequence':
        return extend(strand, inOrder(pattern.parts, next));
      case 'choice':
        return pattern.parts.every((part) => extend(strand, { pattern: part, next }));
      case 'repeat': {
        const { body, min, max, greedy } = pattern;
        const further = { pattern: repeat(body, Math.max(min - 1, 0), max - 1, greedy), next };
        const canBeEmpty = body.shortest === 0;
        return !canBeEmpty && extend(strand, { pattern: body, next: further }) && (min > 0 || extend(strand, next));
      }
    }
  };
  return paths.every(({ strand, rest }) => extend(strand, rest)) ? longer : undefined;
}

function inOrder(parts: Pattern[], after: Rest): Rest {
  const near = parts.slice(0, 2 * MOST_COLUMNS);
  return near.reduceRight<Rest>((next, pattern) => ({ pattern, next }), near.length < parts.length ? undefined : after);
}
