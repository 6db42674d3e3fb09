// Finds lines again by their text, after a reload or a formatter has replaced a stretch of a document in one piece.
import type { Span } from '../../engine/buffer/span';

/** Looking for similar lines is quadratic, so it is given up beyond this many comparisons. */
const MOST_COMPARISONS = 50_000;

/** Sets `found` for some of the `wanted` lines, each to one of the `lines`, in order. Both are ranges of indices. */
type Pass = (texts: Texts, wanted: Span, lines: Span) => void;

interface Texts {
  wanted: readonly string[];
  lines: readonly string[];
  found: (number | undefined)[];
}

/** For each of `wanted`, its index in `lines`. The indices ascend. In doubt there is none. */
export function findLines(wanted: readonly string[], lines: readonly string[]): (number | undefined)[] {
  const texts = { wanted, lines, found: wanted.map((): number | undefined => undefined) };
  // A text that is ambiguous in the whole can be clear between two lines that were found.
  for (const pass of [findEqual, findEqual, findSimilar]) inEachGap(texts, pass);
  return texts.found;
}

function inEachGap(texts: Texts, pass: Pass): void {
  const { found, lines } = texts;
  for (let start = 0, end = 0; start < found.length; start = ++end) {
    while (end < found.length && found[end] === undefined) end++;
    const between = { start: (found[start - 1] ?? -1) + 1, end: found[end] ?? lines.length };
    if (start < end) pass(texts, { start, end }, between);
  }
}

function indicesByText(texts: readonly string[], { start, end }: Span): Map<string, number[]> {
  const indices = new Map<string, number[]>();
  for (let index = start; index < end; index++) {
    if (!indices.has(texts[index])) indices.set(texts[index], []);
    indices.get(texts[index])!.push(index);
  }
  return indices;
}

/** Lines with the same text are told apart by their order, so there must be as many of them as before. */
function findEqual(texts: Texts, wanted: Span, lines: Span): void {
  const present = indicesByText(texts.lines, lines);
  for (const [text, indices] of indicesByText(texts.wanted, wanted)) {
    const places = present.get(text);
    if (places?.length === indices.length) indices.forEach((index, order) => (texts.found[index] = places[order]));
  }
  for (let index = wanted.start, last = -1; index < wanted.end; index++) {
    if ((texts.found[index] ?? -1) > last) last = texts.found[index]!;
    else texts.found[index] = undefined;
  }
}

const wordsOf = (text: string): Set<string> => new Set(text.match(/[\p{L}\p{N}_]+/gu));

/** From 0 to 1. It is 0 unless `now` has more than half of the words of `before`. */
function likeness(before: Set<string>, now: Set<string>): number {
  const shared = [...before].filter((word) => now.has(word)).length;
  return 2 * shared > before.size ? (2 * shared) / (before.size + now.size) : 0;
}

/** A line and its new form must each be more like the other than like any third. */
function findSimilar(texts: Texts, wanted: Span, lines: Span): void {
  if ((wanted.end - wanted.start) * (lines.end - lines.start) > MOST_COMPARISONS) return;
  const now = texts.lines.slice(lines.start, lines.end).map(wordsOf);
  const before = texts.wanted.slice(wanted.start, wanted.end).map(wordsOf);
  const scores = before.map((words) => now.map((other) => likeness(words, other)));
  let last = -1;
  for (const [index, own] of scores.entries()) {
    const best = soleBest(own);
    if (best <= last || soleBest(scores.map((row) => row[best])) !== index) continue;
    texts.found[wanted.start + index] = lines.start + best;
    last = best;
  }
}

/** The index of the highest score, or -1 if that is 0 or shared. */
function soleBest(scores: number[]): number {
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  return best > 0 && scores.indexOf(best) === scores.lastIndexOf(best) ? scores.indexOf(best) : -1;
}
