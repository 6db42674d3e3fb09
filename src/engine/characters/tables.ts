// Reads the tables in data/, which scripts/characters/tables.el records from Emacs.
import { CharSet, countUpTo } from './char-set';

/** Sets of characters by name. Each lists its bounds (see `CharSet`) as hexadecimal distances: `41 1a` is A to Z. */
export type EncodedSets = Readonly<Record<string, string>>;

export function decodeSet(encoded: string): CharSet {
  let bound = 0;
  return new CharSet(encoded ? encoded.split(' ').map((distance) => (bound += parseInt(distance, 16))) : []);
}

/** Looks sets up by name, decoding each once. */
export function namedSets(sets: EncodedSets): (name: string) => CharSet | undefined {
  const decoded = new Map<string, CharSet>();
  return (name) => {
    if (!decoded.has(name) && Object.hasOwn(sets, name)) decoded.set(name, decodeSet(sets[name]));
    return decoded.get(name);
  };
}

/** The ranges of disjoint sets in ascending order, each with what `valueOf` makes of its set's name. */
export function labelledRanges<T>(sets: EncodedSets, valueOf: (name: string) => T): [number, number, T][] {
  return Object.entries(sets)
    .flatMap(([name, encoded]) => {
      const value = valueOf(name);
      return decodeSet(encoded)
        .ranges()
        .map(([from, to]): [number, number, T] => [from, to, value]);
    })
    .sort((a, b) => a[0] - b[0]);
}

/** Finds the value of the range that holds a character. */
export function rangeLookup<T>(ranges: readonly [number, number, T][]): (codePoint: number) => T | undefined {
  const starts = ranges.map(([from]) => from);
  return (codePoint) => {
    const range = ranges[countUpTo(starts, codePoint) - 1];
    return range && codePoint <= range[1] ? range[2] : undefined;
  };
}
