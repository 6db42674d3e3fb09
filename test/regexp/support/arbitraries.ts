// Random regexps, and texts in which they often match.
import fc from 'fast-check';

export const RUNS = Number(process.env.RUNS ?? 1200);
export const seed = Number(process.env.SEED ?? 1);

const LETTERS = [...'aaaaabbbbcAB  \n\n_-éÉá漢😀😁', '\ud83d'];
const SETS = String.raw`. [ab] [^a] [a-c] [😀-😁] [a😀] [[:alpha:]] [[:upper:]] \w \W \s- \S- \cl`.split(' ');
const ANCHORS = ['^', '$', '\\b', '\\B', '\\<', '\\>', '\\_<', '\\_>', '\\`', "\\'", '\\='];
const REPEATS = String.raw`* * + + ? *? +? ?? \{2\} \{1,3\} \{,2\} \{2,\}`.split(' ');

const REFERENCES = String.raw`\(a*\|.\)\1 \(.\)\1 \(.+\)\1 \(\w\)b?\1+ \(?1:[^b]+?\)\1 \(a\)?b\1`.split(' ');

const weighted = <T>(...entries: [number, fc.Arbitrary<T>][]) =>
  fc.oneof(...entries.map(([weight, arbitrary]) => ({ weight, arbitrary })));
export const joined = (part: fc.Arbitrary<string>, minLength: number, maxLength: number, glue = '') =>
  fc.array(part, { minLength, maxLength, size: 'max' }).map((parts) => parts.join(glue));

export function regexps(depth: number): fc.Arbitrary<string> {
  const simple = weighted([3, fc.constantFrom(...LETTERS)], [1, fc.constantFrom(...SETS)]);
  const group = () =>
    fc.tuple(fc.constantFrom('\\(', '\\(?:'), regexps(depth - 1)).map((parts) => `${parts.join('')}\\)`);
  const atom = depth > 0 ? weighted([3, simple], [1, group()]) : simple;
  const piece = weighted(
    [10, atom],
    [7, fc.tuple(atom, fc.constantFrom(...REPEATS)).map((parts) => parts.join(''))],
    [3, fc.constantFrom(...ANCHORS)],
    [depth === 2 ? 2 : 0, fc.constantFrom(...REFERENCES)],
  );
  return weighted([2, joined(piece, 1, 4)], [1, joined(joined(piece, 0, 3), 2, 4, '\\|')]);
}

const branch = weighted(
  [1, fc.constantFrom('a', 'b', '.', '[^a]', '[ab]', '[^ b]')],
  [1, regexps(0)],
  [1, joined(fc.constantFrom(...'aab .'), 2, 3)],
);
const choiceLoop = fc
  .tuple(fc.constantFrom('\\(', '\\(?:'), joined(branch, 1, 3, '\\|'), fc.constantFrom(...REPEATS))
  .map(([open, branches, repeat]) => `${open}${branches}\\)${repeat}`);

/** Such as `a\(b\|[^a]\)*\1`: the loops that are unrolled, or become functions in a generated matcher. */
export const choiceLoops = fc
  .tuple(
    fc.constantFrom('\\(\\)', '\\(a\\)', '\\(.\\)', '\\([ab]\\)', '\\(?1:a\\)?'),
    weighted([3, choiceLoop], [1, joined(choiceLoop, 2, 2)], [1, choiceLoop.map((inner) => `\\(b${inner}\\|a\\)+`)]),
    fc.constantFrom('', 'a', 'b', ' ', '.', '$', '\\1', '\\1b'),
  )
  .map((parts) => parts.join(''));

export const texts = weighted(
  [2, joined(fc.constantFrom(...LETTERS), 0, 14)],
  [1, joined(fc.constantFrom(...'aab '), 0, 10)],
);
