// Word boundaries inside a run of word constituents. Emacs puts one where the script changes, with the exceptions
// that `word-combining-categories` and `word-separating-categories` list.
import { lazy } from '../../base/lazy';
import { categorySet } from './classes';
import scripts from './data/scripts.json';
import { labelledRanges, rangeLookup } from './tables';

const COMBINING = 1;
const HAN = 2;
const HIRAGANA = 4;
const KATAKANA = 8;
/** The categories in the order of the bits above. */
const CATEGORIES = [...'^CHK'];
const SCRIPT_SHIFT = CATEGORIES.length;

const scriptLookup = lazy(() => {
  let count = 0;
  return rangeLookup(labelledRanges(scripts, () => ++count));
});
const knownKinds = lazy(() => new Uint16Array(0x10000));

function findKind(codePoint: number): number {
  const bits = CATEGORIES.reduce((sum, name, bit) => (categorySet(name).has(codePoint) ? sum | (1 << bit) : sum), 0);
  return ((scriptLookup()(codePoint) ?? 0) << SCRIPT_SHIFT) | bits;
}

/** A number for a character's script and categories. Characters of one kind have the same boundaries. */
export function wordKind(codePoint: number): number {
  return codePoint > 0xffff ? findKind(codePoint) : (knownKinds()[codePoint] ||= findKind(codePoint));
}

/** Whether a word ends between two word constituents. */
export function isWordBoundaryBetween(before: number, after: number): boolean {
  if (before < 0x100 && after < 0x100) return false;
  const first = wordKind(before);
  const second = wordKind(after);
  const onlyFirst = first & ~second;
  const onlySecond = second & ~first;
  if (first >> SCRIPT_SHIFT === second >> SCRIPT_SHIFT) return Boolean(onlyFirst & HIRAGANA && onlySecond & KATAKANA);
  return !((onlyFirst | onlySecond) & COMBINING || (onlyFirst & HAN && onlySecond & (HIRAGANA | KATAKANA)));
}
