// Syntax tables: which characters make up words, symbols, strings and comments.
import { EmacsError } from '../../base/errors';
import { lazy } from '../../base/lazy';
import { CharSet } from './char-set';
import tables from './data/syntax.json';
import { labelledRanges, rangeLookup } from './tables';

export interface SyntaxEntry {
  /** The class's designator, such as `w`. Whitespace is a space. */
  readonly class: string;
  /** The code point of the matching parenthesis. */
  readonly matching: number | undefined;
  /** Those of `1234bcnp` that are set, in that order. */
  readonly flags: string;
}

type SyntaxRange = [from: number, to: number, entry: SyntaxEntry];

/** In the order of the classes' codes. */
export const DESIGNATORS = ' .w_()\'"$\\/<>@!|';
const FLAGS = [...'1234bcnp'];
const INHERIT = '@';

/** Reads a descriptor as `modify-syntax-entry` takes it, such as `". 124b"`. */
export function parseSyntaxDescriptor(descriptor: string): SyntaxEntry {
  const [letter = '\0', matching = ' ', ...flags] = descriptor;
  const designator = letter === '-' ? ' ' : letter;
  if (!DESIGNATORS.includes(designator)) throw new EmacsError('error', `Invalid syntax description letter: ${letter}`);
  return {
    class: designator,
    matching: matching === ' ' ? undefined : matching.codePointAt(0),
    flags: FLAGS.filter((flag) => flags.includes(flag)).join(''),
  };
}

const standardRanges = lazy(() => labelledRanges(tables.standard, parseSyntaxDescriptor));
const standardLookup = lazy(() => rangeLookup(standardRanges()));

function setOfClass(ranges: readonly SyntaxRange[], designator: string): CharSet {
  return CharSet.ofRanges(ranges.filter((range) => range[2].class === designator).map(([from, to]) => [from, to]));
}

/** What a syntax table says at one moment. It never changes, so a compiled regexp can keep it. */
export class Syntax {
  private readonly asciiEntries = new Array<SyntaxEntry | undefined>(0x80);
  private readonly sets = new Map<string, CharSet>();
  private readonly changedLookup = lazy(() => rangeLookup(this.changes));
  private readonly signature = lazy(() =>
    this.changes.map(([from, to, entry]) => `${from}-${to}${entry.class}`).join(),
  );

  /** `changes` are the differences from the standard table: disjoint, and in ascending order. */
  constructor(private readonly changes: readonly SyntaxRange[]) {}

  entry(codePoint: number): SyntaxEntry {
    return codePoint < 0x80 ? (this.asciiEntries[codePoint] ??= this.find(codePoint)) : this.find(codePoint);
  }

  /** The characters of one class. */
  setOf(designator: string): CharSet {
    if (!DESIGNATORS.includes(designator)) return CharSet.EMPTY;
    let set = this.sets.get(designator);
    if (!set) {
      const changed = CharSet.ofRanges(this.changes.map(([from, to]) => [from, to]));
      set = setOfClass(standardRanges(), designator).minus(changed).union(setOfClass(this.changes, designator));
      this.sets.set(designator, set);
    }
    return set;
  }

  /** True only if every character has the same class in both. */
  hasClassesOf(other: Syntax): boolean {
    return this === other || this.signature() === other.signature();
  }

  with(from: number, to: number, entry: SyntaxEntry): Syntax {
    const below = this.changes.filter(([start]) => start < from);
    const above = this.changes.filter(([, end]) => end > to);
    return new Syntax([
      ...below.map(([start, end, old]): SyntaxRange => [start, Math.min(end, from - 1), old]),
      ...(entry.class === INHERIT ? [] : [[from, to, entry] satisfies SyntaxRange]),
      ...above.map(([start, end, old]): SyntaxRange => [Math.max(start, to + 1), end, old]),
    ]);
  }

  private find(codePoint: number): SyntaxEntry {
    return this.changedLookup()(codePoint) ?? standardLookup()(codePoint) ?? parseSyntaxDescriptor('w');
  }
}

const STANDARD = new Syntax([]);

export class SyntaxTable {
  /** With no argument, a table that says what the standard one does. */
  constructor(private current = STANDARD) {}

  get syntax(): Syntax {
    return this.current;
  }

  /** `char-syntax`. */
  classOf(codePoint: number): string {
    return this.current.entry(codePoint).class;
  }

  entry(codePoint: number): SyntaxEntry {
    return this.current.entry(codePoint);
  }

  /** `modify-syntax-entry`, for one character or a range with both its ends. `@` restores the standard entry. */
  modify(characters: number | readonly [number, number], descriptor: string): void {
    const [from, to] = typeof characters === 'number' ? [characters, characters] : characters;
    const entry = parseSyntaxDescriptor(descriptor);
    if (from <= to) this.current = this.current.with(from, to, entry);
  }

  copy(): SyntaxTable {
    return new SyntaxTable(this.current);
  }
}
