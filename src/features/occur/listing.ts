// The text of an occur list, and what each of its lines stands for. Lines and columns here count from 0.
import { spend, type Task } from '../../base/task';
import type { Span } from '../../engine/buffer/span';
import type { Row } from './row-walk';
import type { RowEdit, Source } from './source';

export interface Place {
  source: Source;
  index: number;
}

/** A heading, a rule or a note is just its text. */
type Line = string | Place;

export interface ListPosition {
  line: number;
  character: number;
}

export interface ListEdits {
  bySource: Map<Source, RowEdit[]>;
  /** Why some of the edits cannot be carried over. */
  refusal?: string;
}

const NUMBER_WIDTH = 7;
const GAP = '-------';

const rowAt = ({ source, index }: Place): Row => source.rows[index];

function prefixOf({ kind, line }: Row): string {
  return `${(kind === 'entry' ? String(line) : '').padStart(NUMBER_WIDTH)}:`;
}

function textOf(line: Line): string {
  return typeof line === 'string' ? line : prefixOf(rowAt(line)) + rowAt(line).text;
}

export class Listing {
  private readonly lines: Line[] = [];

  /** The line of the list that shows the source's text at `offset`, as it was found. */
  lineShowing(offset: number): number {
    return Math.max(
      0,
      this.lines.findLastIndex((line) => typeof line !== 'string' && rowAt(line).start <= offset),
    );
  }

  /** It takes as many lines as it has. */
  addText(text: string): void {
    for (const line of text.replaceAll('\r', '^M').split('\n')) this.lines.push(line);
  }

  addRows(source: Source): void {
    for (const [index, { afterGap }] of source.rows.entries()) {
      if (afterGap) this.lines.push(GAP);
      this.lines.push({ source, index });
    }
  }

  *text(): Task<string> {
    const parts: string[] = [];
    for (const line of this.lines) {
      parts.push(textOf(line), '\n');
      if (spend(20)) yield;
    }
    return parts.join('');
  }

  private placeAt(line: number): Place | undefined {
    const place = this.lines[line];
    return typeof place === 'string' ? undefined : place;
  }

  /** The entry that a line belongs to. Context belongs to none. */
  entryAt(line: number): Place | undefined {
    while (this.rowAt(line)?.kind === 'continuation') line--;
    return this.rowAt(line)?.kind === 'entry' ? this.placeAt(line) : undefined;
  }

  /** The parts of matches in a line, as columns: those of the first `most` matches of its entry. */
  matchesAt(line: number, most = Infinity): Span[] {
    const row = this.rowAt(line);
    if (!row) return [];
    let above = 0;
    let first = line;
    while (this.rowAt(first)!.kind === 'continuation') above += this.rowAt(--first)!.text.length + 1;
    const { matches } = this.rowAt(first)!;
    const margin = prefixOf(row).length;
    const spans: Span[] = [];
    for (let at = 0; at < Math.min(matches.length, 2 * most); at += 2) {
      const [start, end] = [Math.max(0, matches[at] - above), Math.min(row.text.length, matches[at + 1] - above)];
      if (start <= end) spans.push({ start: margin + start, end: margin + end });
    }
    return spans;
  }

  /** The start of the match so many after `from`, or if `count` is negative, before it. */
  matchFrom(from: ListPosition, count: number): ListPosition | undefined {
    const step = Math.sign(count);
    let left = Math.abs(count);
    for (let line = from.line; left > 0 && line >= 0 && line <= this.lines.length; line += step) {
      if (this.rowAt(line)?.kind !== 'entry') continue;
      const starts = this.matchesAt(line).map(({ start }) => start);
      const beyond = line === from.line ? starts.filter((start) => (start - from.character) * step > 0) : starts;
      if (beyond.length >= left) return { line, character: beyond.at(step > 0 ? left - 1 : -left)! };
      left -= beyond.length;
    }
    return count === 0 ? from : undefined;
  }

  /** What would make the list read as `text`. */
  *editsTo(text: string): Task<ListEdits> {
    const edits: ListEdits = { bySource: new Map() };
    const wanted = text.split('\n');
    if (wanted.length !== this.lines.length + 1 || wanted.at(-1)) {
      return { ...edits, refusal: 'Lines cannot be added to the list or taken out of it' };
    }
    for (const [number, line] of this.lines.entries()) {
      if (spend(20)) yield;
      if (wanted[number] === textOf(line)) continue;
      const prefix = typeof line === 'string' ? undefined : prefixOf(rowAt(line));
      if (typeof line === 'string' || !wanted[number].startsWith(prefix!)) {
        edits.refusal = `${prefix ? 'Line numbers' : 'Headings'} in the list cannot be edited`;
        continue;
      }
      if (!edits.bySource.has(line.source)) edits.bySource.set(line.source, []);
      edits.bySource.get(line.source)!.push({ index: line.index, text: wanted[number].slice(prefix!.length) });
    }
    return edits;
  }

  rowAt(line: number): Row | undefined {
    const place = this.placeAt(line);
    return place && rowAt(place);
  }
}
