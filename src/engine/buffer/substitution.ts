// Many changes that are all alike can be told in a few bytes: each of these strings becomes that one.
import type { Buffer } from './buffer';
import type { Change } from './change-set';

const MOST_PAIRS = 32;
const LONGEST_STRING = 200;
/** What may stand around the strings: anything, or for a replace of whole words, no letter. */
const GUARDS = [
  ['', ''],
  ['(?<![a-zA-Z0-9])', '(?![a-zA-Z0-9])'],
  ['(?<!\\w)', '(?!\\w)'],
];

export interface Substitution {
  /** A JavaScript regexp. From the first change to the last, it matches the changes and nothing else. */
  source: string;
  /** What a match becomes, by which of its groups took part. No line end is in these, or in a match. */
  texts: string[];
}

const escaped = (text: string): string =>
  text.replace(/[^a-zA-Z0-9]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The substitution that makes `after` of `before`, if there is one. */
export function findSubstitution(before: string, after: Buffer, changes: Change[]): Substitution | undefined {
  const pairs = pairsOf(before, after, changes);
  if (!pairs) return undefined;
  const longestFirst = [...pairs].sort(([a], [b]) => b.length - a.length);
  const groups = longestFirst.map(([old]) => `(${escaped(old)})`).join('|');
  const source = GUARDS.map(([behind, ahead]) => `${behind}(?:${groups})${ahead}`).find((candidate) =>
    matchesJust(new RegExp(candidate, 'g'), before, changes),
  );
  return source === undefined ? undefined : { source, texts: longestFirst.map(([, text]) => text) };
}

function pairsOf(before: string, after: Buffer, changes: Change[]): Map<string, string> | undefined {
  const pairs = new Map<string, string>();
  let shift = 0;
  for (const { start, end, length } of changes) {
    const [old, text] = [before.slice(start, end), after.substring(start + shift, start + shift + length)];
    shift += length - old.length;
    if (pairs.get(old) === text) continue;
    const fits = old && old.length + length <= LONGEST_STRING && !/[\r\n]/.test(old + text);
    if (!fits || pairs.has(old) || pairs.size === MOST_PAIRS) return undefined;
    pairs.set(old, text);
  }
  return pairs;
}

function matchesJust(regexp: RegExp, before: string, changes: Change[]): boolean {
  const first = changes[0].start;
  const text = before.slice(first, changes.at(-1)!.end);
  return changes.every(
    ({ start, end }) => regexp.exec(text)?.index === start - first && regexp.lastIndex === end - first,
  );
}
