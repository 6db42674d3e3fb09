// Lists the ways in which a match of a pattern can begin, as the alternatives of a needle. They grow one column at a time,
// until one of them cannot be continued or there are too many.
import { CharSet } from '../../characters/char-set';
import { approximate, firstCharacters } from '../pattern/analyse';
import { NEWLINE, oneOf, type Pattern, repeat } from '../pattern/pattern';
import type { Alternative } from './needle';
import { firstUnits, secondUnits } from './units';

export const MOST_COLUMNS = 15;
const MOST_ALTERNATIVES = 64;
/** How many parts of the pattern one column may look at. */
const MOST_VISITS = 600;

/** What is left to match. Where the list ends, the next unit is not known. */
type Rest = { pattern: Pattern; next: Rest } | undefined;

/** An alternative so far, and what has to come after it. */
interface Path {
  alternative: Alternative;
  rest: Rest;
}

/** Alternatives of one length, which may be 0. Every match begins with one of them. */
export function alternativesOf(pattern: Pattern): Alternative[] {
  let paths: Path[] = [{ alternative: [], rest: { pattern, next: undefined } }];
  for (let column = 0; column < MOST_COLUMNS; column++) {
    const longer = nextColumn(paths);
    if (!longer) break;
    paths = longer;
  }
  if (paths[0].alternative.length > 0 || pattern.shortest === 0) return paths.map(({ alternative }) => alternative);
  return [[firstUnits(firstCharacters(pattern, CharSet.ALL))]];
}

/** The paths, each a column longer and split at every choice. Undefined if that cannot be done for all of them. */
function nextColumn(paths: Path[]): Path[] | undefined {
  const longer: Path[] = [];
  let visits = 0;
  const add = (alternative: Alternative, units: CharSet, rest: Rest): boolean => {
    longer.push({ alternative: [...alternative, units], rest });
    return longer.length <= MOST_ALTERNATIVES;
  };

  const extend = (alternative: Alternative, rest: Rest): boolean => {
    if (!rest || ++visits > MOST_VISITS) return false;
    const { pattern, next } = rest;
    switch (pattern.type) {
      case 'set':
        if (pattern.shortest === 1) {
          return add(alternative, firstUnits(approximate(pattern.set)), pattern.longest === 1 ? next : undefined);
        }
        // Every member is a surrogate pair, which takes two columns.
        return add(alternative, firstUnits(pattern.set), { pattern: oneOf(secondUnits(pattern.set)), next });
      case 'anchor':
        return pattern.anchor === 'line-end' ? add(alternative, NEWLINE, undefined) : extend(alternative, next);
      case 'back-reference':
        return false;
      case 'code':
        return pattern.longest === 0 && extend(alternative, next);
      case 'group':
        return extend(alternative, { pattern: pattern.body, next });
      case 'sequence':
        return extend(alternative, inOrder(pattern.parts, next));
      case 'choice':
        return pattern.parts.every((part) => extend(alternative, { pattern: part, next }));
      case 'repeat': {
        const { body, min, max, greedy } = pattern;
        const further = { pattern: repeat(body, Math.max(min - 1, 0), max - 1, greedy), next };
        const canBeEmpty = body.shortest === 0;
        return (
          !canBeEmpty && extend(alternative, { pattern: body, next: further }) && (min > 0 || extend(alternative, next))
        );
      }
    }
  };
  return paths.every(({ alternative, rest }) => extend(alternative, rest)) ? longer : undefined;
}

function inOrder(parts: Pattern[], after: Rest): Rest {
  const near = parts.slice(0, 2 * MOST_COLUMNS);
  return near.reduceRight<Rest>((next, pattern) => ({ pattern, next }), near.length < parts.length ? undefined : after);
}
