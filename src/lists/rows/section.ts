// The rows that a list has from one document, its source, and what editing them does there.
import { type EmacsError, userError } from '../../base/errors';
import { countNewlines } from '../../base/line-ends';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import type { Document } from '../../interaction/ports/documents';
import { isSameOrTrimmed, merge } from '../editing/merge';
import { type LineEdit, RowMarkers, type RowPart } from './row-markers';
import { intactMatches, movedMatches } from './row-matches';
import type { Row } from './row-walk';

/** How to get at a section's source, which need not stay open. */
export interface Origin {
  uri: string;
  /** What the list calls it. */
  name: string;
  open(): Task<Document>;
  /** Throws if putting `text` into the document would harm its file. */
  check?(document: Document, text: string): Task;
}

/** The text that the row at `index` is to have. With none, its line is to be deleted. */
export interface RowEdit {
  index: number;
  text: string | undefined;
}

export class Section {
  readonly rows: Row[];
  readonly matchCount: number;
  readonly entryCount: number;
  readonly contextLines: number;
  /** Missing while the source is not open. */
  private markers?: RowMarkers;

  constructor(
    readonly origin: Origin,
    { rows, contextLines = 0 }: { rows: Row[]; contextLines?: number },
    /** Its heading, after the counts. */
    readonly title = `in file: ${origin.name}`,
  ) {
    this.rows = rows;
    this.contextLines = contextLines;
    this.entryCount = rows.filter(({ kind }) => kind === 'entry').length;
    this.matchCount = rows.reduce((sum, { matches }) => sum + matches.length / 2, 0);
  }

  /** From now on the rows follow the edits of `buffer`. */
  follow(buffer: Buffer): void {
    if (this.markers?.buffer === buffer) return;
    this.release();
    this.markers = RowMarkers.of(buffer, this.rows);
  }

  /** Lets go of the buffer, and remembers where the rows were in it. */
  release(): void {
    this.noteStarts();
    this.markers = undefined;
  }

  /** The first match of a row. If its line cannot be found, its number says where to look. */
  target(buffer: Buffer, index: number): Span {
    this.follow(buffer);
    const { line, matches } = this.rows[index];
    const [from = 0, to = 0] = matches;
    const start = this.markers!.targetOf(index) ?? inLine(buffer, line, from);
    return { start, end: Math.min(start + to - from, buffer.size) };
  }

  /** Where the listed matches are in the source, or in a copy of it. Those whose text has changed are left out. */
  matchSpans(buffer: Buffer): Span[] {
    this.noteStarts();
    const markers = this.markers?.buffer === buffer ? this.markers : RowMarkers.of(buffer, this.rows);
    return this.rows.flatMap(({ matches }, index) => {
      const span = matches.length > 0 && markers.spanOf(index);
      if (!span) return [];
      let listed = this.rows[index].text;
      let { end } = span;
      for (let next = index + 1; this.rows[next]?.kind === 'continuation'; next++) {
        listed += `\n${this.rows[next].text}`;
        end = markers.spanOf(next)?.end ?? end;
      }
      const intact = intactMatches(matches, listed, buffer.substring(span.start, end));
      return intact.map((match) => ({ start: span.start + match.start, end: span.start + match.end }));
    });
  }

  /** What somebody else has made of the rows' lines. Blanks that were trimmed on saving do not count. */
  outsideEdits(): RowEdit[] {
    const { markers } = this;
    if (!markers || markers.buffer.hasChanges) return [];
    return this.rows.flatMap((row, index) => {
      const span = row.isDeleted ? undefined : markers.spanOf(index);
      const text = span && markers.buffer.substring(span.start, span.end);
      return text === undefined || isSameOrTrimmed(row.text, text) ? [] : [{ index, text }];
    });
  }

  /** Gives the rows the texts from `outsideEdits`, in a way that no taking back of the user's edits undoes. */
  acceptOutsideEdits(edits: readonly RowEdit[]): void {
    for (const { index, text = '' } of edits) {
      const row = this.rows[index];
      if (row.unedited !== undefined) row.unedited = merge(row.text, row.unedited, text) ?? text;
      row.undoable = new Set();
      setText(row, text);
    }
  }

  /** The edits of the source that `edits` of the rows come to. Throws if one cannot be made. */
  lineEdits(buffer: Buffer, edits: readonly RowEdit[]): LineEdit[] {
    this.follow(buffer);
    return edits.map(({ index, text }): LineEdit => {
      const row = this.rows[index];
      const span = this.markers!.spanOf(index);
      if (!span) throw this.changedError(index);
      const isLast = span.end === buffer.pointMax;
      if (row.isDeleted)
        return { index, span, text: text!, kind: 'restore', lineEnd: isLast && row.hadNoLineEnd ? '' : '\n' };
      const now = buffer.substring(span.start, span.end);
      const merged = text === undefined ? undefined : merge(row.text, text, now);
      if (merged !== undefined) return { index, span, text: merged, kind: 'change' };
      if (text !== undefined || !isSameOrTrimmed(row.text, now)) throw this.changedError(index);
      row.hadNoLineEnd = isLast;
      return { index, span: { ...span, end: span.end + Number(!isLast) }, text: '', kind: 'delete' };
    });
  }

  /** Makes all the edits in the source, or none. Gives the edits that would take them back. */
  *write(document: Document, edits: readonly RowEdit[]): Task<RowEdit[]> {
    const lineEdits = this.lineEdits(document.buffer, edits);
    const markers = this.markers!.apply(lineEdits);
    yield* document.flush();
    this.markers = markers;
    return edits.map(({ index, text }) => {
      const row = this.rows[index];
      const before = row.isDeleted ? undefined : row.text;
      row.unedited ??= row.text;
      row.isDeleted = text === undefined;
      row.wasDeleted ||= row.isDeleted;
      setText(row, text ?? row.text);
      return { index, text: before };
    });
  }

  isLost(index: number): boolean {
    return !this.markers?.spanOf(index);
  }

  /** A copy with the rows that `keeps` takes, as they are after editing: each a line of the source, numbered anew. */
  filter(keeps: (index: number) => boolean): Section {
    const rows: Row[] = [];
    const parts: RowPart[] = [];
    let added = 0;
    let isInEntry = false;
    for (const [index, row] of this.rows.entries()) {
      const lines = row.isDeleted ? [] : row.text.split('\n');
      if (row.kind !== 'continuation') isInEntry = row.kind === 'entry' && !row.isDeleted;
      for (const [part, text] of keeps(index) ? lines.entries() : []) {
        const kind = !isInEntry ? 'context' : part === 0 ? row.kind : 'continuation';
        const line = row.line + added + part;
        const follows = rows.length === 0 || rows.at(-1)!.line === line - 1;
        const afterGap = rows.length > 0 && (follows ? part === 0 && row.afterGap : this.contextLines !== 0);
        rows.push({
          kind,
          line,
          start: row.start,
          text,
          matches: part === 0 ? row.matches : [],
          afterGap,
          undoable: row.undoable,
        });
        parts.push({ index, part });
      }
      added += row.isDeleted ? -1 : countNewlines(row.text);
    }
    const section = new Section(this.origin, { rows, contextLines: this.contextLines }, this.title);
    section.markers = this.markers?.select(rows, parts);
    return section;
  }

  private noteStarts(): void {
    for (const [index, row] of this.rows.entries()) row.start = this.markers?.spanOf(index)?.start ?? row.start;
  }

  private changedError(index: number): EmacsError {
    return userError(`Line ${this.rows[index].line} of ${this.origin.name} has changed, so the edit was not made`);
  }
}

function setText(row: Row, text: string): void {
  row.matches = movedMatches(row.matches, row.text, text);
  row.text = text;
  row.undoable?.add(text);
}

function inLine(buffer: Buffer, line: number, column: number): number {
  let start = 0;
  for (let left = line - 1; left > 0 && start < buffer.size; left--) start = buffer.lineEnd(start, buffer.size) + 1;
  return Math.min(start + column, buffer.lineEnd(start, buffer.size));
}
