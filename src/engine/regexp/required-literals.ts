// Finds text that every match of a regexp must hold, so that another program can rule out files before we read them.
import { CharSet } from '../characters/char-set';
import type { Pattern } from './pattern/pattern';
import { CompiledRegexp } from './regexp';
import type { Regexp } from './types';

/** Characters in a row, each given as the few that it can be: `ab` with case folding is `[aA][bB]`. */
export type RequiredLiteral = CharSet[];

const MOST_LITERALS = 100;
const LONGEST_LITERAL = 32;
const LARGEST_SET = 64;
/** Choices in a row multiply the literals. A literal ends where they would multiply to more than this. */
const MOST_COMBINATIONS = 16;
/** For comparing literals, text is taken to be drawn at random from this many characters. */
const ALPHABET_SIZE = 100;

/** What a file may spell otherwise than its text does: line ends, half a surrogate pair, and a byte that is invalid. */
const UNRELIABLE = CharSet.of(10, 13, 0xfffd).union(new CharSet([0xd800, 0xe000]));

/** Each language cuts a code pattern into tokens in its own way. Literals of these are the same in all of them. */
const IN_EVERY_NAME = new CharSet([0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b]);

/**
 * Literals of which every match holds at least one, or undefined if none are known. Neither the list nor any literal
 * is empty. A literal has only characters of `allowed`, and never a line end.
 */
export function requiredLiterals(regexp: Regexp, allowed = CharSet.ALL): RequiredLiteral[] | undefined {
  if (!(regexp instanceof CompiledRegexp)) return undefined;
  const { literals } = literalsOf(
    regexp.pattern,
    (regexp.readsCode ? allowed.intersection(IN_EVERY_NAME) : allowed).minus(UNRELIABLE),
  );
  return literals.some((literal) => literal.length === 0) ? undefined : literals;
}

/** Every match of a pattern holds one of the literals. If they are `whole`, it is one of them from start to end. */
interface Requirement {
  literals: RequiredLiteral[];
  whole: boolean;
}

const EMPTY_MATCH: Requirement = { literals: [[]], whole: true };
const NOTHING_KNOWN: Requirement = { literals: [[]], whole: false };

function literalsOf(pattern: Pattern, allowed: CharSet): Requirement {
  switch (pattern.type) {
    case 'set': {
      const { set } = pattern;
      const isUsable = !set.isEmpty && set.size <= LARGEST_SET && set.minus(allowed).isEmpty;
      return isUsable ? { literals: [[set]], whole: true } : NOTHING_KNOWN;
    }
    case 'anchor':
      return EMPTY_MATCH;
    case 'back-reference':
      return NOTHING_KNOWN;
    case 'code':
      return pattern.longest === 0 ? EMPTY_MATCH : NOTHING_KNOWN;
    case 'group':
      return literalsOf(pattern.body, allowed);
    case 'choice':
      return anyOf(pattern.parts.map((part) => literalsOf(part, allowed)));
    case 'sequence':
      return inOrder(pattern.parts.flatMap((part) => piecesOf(part, allowed)));
    case 'repeat':
      return inOrder(piecesOf(pattern, allowed));
  }
}

/** What a part adds to a sequence. A loop's first iteration joins what comes before it, and its last what comes after. */
function piecesOf(part: Pattern, allowed: CharSet): Requirement[] {
  if (part.type !== 'repeat') return [literalsOf(part, allowed)];
  const iteration = literalsOf(part.body, allowed);
  if (part.min > 0) return [iteration, NOTHING_KNOWN, iteration];
  return [part.max === 1 ? anyOf([iteration, EMPTY_MATCH]) : NOTHING_KNOWN];
}

function anyOf(branches: Requirement[]): Requirement {
  const literals = branches.flatMap((branch) => branch.literals);
  return literals.length > MOST_LITERALS ? NOTHING_KNOWN : { literals, whole: branches.every(({ whole }) => whole) };
}

/** Joins neighbouring pieces into longer literals where it can, and keeps the rarest result. */
function inOrder(pieces: Requirement[]): Requirement {
  const results: Requirement[] = [];
  let current = EMPTY_MATCH;
  for (const piece of pieces) {
    if (canJoin(current, piece)) {
      const literals = current.literals.flatMap((head) => piece.literals.map((tail) => [...head, ...tail]));
      current = { literals, whole: true };
    } else {
      results.push(current);
      current = piece;
    }
  }
  if (results.length === 0) return current;
  const rarest = results.reduce((best, result) => (frequency(result) < frequency(best) ? result : best), current);
  return { literals: rarest.literals, whole: false };
}

function canJoin(first: Requirement, second: Requirement): boolean {
  const longest = ({ literals }: Requirement): number => Math.max(...literals.map((literal) => literal.length));
  return (
    first.whole &&
    second.whole &&
    first.literals.length * second.literals.length <= MOST_COMBINATIONS &&
    longest(first) + longest(second) <= LONGEST_LITERAL
  );
}

/** About how often one of the literals stands at a given place in a text. */
function frequency({ literals }: Requirement): number {
  const chanceOf = (literal: RequiredLiteral): number =>
    literal.reduce((chance, set) => (chance * set.size) / ALPHABET_SIZE, 1);
  return literals.reduce((sum, literal) => sum + chanceOf(literal), 0);
}
