// Finding the places of some edits again, in a text that has changed elsewhere, without keeping the old text. Each run
// of edited lines is known by hashes of its first line and of the lines around that, and by how many are like it.
import { partitionPoint } from '../base/binary-search';
import { hashOf } from '../base/hash';
import { spend, type Task } from '../base/task';
import type { Edit } from '../engine/buffer/span';
import { checksum } from './checksum';

/** The journal stores these. */
export interface Anchors {
  runs: Anchor[];
  /** That of the text of all the runs. */
  checksum: string;
}

/** A rank is a line's place among those like it, and their number: first by its hash, then by all three hashes. */
type Anchor = [start: number, above: number, own: number, below: number, ...rank: Rank, ...rankInContext: Rank];
type Rank = [order: number, count: number];

/** Edits that share lines. `start` is that of the first line. */
interface Run {
  start: number;
  edits: Edit[];
}

/** Beyond this many, anchors would outweigh the edits, and a text is known only as a whole. */
const MOST_RUNS = 10_000;
const EMPTY = hashOf('', 0, 0);

class Lines {
  readonly starts: number[] = [];
  readonly hashes: number[] = [];

  static *of(text: string): Task<Lines> {
    const lines = new Lines();
    for (let start = 0, end; start <= text.length; start = end + 1) {
      end = lineEnd(text, start);
      lines.starts.push(start);
      lines.hashes.push(hashOf(text, start, trimmedEnd(text, start, end)));
      if (spend(end - start + 10)) yield;
    }
    return lines;
  }

  /** Beyond either end the lines count as empty, since saving can add or trim a final newline. */
  around(line: number): [above: number, own: number, below: number] {
    return [this.hashes[line - 1] ?? EMPTY, this.hashes[line], this.hashes[line + 1] ?? EMPTY];
  }

  /** The lines that have one of these hashes, by that hash and by their three. */
  *alike(wanted: ReadonlySet<number>): Task<Map<number | string, number[]>> {
    const found = new Map<number | string, number[]>();
    for (let line = 0; line < this.hashes.length; line++) {
      if (spend(5)) yield;
      if (!wanted.has(this.hashes[line])) continue;
      for (const key of [this.hashes[line], this.around(line).join()]) {
        if (!found.get(key)?.push(line)) found.set(key, [line]);
      }
    }
    return found;
  }
}

function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf('\n', offset);
  return newline < 0 ? text.length : newline;
}

/** Saving can trim the blanks at the end of a line. */
function trimmedEnd(text: string, start: number, end: number): number {
  while (end > start && ' \t\r'.includes(text[end - 1])) end--;
  return end;
}

function checksumOf(text: string, runs: readonly Run[]): Task<string> {
  const texts = runs.map(({ start, edits }) => {
    const last = edits.at(-1)!;
    const end = lineEnd(text, last.end);
    // With blanks to add at the end of a line, those that are there tell whether that has been done.
    return text.slice(start, /[ \t]$/.test(last.text) ? end : trimmedEnd(text, last.end, end));
  });
  return checksum(texts.join('\0'));
}

export function* anchorsOf(text: string, edits: readonly Edit[]): Task<Anchors | undefined> {
  const runs: Run[] = [];
  let end = -1;
  for (const edit of edits) {
    if (edit.start > end)
      runs.push({ start: edit.start > 0 ? text.lastIndexOf('\n', edit.start - 1) + 1 : 0, edits: [] });
    if (runs.length > MOST_RUNS) return undefined;
    runs.at(-1)!.edits.push(edit);
    if (edit.end > end) end = lineEnd(text, edit.end);
  }
  const lines = yield* Lines.of(text);
  const firsts = runs.map(({ start }) => partitionPoint(lines.starts.length, (line) => lines.starts[line] < start));
  const alike = yield* lines.alike(new Set(firsts.map((line) => lines.hashes[line])));
  const rank = (key: number | string, line: number): Rank => {
    const all = alike.get(key)!;
    return [partitionPoint(all.length, (order) => all[order] < line), all.length];
  };
  return {
    runs: firsts.map((line): Anchor => {
      const hashes = lines.around(line);
      return [lines.starts[line], ...hashes, ...rank(hashes[1], line), ...rank(hashes.join(), line)];
    }),
    checksum: yield* checksumOf(text, runs),
  };
}

/** The edits as they are in `text`, if every one of them is found there for certain. */
export function* findEdits(text: string, edits: readonly Edit[], anchors: Anchors): Task<Edit[] | undefined> {
  const lines = yield* Lines.of(text);
  const alike = yield* lines.alike(new Set(anchors.runs.map(([, , own]) => own)));
  const pick = (key: number | string, [order, count]: number[]): number | undefined =>
    alike.get(key)?.length === count ? alike.get(key)![order] : undefined;
  const runs: Run[] = [];
  let next = 0;
  for (const [index, [oldStart, above, own, below, ...ranks]] of anchors.runs.entries()) {
    const first = next;
    while (next < edits.length && edits[next].start < (anchors.runs[index + 1]?.[0] ?? Infinity)) next++;
    const ownEdits = edits.slice(first, next);
    let line = pick([above, own, below].join(), ranks.slice(2));
    // One neighbour will do, unless the edit adds lines: then a new neighbour may be that very edit, made already.
    if (line === undefined && !ownEdits.some((edit) => edit.text.includes('\n'))) {
      line = pick(own, ranks);
      if (line !== undefined && lines.around(line)[0] !== above && lines.around(line)[2] !== below) return undefined;
    }
    if (line === undefined || ownEdits.length === 0) return undefined;
    const start = lines.starts[line];
    if (runs.length > 0 && start <= runs.at(-1)!.edits.at(-1)!.end) return undefined;
    const shift = start - oldStart;
    runs.push({
      start,
      edits: ownEdits.map((edit) => ({ ...edit, start: edit.start + shift, end: edit.end + shift })),
    });
  }
  const found = runs.flatMap((run) => run.edits);
  return found.at(-1)!.end <= text.length && (yield* checksumOf(text, runs)) === anchors.checksum ? found : undefined;
}

/** Edits that were made for `before`, as they are in `now`. Undefined unless that is certain. */
export function* followText(edits: readonly Edit[], before: string, now: string): Task<readonly Edit[] | undefined> {
  if (before === now || edits.length === 0) return edits;
  const anchors = yield* anchorsOf(before, edits);
  return anchors && (yield* findEdits(now, edits, anchors));
}
