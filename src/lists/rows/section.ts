// The rows that a list has from one document, its source, and what editing them does there.
import { type EmacsError, userError } from '../../base/errors';
import { countNewlines } from '../../base/line-ends';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { ChangeSet } from '../../engine/buffer/change-set';
import { changesBetween } from '../../engine/buffer/diff';
import type { Span } from '../../engine/buffer/span';
import type { Document } from '../../interaction/ports/documents';
import type { Shown } from '../../replacing/in-files/targets';
import { isSameOrTrimmed, merge } from '../editing/merge';
import { clipFor, LONGEST_ROW } from './clip';
import { type LineEdit, RowMarkers, type RowPart } from './row-markers';
import { followMatches, movedMatches } from './row-matches';
import type { Row } from './row-walk';
import { surroundingsOf } from './surroundings';

export interface StoredOrigin {
  uri: string;
  /** What the list calls it. */
  name: string;
}

/** How to get at a section's source, which need not stay open. */
export interface Origin extends StoredOrigin {
  /** That of its text. */
  syntax: Pick<Buffer, 'language' | 'syntaxTable'>;
  open(): Task<Document>;
  /** Its text as it is now, which need not take a document. */
  read(): Task<Buffer>;
  toJSON(): StoredOrigin;
  /** Throws if putting `text` into the document would harm its file. */
  check?(document: Document, text: string): Task;
}

/** The text that the row at `index` is to have. With none, its line is to be deleted. */
export interface RowEdit {
  index: number;
  text: string | undefined;
}

export interface ListedMatch extends Span {
  /** The entry that it is a match of. */
  entry: Row;
  /** What the search found there. */
  text: string;
  /** `replaced` is for any change that the list shows, and `changed` for one that it does not. */
  state: 'intact' | 'changed' | 'replaced';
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
    for (const row of rows) if (row.text.length > LONGEST_ROW) row.clip = clipFor(row);
    this.entryCount = rows.filter(({ kind }) => kind === 'entry').length;
    this.matchCount = rows.reduce((sum, { matches }) => sum + matches.length / 2, 0);
  }

  get replacedCount(): number {
    return this.rows.reduce((sum, { replaced }) => sum + (replaced?.size ?? 0), 0);
  }

  /** The one that the rows follow. */
  get buffer(): Buffer | undefined {
    return this.markers?.buffer;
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

  /**
   * Where the listed matches are in some text of the source. Those whose lines cannot be found are left out.
   * `changes` lead there from the text of the buffer that the rows follow, if that is known.
   */
  matchesIn(buffer: Buffer, changes?: ChangeSet): ListedMatch[] {
    const { rows } = this;
    const markers = this.markersIn(buffer, changes);
    return rows.flatMap((entry, index) => {
      const { matches, text, replaced } = entry;
      const span = matches.length > 0 && markers.spanOf(index);
      if (!span) return [];
      let [listed, end, isCertain] = [`${text}\n`, span.end, markers.isCertain(index)];
      for (let next = index + 1; rows[next]?.kind === 'continuation'; next++) {
        listed += `${rows[next].text}\n`;
        end = markers.spanOf(next)?.end ?? end;
        isCertain &&= markers.isCertain(next);
      }
      const followed = followMatches(matches, listed, `${buffer.substring(span.start, end)}\n`);
      return followed.map(({ start, end, isIntact }, order): ListedMatch => ({
        entry,
        start: span.start + start,
        end: Math.min(span.start + end, buffer.size),
        text: replaced?.get(order) ?? listed.slice(matches[2 * order], matches[2 * order + 1]),
        state: replaced?.has(order) ? 'replaced' : isIntact && isCertain ? 'intact' : 'changed',
      }));
    });
  }

  /** The matches that a replace may take in some text of the source, and how many others it would have taken. */
  shownIn(buffer: Buffer): Omit<Shown, 'areMatches'> {
    const intact = this.matchesIn(buffer).filter(({ state }) => state === 'intact');
    return {
      spans: intact.map(({ start, end }) => ({ start, end })),
      changed: this.matchCount - this.replacedCount - intact.length,
    };
  }

  /** The same for a replace in the entries' whole lines. Neighbours share a span. */
  linesShownIn(buffer: Buffer): Omit<Shown, 'areMatches'> {
    const markers = this.markersIn(buffer);
    const shown = { spans: [] as Span[], changed: 0 };
    for (const [index, { kind, text }] of this.rows.entries()) {
      if (kind === 'context') continue;
      const span = markers.isCertain(index) && markers.spanOf(index)!;
      if (!span || !isSameOrTrimmed(text, buffer.substring(span.start, span.end))) shown.changed++;
      else {
        if (shown.spans.at(-1)?.end !== span.start) shown.spans.push(span);
        shown.spans.at(-1)!.end = Math.min(span.end + 1, buffer.size);
      }
    }
    return shown;
  }

  /** What somebody else has made of the rows' lines. Blanks that were trimmed on saving do not count. */
  outsideEdits(): RowEdit[] {
    const { markers } = this;
    if (!markers || markers.buffer.hasChanges) return [];
    return this.rows.flatMap((row, index) => {
      const span = row.isDeleted || row.clip ? undefined : markers.spanOf(index);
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
      this.markers?.noteShown(index);
      noteChangedMatches(row, text);
      setText(row, text);
    }
  }

  /** The edits of the source that `edits` of the rows come to. Throws if one cannot be made. */
  lineEdits(buffer: Buffer, edits: readonly RowEdit[]): LineEdit[] {
    this.follow(buffer);
    return edits.map(({ index, text }): LineEdit => {
      const row = this.rows[index];
      const span = this.markers!.spanOf(index);
      if (!span || !this.markers!.isCertain(index)) throw this.changedError(index);
      if (row.clip) throw userError(`Line ${row.line} of ${this.origin.name} is too long to edit in a list`);
      const isLast = span.end === buffer.pointMax;
      if (row.isDeleted)
        return { index, span, text: text!, kind: 'restore', lineEnd: isLast && row.hadNoLineEnd ? '' : '\n' };
      const now = buffer.substring(span.start, span.end);
      const merged = text === undefined ? undefined : merge(row.text, text, now);
      if (merged !== undefined) return { index, span, text: merged, kind: 'change' };
      if (text !== undefined || !isSameOrTrimmed(row.text, now)) throw this.changedError(index);
      if (isLast && row.wasJoined)
        throw userError(`The last line of ${this.origin.name} has no line end, so a list cannot join it`);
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
    return !this.markers?.isCertain(index);
  }

  /** A copy with the rows that `keeps` takes, as they are after editing: each a line of the source, numbered anew. */
  filter(keeps: (index: number) => boolean): Section {
    const rows: Row[] = [];
    const parts: RowPart[] = [];
    let added = 0;
    let isInEntry = false;
    const isBesideContext = (kind: Row['kind']): boolean => kind === 'context' || rows.at(-1)!.kind === 'context';
    for (const [index, row] of this.rows.entries()) {
      const lines = row.isDeleted ? [] : row.text.split('\n');
      if (row.kind !== 'continuation') isInEntry = row.kind === 'entry' && !row.isDeleted;
      for (const [part, text] of keeps(index) ? lines.entries() : []) {
        const kind = !isInEntry ? 'context' : part === 0 ? row.kind : 'continuation';
        const line = row.line + added + part;
        const follows = rows.length === 0 || rows.at(-1)!.line === line - 1;
        const afterGap =
          rows.length > 0 && (follows ? part === 0 && row.afterGap : this.contextLines !== 0 || isBesideContext(kind));
        rows.push({
          kind,
          line,
          start: row.start,
          text,
          matches: part === 0 ? row.matches : [],
          afterGap,
          surroundings: row.surroundings,
          ...(part === 0 && { replaced: row.replaced, note: row.note, contextLines: row.contextLines }),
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

  /** Has the rows remember where they are by now. */
  noteStarts(): void {
    const { markers } = this;
    for (const [index, row] of markers ? this.rows.entries() : []) {
      const span = markers!.isCertain(index) && markers!.spanOf(index)!;
      if (span) [row.start, row.surroundings] = [span.start, surroundingsOf(markers!.buffer.text(), span)];
    }
  }

  private markersIn(buffer: Buffer, given?: ChangeSet): RowMarkers {
    const { markers, rows } = this;
    if (!markers) return RowMarkers.of(buffer, rows);
    if (markers.buffer === buffer) return markers;
    const changes = given ?? changesBetween(markers.buffer.text(), buffer.text());
    return RowMarkers.of(buffer, rows, (index) => {
      const span = markers.isCertain(index) && markers.spanOf(index)!;
      // Differences that were only worked out may have taken another line for this one.
      return span && (given || !changes.touches(span)) ? changes.mapPos(span.start, true) : undefined;
    });
  }

  private changedError(index: number): EmacsError {
    return userError(`Line ${this.rows[index].line} of ${this.origin.name} has changed, so the edit was not made`);
  }
}

/** Once the list shows the new text, nothing else would tell that such a match is no longer what was found. */
function noteChangedMatches(row: Row, text: string): void {
  const { matches } = row;
  for (const [order, { isIntact }] of followMatches(matches, row.text, text).entries()) {
    if (isIntact || row.replaced?.has(order)) continue;
    row.replaced = new Map(row.replaced).set(order, row.text.slice(matches[2 * order], matches[2 * order + 1]));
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
