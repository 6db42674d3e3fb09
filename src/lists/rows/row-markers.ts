// Where the rows of a list are in their source, as that is edited.
import { countNewlines } from '../../base/line-ends';
import type { Buffer } from '../../engine/buffer/buffer';
import { ChangeSet } from '../../engine/buffer/change-set';
import type { Revision } from '../../engine/buffer/marker';
import { editBetween, type Span } from '../../engine/buffer/span';
import { findLines } from './find-lines';
import type { Row } from './row-walk';
import { lineBetween, sameNeighbours, surroundingsOf } from './surroundings';

/** What is to become of the text in `span`, which is that of the row at `index`. */
export interface LineEdit {
  index: number;
  span: Span;
  text: string;
  kind: 'change' | 'delete' | 'restore';
  /** What follows the text of a line that is restored. */
  lineEnd?: string;
}

/** One line of a row, which has more than one once the user has split it. */
export interface RowPart {
  index: number;
  part: number;
}

export class RowMarkers {
  private revision;
  /** For each row: where it starts, where the line after it starts, and where its first match is. All ascend. */
  private starts: Int32Array;
  private ends: Int32Array;
  private targets: Int32Array;
  /** The rows whose lines are gone, or cannot be told from others. */
  private lost = new Set<number>();
  /** Those of them that have never been found. The buffer may have been out of date, so each edit brings a new search. */
  private missed = new Set<number>();
  /** The rows for which a line has been found that is only like theirs, or that has other neighbours. */
  private similar = new Set<number>();

  private constructor(
    readonly buffer: Buffer,
    private readonly rows: readonly Row[],
  ) {
    this.revision = buffer.revision;
    [this.starts, this.ends, this.targets] = [0, 0, 0].map(() => new Int32Array(rows.length));
  }

  /** `known` gives an offset in a row's line. Others that are not where they were last seen are sought between those that are. */
  static of(buffer: Buffer, rows: readonly Row[], known?: (index: number) => number | undefined): RowMarkers {
    const markers = new RowMarkers(buffer, rows);
    const text = buffer.text();
    const isEdge = (offset: number, outside: number): boolean =>
      (text[outside] ?? '\n') === '\n' || offset === buffer.pointMin || offset === buffer.pointMax;
    for (const [index, row] of rows.entries()) {
      const at = known?.(index);
      const start = at === undefined ? row.start : buffer.lineStart(at, 0);
      const end = at === undefined ? start + row.text.length : buffer.lineEnd(at, buffer.size);
      const isThere =
        at !== undefined ||
        (!row.isDeleted &&
          text.startsWith(row.text, start) &&
          end <= text.length &&
          isEdge(start, start - 1) &&
          isEdge(end, end) &&
          sameNeighbours(row.surroundings, surroundingsOf(text, { start, end })) === 2);
      if (isThere && start >= (markers.ends[index - 1] ?? 0)) markers.place(index, start, end - start);
      else markers.missed.add(index);
    }
    markers.findAgain(new Map());
    return markers;
  }

  /** Whether the row's line is surely the one that the list shows, though it may have been edited since. */
  isCertain(index: number): boolean {
    return this.spanOf(index) !== undefined && !this.similar.has(index);
  }

  /** The list now shows the line that was found for this row. */
  noteShown(index: number): void {
    this.similar.delete(index);
  }

  /** The text of a row, without its line end. For one that was deleted, the place where it stood. */
  spanOf(index: number): Span | undefined {
    this.catchUp();
    const at = this.starts[index];
    if (this.lost.has(index) || at !== this.buffer.clamp(at)) return undefined;
    const start = this.buffer.lineStart(at);
    if (this.rows[index].isDeleted) return { start, end: start };
    let end = this.buffer.lineEnd(at);
    // A row that the user has split takes in the lines that others put between its parts.
    const isSplit = this.rows[index].text.includes('\n');
    while (isSplit && end + 1 < this.ends[index] && end < this.buffer.pointMax) end = this.buffer.lineEnd(end + 1);
    return { start, end };
  }

  targetOf(index: number): number | undefined {
    this.catchUp();
    return this.lost.has(index) ? undefined : this.targets[index];
  }

  /** Markers for other rows, each of which is a part of one of these. */
  select(rows: readonly Row[], parts: readonly RowPart[]): RowMarkers {
    this.catchUp();
    const { buffer } = this;
    const markers = new RowMarkers(buffer, rows);
    for (const [to, { index, part }] of parts.entries()) {
      let start = this.starts[index];
      for (let left = part; left > 0; left--) start = Math.min(buffer.lineEnd(start, buffer.size) + 1, buffer.size);
      markers.place(to, start, buffer.lineEnd(start, buffer.size) - start);
      if (part === 0) markers.targets[to] = this.targets[index];
      for (const name of ['lost', 'missed', 'similar'] as const) if (this[name].has(index)) markers[name].add(to);
    }
    return markers;
  }

  /** Edits the buffer, and gives the markers that hold if its document takes the edits. If it does not, these do. */
  apply(edits: readonly LineEdit[]): RowMarkers {
    this.catchUp();
    const { buffer } = this;
    const after = new RowMarkers(buffer, this.rows);
    for (const name of ['lost', 'missed', 'similar'] as const) after[name] = new Set(this[name]);
    let shift = 0;
    for (let index = 0, next = 0; index < this.rows.length; index++) {
      for (const name of ['starts', 'ends', 'targets'] as const) after[name][index] = this[name][index] + shift;
      if (edits[next]?.index !== index) continue;
      const { span, text, kind, lineEnd = '' } = edits[next++];
      const start = span.start + shift;
      const edit = editBetween(buffer.substring(start, span.end + shift), text + lineEnd);
      buffer.replace(start + edit.start, start + edit.end, edit.text);
      shift += text.length + lineEnd.length - (span.end - span.start);
      after.starts[index] = after.targets[index] = start;
      after.ends[index] = kind === 'delete' ? start : start + text.length + 1;
      const target = ChangeSet.of([edit]).mapPos(kind === 'change' ? this.targets[index] - span.start : 0);
      after.targets[index] += Math.max(0, Math.min(target, text.length));
    }
    after.revision = buffer.revision;
    return after;
  }

  private place(index: number, start: number, length: number): void {
    this.starts[index] = start;
    this.ends[index] = start + length + 1;
    this.targets[index] = start + Math.min(this.rows[index].matches[0] ?? 0, length);
  }

  private catchUp(): void {
    if (!this.revision.next) return;
    const changes = ChangeSet.since(this.revision);
    const guesses = hasGuesses(this.revision) ? changes.invert() : undefined;
    this.revision = this.buffer.revision;
    const cut = this.cutBy(changes);
    this.starts = this.starts.map((offset) => changes.mapPos(offset, true));
    this.ends = this.ends.map((offset) => changes.mapPos(offset));
    this.targets = this.targets.map((offset) => changes.mapPos(offset));
    this.findAgain(cut);
    if (guesses) this.doubtBetween(guesses);
  }

  /** `changes` lead back from the text as it is. A line with one on each side may have been matched up with its twin. */
  private doubtBetween(changes: ChangeSet): void {
    const { buffer, starts } = this;
    for (const [index, row] of this.rows.entries()) {
      const start = starts[index];
      const end = Math.min(buffer.lineEnd(start, buffer.size) + 1, buffer.size);
      if (!changes.touches({ start: buffer.lineStart(Math.max(0, start - 1), 0), end: start })) continue;
      if (!changes.touches({ start: end, end: buffer.lineEnd(end, buffer.size) })) continue;
      if (this.hasOldNeighbour(row, { start, end: buffer.lineEnd(start, buffer.size) })) continue;
      this.similar.add(index);
      const room = { start: this.ends[index - 1] ?? 0, end: starts[index + 1] ?? buffer.size };
      const own = row.isDeleted ? undefined : lineBetween(row.surroundings!, buffer.text(), room);
      if (own) this.place(index, own.start, own.end - own.start);
    }
  }

  /** The rows that a change enters or leaves, so that markers cannot follow them, and where each can be now. */
  private cutBy(changeSet: ChangeSet): Map<number, Span> {
    const { changes } = changeSet;
    const cut = new Map<number, Span>();
    for (let [index, first] = [0, 0]; index < this.rows.length; index++) {
      const [start, end] = [this.starts[index], this.ends[index]];
      while (first < changes.length && changes[first].end <= start) first++;
      let last = first;
      while (last < changes.length && changes[last].start < end) last++;
      if (last === first || (changes[first].start >= start && changes[last - 1].end < end)) continue;
      const from = changeSet.mapPos(Math.min(start, changes[first].start));
      cut.set(index, { start: from, end: changeSet.mapPos(Math.max(end, changes[last - 1].end)) });
    }
    return cut;
  }

  /** Looks for each run of these rows by their texts, within their spans and between the rows around them. */
  private findAgain(spans: Map<number, Span>): void {
    for (const index of this.missed) {
      spans.set(index, { start: 0, end: this.buffer.size });
      this.lost.delete(index);
    }
    for (let [first, last] = [0, 0]; spans.size > 0 && first < this.rows.length; first = ++last) {
      if (!spans.has(first)) continue;
      while (spans.has(last + 1)) last++;
      const { buffer, starts, ends } = this;
      const above = ends[first - 1] ?? 0;
      const below = last + 1 < starts.length ? buffer.lineStart(starts[last + 1], 0) : buffer.size;
      const start = Math.max(above, buffer.lineStart(spans.get(first)!.start, 0));
      const end = Math.min(spans.get(last)!.end, buffer.size);
      const wholeLines = end > start ? Math.min(buffer.lineEnd(end - 1, buffer.size) + 1, buffer.size) : end;
      this.findRun(first, last, { start: Math.min(start, below), end: Math.min(wholeLines, below) });
    }
  }

  private findRun(first: number, last: number, { start, end }: Span): void {
    const lines = start < end ? this.buffer.substring(start, end).replace(/\n$/, '').split('\n') : [];
    const run = Array.from({ length: last + 1 - first }, (_, order) => first + order);
    const sought = run.filter((index) => !this.rows[index].isDeleted && !this.lost.has(index));
    const firstLines = sought.map((index) => this.rows[index].text.split('\n', 1)[0]);
    const found = new Map(findLines(firstLines, lines).map((line, order) => [sought[order], line]));
    let [line, at] = [0, start];
    for (const index of run) {
      const wanted = found.get(index);
      const row = this.rows[index];
      for (; line < (wanted ?? 0); line++) at += lines[line].length + 1;
      const own = lines.slice(line, line + countNewlines(row.text) + 1).join('\n');
      const isAmongStrangers = wanted === line && !this.hasOldNeighbour(row, { start: at, end: at + own.length });
      if (wanted !== line || (isAmongStrangers && this.missed.has(index))) {
        this.lost.add(index);
        this.starts[index] = this.ends[index] = this.targets[index] = Math.min(at, Math.max(start, end));
        continue;
      }
      this.place(index, at, own.length);
      this.missed.delete(index);
      if (isAmongStrangers || own.trim() !== row.text.trim()) this.similar.add(index);
      line += countNewlines(own) + 1;
      at += own.length + 1;
    }
  }

  /** With neither, it may be a line that was never listed, or one that the user has dropped. */
  private hasOldNeighbour({ surroundings }: Row, line: Span): boolean {
    return sameNeighbours(surroundings, surroundingsOf(this.buffer.text(), line)) > 0;
  }
}

function hasGuesses(since: Revision): boolean {
  for (let next = since.next; next; next = next.next) if (next.isGuess) return true;
  return false;
}
