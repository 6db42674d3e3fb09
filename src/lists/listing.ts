// The text of a list, and what each part of it stands for.
import { partitionPoint } from '../base/binary-search';
import { spend, type Task } from '../base/task';
import type { Span } from '../engine/buffer/span';
import { tally, totalOf } from './headings';
import { shownColumn, shownText } from './rows/clip';
import type { Row } from './rows/row-walk';
import type { Section } from './rows/section';

/** What a list shows. */
export interface Results {
  sections: readonly Section[];
  /** What follows the total in a line above the sections, such as `for "a"`. */
  header?: string;
  /** More is to come, so that line has no total yet. */
  isPartial?: boolean;
  /** The lines below them. */
  footer?: readonly string[];
}

/** A line that cannot be edited. Of these, only a section's heading has a section. */
interface Label {
  label: string;
  section?: Section;
  row?: undefined;
}

export interface RowItem {
  row: Row;
  section: Section;
  /** That of the row in its section. */
  index: number;
}

/** One line of the list. While that is edited, a row can have more, or none. */
export type Item = Label | RowItem;

const NUMBER_WIDTH = 7;
const GAP = '-------';

export const BLANK_MARGIN = `${' '.repeat(NUMBER_WIDTH)}:`;

/** What stands before a row's text. */
export function marginOf({ kind, line }: Row): string {
  return kind === 'entry' ? `${String(line).padStart(NUMBER_WIDTH)}:` : BLANK_MARGIN;
}

export function textOf(item: Item): string {
  if (!item.row) return `${item.label}\n`;
  return item.row.isDeleted ? '' : `${marginOf(item.row)}${shownText(item.row)}\n`;
}

export class Listing {
  readonly items: Item[] = [];
  /** As of the last `layOut`. */
  text = '';
  /** Where each item starts in `text`, and last where that ends. */
  private starts = new Int32Array(1);

  static *of({ sections, header, isPartial, footer = [] }: Results): Task<Listing> {
    const listing = new Listing();
    if (header) listing.addLabel(isPartial ? `Searching ${header}…` : `${tally(totalOf(sections))} total ${header}:`);
    for (const section of sections) {
      if (header && section.rows.length === 0) continue;
      listing.addLabel(`${tally(section)} ${section.title}`, section);
      for (const [index, row] of section.rows.entries()) {
        if (row.afterGap) listing.addLabel(GAP);
        listing.items.push({ row, section, index });
        if (spend(10)) yield;
      }
    }
    for (const line of footer) listing.addLabel(line);
    listing.layOut();
    return listing;
  }

  /** Brings `text` up to date with the rows. */
  layOut(): void {
    const parts = this.items.map(textOf);
    this.starts = new Int32Array(parts.length + 1);
    parts.forEach(({ length }, at) => (this.starts[at + 1] = this.starts[at] + length));
    this.text = parts.join('');
  }

  /** The number of the item at an offset. At the end of the text, the number of items. */
  itemAt(offset: number): number {
    return partitionPoint(this.items.length, (at) => this.starts[at + 1] <= offset);
  }

  /** An item's text, with its line end. */
  spanOf(at: number): Span {
    return { start: this.starts[at], end: this.starts[at + 1] ?? this.text.length };
  }

  /** The source's text in a row, without its margin and line end. */
  rowSpanOf(at: number): Span {
    const { start, end } = this.spanOf(at);
    return start === end ? { start, end } : { start: start + marginOf(this.items[at].row!).length, end: end - 1 };
  }

  /** The number of the entry that an item is, or continues. Context belongs to none. */
  entryOf(at: number): number | undefined {
    while (this.items[at]?.row?.kind === 'continuation') at--;
    return this.items[at]?.row?.kind === 'entry' ? at : undefined;
  }

  /** The parts of matches in an item: those of the first `most` matches of its entry. */
  matchesIn(at: number, most = Infinity): Span[] {
    const entry = this.entryOf(at);
    if (entry === undefined || this.items[at].row!.isDeleted) return [];
    let above = 0;
    for (let before = entry; before < at; before++) above += this.items[before].row!.text.length + 1;
    const { matches } = this.items[entry].row!;
    const [own, row] = [this.items[at].row!, this.rowSpanOf(at)];
    const spans: Span[] = [];
    for (let next = 0; next < Math.min(matches.length, 2 * most); next += 2) {
      const start = row.start + Math.max(0, shownColumn(own, matches[next] - above));
      const end = Math.min(row.end, row.start + shownColumn(own, matches[next + 1] - above));
      if (start > row.end) break;
      if (start <= end) spans.push({ start, end });
    }
    return spans;
  }

  /** The start of the match so many after the offset `from`, or if `count` is negative, before it. */
  matchFrom(from: number, count: number): number | undefined {
    const step = Math.sign(count);
    let left = Math.abs(count);
    for (let at = this.itemAt(from); left > 0 && at >= 0 && at <= this.items.length; at += step) {
      if (this.items[at]?.row?.kind !== 'entry') continue;
      const beyond = this.matchesIn(at).filter(({ start }) => (start - from) * step > 0);
      if (beyond.length >= left) return beyond.at(step > 0 ? left - 1 : -left)!.start;
      left -= beyond.length;
    }
    return count === 0 ? from : undefined;
  }

  /** Each section, from the last line of its heading to the end of its last row. */
  sectionSpans(): Span[] {
    const spans: Span[] = [];
    for (const [at, { row, section }] of this.items.entries()) {
      const { start, end } = this.spanOf(at);
      if (row) spans.at(-1)!.end = end - 1;
      else if (section && this.items[at + 1]?.row) spans.push({ start, end: end - 1 });
    }
    return spans;
  }

  /** A regexp or a name can have line ends in it. */
  private addLabel(text: string, section?: Section): void {
    for (const label of text.replaceAll('\r', '^M').split('\n')) this.items.push({ label, section });
  }
}
