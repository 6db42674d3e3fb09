// Searching a list as its sources would be searched. Each excerpt is a text of its own, with no margins and with its
// own syntax, so no match runs over a heading or a gap.
import { partitionPoint } from '../../base/binary-search';
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { Buffer } from '../buffer/buffer';
import { ChangeSet } from '../buffer/change-set';
import type { Excerpt, ExcerptRow } from '../buffer/excerpt';
import type { Revision } from '../buffer/marker';
import { type BufferSearch, matchSpan, search, type Searcher } from '../buffer/search';
import { type Span, spanBetween } from '../buffer/span';
import type { Match, Searchable } from '../regexp/types';

/** An excerpt without its margins. */
class Source {
  readonly buffer: Buffer;
  /** Where it starts in the list, and the margins as insertions that turn it into the list's text from there on. */
  readonly start: number;
  private readonly margins: ChangeSet;

  constructor(
    readonly excerpt: Excerpt,
    private readonly list: string,
  ) {
    const { rows, language, syntaxTable } = excerpt;
    const start = (this.start = rows[0].start);
    const gaps = rows
      .slice(1)
      .map((row, index) => ({ start: rows[index].end + 1 - start, end: row.start - start, length: 0 }));
    this.margins = new ChangeSet(gaps).invert();
    this.buffer = new Buffer(rows.map((row) => list.slice(row.start, row.end)).join('\n'), '', language);
    this.buffer.syntaxTable = syntaxTable;
  }

  toList(offset: number): number {
    return this.start + this.margins.mapPos(offset, true);
  }

  /** An offset in a margin goes to the row below it or above it. One outside the excerpt goes to its end. */
  fromList(offset: number, way: 'down' | 'up'): number {
    const own = partitionPoint(this.buffer.size, (at) => this.toList(at) < offset);
    return way === 'up' && own > 0 && this.toList(own) > offset ? own - 1 : own;
  }

  /** The rows that begin inside a span of the list, each with its margin. */
  rowsWithin({ start, end }: Span): { row: ExcerptRow; margin: string }[] {
    const { rows } = this.excerpt;
    const [first, last] = [start, end].map((offset) =>
      partitionPoint(rows.length, (index) => rows[index].start <= offset),
    );
    return rows
      .slice(first, last)
      .map((row, index) => ({ row, margin: this.list.slice(rows[first + index - 1].end + 1, row.start) }));
  }
}

export class Excerpts {
  /** The list's text, as it was when `excerpts` were found in it. */
  private text = '';
  private excerpts?: Excerpt[];
  private latest?: Source;
  private revision: Revision;
  /** From our first edit since then to our last, and how much they have grown the text. */
  private edited?: Span & { growth: number };

  constructor(private readonly list: Buffer) {
    this.revision = list.revision;
  }

  searcher(regexpFor: (buffer: Buffer) => Searchable): Searcher {
    return { searchBuffer: (wanted) => this.search(wanted, regexpFor) };
  }

  /** A match in the list, as it is in its excerpt. */
  inSource(match: Match): [Buffer, Match] {
    const [source, shift] = this.sourceOf(matchSpan(match));
    return [source.buffer, match.map((offset) => (offset < 0 ? offset : source.fromList(offset - shift, 'down')))];
  }

  /** What to put in the list for a match that is to become `text`. Its lines take the margins of the match's. */
  withMargins({ start, end }: Span, text: string): string {
    const [source, shift] = this.sourceOf({ start, end });
    const rows = source.rowsWithin({ start: start - shift, end: end - shift });
    const shown = text.replaceAll('\n', () => `\n${rows.shift()?.margin ?? ''}`);
    for (const { row } of rows) row.onJoin();
    return shown;
  }

  private *search(wanted: BufferSearch, regexpFor: (buffer: Buffer) => Searchable): Task<Match | null> {
    const { direction } = wanted;
    const span = spanBetween(wanted.from, wanted.bound);
    const shift = this.shiftIn(span);
    const [low, high, step] = [span.start - shift, span.end - shift, direction === 'backward' ? -1 : 1];
    const excerpts = this.excerpts!;
    const first = this.firstReaching(low);
    const last = partitionPoint(excerpts.length, (index) => excerpts[index].rows[0].start <= high) - 1;
    for (let index = step > 0 ? first : last; first <= index && index <= last; index += step) {
      const source = this.sourceAt(index);
      const [start, end] = [source.fromList(low, 'down'), source.fromList(high, 'up')];
      if (start > end) continue;
      const [from, bound] = step > 0 ? [start, end] : [end, start];
      const point = source.toList(from) === wanted.point - shift ? from : -1;
      const stop = source.fromList(wanted.stop - shift, 'up');
      const match = yield* search(source.buffer, regexpFor(source.buffer), { direction, from, bound, stop, point });
      if (match) return match.map((offset) => (offset < 0 ? offset : source.toList(offset) + shift));
    }
    return null;
  }

  private sourceOf(span: Span): [Source, shift: number] {
    const shift = this.shiftIn(span);
    const index = this.firstReaching(span.start - shift);
    if (index === this.excerpts!.length) throw userError('The match is no longer in a row of the list');
    return [this.sourceAt(index), shift];
  }

  private firstReaching(offset: number): number {
    const excerpts = this.excerpts!;
    return partitionPoint(excerpts.length, (index) => excerpts[index].rows.at(-1)!.end < offset);
  }

  private sourceAt(index: number): Source {
    const excerpt = this.excerpts![index];
    return this.latest?.excerpt === excerpt ? this.latest : (this.latest = new Source(excerpt, this.text));
  }

  /** How far a span has moved since the excerpts were found. A replace leaves its edits behind it, so they are seldom found anew. */
  private shiftIn({ start, end }: Span): number {
    for (; this.revision.next; this.revision = this.revision.next) this.noteEdit(this.revision.next);
    const { edited } = this;
    if (this.excerpts && edited && start >= edited.end) return edited.growth;
    if (this.excerpts && (!edited || end <= edited.start)) return 0;
    this.text = this.list.text();
    [this.excerpts, this.edited] = [this.list.findExcerpts!(this.text), undefined];
    return 0;
  }

  private noteEdit(edit: Revision): void {
    const { start, end, growth } = this.edited ?? { start: edit.start, end: edit.end, growth: 0 };
    const grown = edit.length - (edit.end - edit.start);
    this.edited = { start: Math.min(start, edit.start), end: Math.max(end, edit.end) + grown, growth: growth + grown };
    if (edit.isMirrored) this.excerpts = undefined;
  }
}
