// The character sets of `rx`.
import { CharSet } from '../../engine/characters/char-set';
import { regexpQuote } from '../../engine/regexp/quote';
import { error } from '../data/signals';
import { Cons, isCharacter, nameOf, Str, type Value } from '../data/values';

export interface RxSet {
  readonly characters: CharSet;
  readonly classes: readonly string[];
  readonly negated?: boolean;
}

/** Each class, then its other names. */
const CLASSES = [
  'digit numeric num',
  'cntrl control',
  'xdigit hex-digit hex',
  'blank',
  'graph graphic',
  'print printing',
  'alnum alphanumeric',
  'alpha letter alphabetic',
  'ascii',
  'nonascii',
  'lower lower-case',
  'punct punctuation',
  'space whitespace white',
  'upper upper-case',
  'word wordchar',
  'unibyte',
  'multibyte',
].map((names) => names.split(' '));

export function classNamed(value: Value): string | undefined {
  return CLASSES.find((names) => names.includes(nameOf(value) ?? ''))?.[0];
}

/** The set of `(any ITEMS...)`. */
export function setOf(items: readonly Value[]): RxSet {
  const ranges: [number, number][] = [];
  const classes = new Set<string>();
  const add = (from: number, to: number): void => {
    if (from > to) throw error(`Invalid rx ‘any’ range: ${String.fromCodePoint(from)}-${String.fromCodePoint(to)}`);
    ranges.push([from, to]);
  };
  for (const item of items) {
    if (isCharacter(item)) add(item, item);
    else if (item instanceof Cons && isCharacter(item.car) && isCharacter(item.cdr)) add(item.car, item.cdr);
    else if (item instanceof Str) {
      for (const [, from, to = from] of item.text.matchAll(/([^])(?:-([^]))?/gu))
        add(from.codePointAt(0)!, to.codePointAt(0)!);
    } else if (classNamed(item)) classes.add(classNamed(item)!);
    else throw error('Invalid rx ‘any’ argument', item);
  }
  return { characters: CharSet.ofRanges(ranges), classes: [...classes] };
}

/** The characters of a set without classes. */
export function membersOf({ characters, classes, negated }: RxSet): CharSet | undefined {
  return classes.length > 0 ? undefined : negated ? characters.complement() : characters;
}

/** The set of these characters, negated where that is shorter. */
export function setWith(characters: CharSet): RxSet {
  return characters.has(0x10ffff)
    ? { characters: characters.complement(), classes: [], negated: true }
    : { characters, classes: [] };
}

export const UNMATCHABLE = '\\`a\\`';

export function setRegexp({ characters, classes, negated }: RxSet): string {
  const [bracket, dash, caret] = [...']-^'].map((character) => character.charCodeAt(0));
  if (classes.length === 0 && characters.isEmpty) return negated ? '[^z-a]' : UNMATCHABLE;
  if (classes.length === 0 && characters.size === 1) {
    if (!negated) return regexpQuote(String.fromCodePoint(characters.members()[0]));
    if (characters.has(10)) return '.';
  }
  // These three have a meaning of their own in some places, so where one ends a range it is written apart.
  const ends = characters.ranges().flat();
  const apart = [bracket, dash].filter((code) => ends.includes(code));
  const first = characters.minus(CharSet.of(...apart)).ranges()[0]?.[0];
  if (first === caret && !negated && !apart.includes(bracket)) apart.push(caret);
  const ranges = characters
    .minus(CharSet.of(...apart))
    .ranges()
    .map(
      ([from, to]) =>
        String.fromCodePoint(from) + (to > from + 1 ? '-' : '') + (to > from ? String.fromCodePoint(to) : ''),
    );
  const written = (code: number): string => (apart.includes(code) ? String.fromCharCode(code) : '');
  const start = written(bracket) + ranges.join('') + classes.map((name) => `[:${name}:]`).join('');
  const body = start || negated ? start + written(caret) + written(dash) : written(dash) + written(caret);
  return `[${negated ? '^' : ''}${body}]`;
}
