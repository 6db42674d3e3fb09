// One searched text, and where the rows found in it are now.
import { userError } from '../../base/errors';
import { spend, type Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Revision } from '../../engine/buffer/marker';
import { editBetween, type Span } from '../../engine/buffer/span';
import type { Findings } from './find-rows';
import { changesSince, mapOffsets } from './offsets';
import type { Row } from './row-walk';

/** A row's index in its source, and the text that it is to have. */
export interface RowEdit {
  index: number;
  text: string;
}

export interface Edited {
  /** The start of the first edited line. */
  at: number;
  /** Gives the rows their new texts, once the buffer's document has taken the edits. */
  accept(): void;
}

/** For each row: where it starts, where the next line starts, and where its first match is. */
interface Markers {
  buffer: Buffer;
  revision: Revision;
  starts: Int32Array;
  ends: Int32Array;
  targets: Int32Array;
}

export class Source {
  readonly rows: Row[];
  /** Missing while the text is not open, and if it changed while it was not. */
  private markers?: Markers;

  constructor(
    readonly name: string,
    readonly findings: Findings,
  ) {
    this.rows = findings.rows;
  }

  /** From now on the rows follow the edits of `buffer`, provided that it still has them where they were. */
  follow(buffer: Buffer): void {
    if (this.markers?.buffer === buffer) return;
    this.release();
    const { rows } = this;
    const text = buffer.text();
    if (!rows.every((row) => text.startsWith(row.text, row.start))) return;
    this.markers = {
      buffer,
      revision: buffer.revision,
      starts: Int32Array.from(rows, (row) => row.start),
      ends: Int32Array.from(rows, (row) => row.start + row.text.length + 1),
      targets: Int32Array.from(rows, (row) => row.start + (row.matches[0] ?? 0)),
    };
  }

  /** Lets go of the buffer, and remembers where the rows were in it. */
  release(): void {
    const markers = this.caughtUp();
    markers?.starts.forEach((start, index) => (this.rows[index].start = markers.buffer.lineStart(start, 0)));
    this.markers = undefined;
  }

  /** The first match of a row. Failing markers, the row's line number says where. */
  target(buffer: Buffer, index: number): Span {
    this.follow(buffer);
    const { line, matches } = this.rows[index];
    const [from = 0, to = 0] = matches;
    const start = this.caughtUp()?.targets[index] ?? inLine(buffer, line, from);
    return { start, end: Math.min(start + to - from, buffer.size) };
  }

  /** Makes the edits in the buffer, or if any of the lines is no longer as listed, none. */
  *edit(buffer: Buffer, edits: readonly RowEdit[]): Task<Edited> {
    buffer.checkWritable();
    this.follow(buffer);
    const starts = edits.map(({ index }) => this.lineAsListed(index));
    const edited = new Map<number, Row>();
    let shift = 0;
    for (const [order, { index, text }] of edits.entries()) {
      const row = this.rows[index];
      const edit = editBetween(row.text, text);
      const at = starts[order] + shift;
      buffer.replace(at + edit.start, at + edit.end, edit.text);
      shift += text.length - row.text.length;
      const matches = Int32Array.from(row.matches);
      mapOffsets(matches, [{ ...edit, length: edit.text.length }]);
      edited.set(index, { ...row, text, matches: [...matches] });
      if (spend(text.length + 50)) yield;
    }
    return { at: starts[0], accept: () => edited.forEach((row, index) => (this.rows[index] = row)) };
  }

  private lineAsListed(index: number): number {
    const { text, line } = this.rows[index];
    const markers = this.caughtUp();
    if (markers) {
      const { buffer, starts, ends } = markers;
      const at = starts[index];
      const start = buffer.lineStart(at);
      const isThere = at < ends[index] && at === buffer.clamp(at);
      if (isThere && buffer.substring(start, buffer.lineEnd(at)) === text) return start;
    }
    throw userError(`Line ${line} of ${this.name} has changed since the search; g in the list searches again`);
  }

  private caughtUp(): Markers | undefined {
    const { markers } = this;
    if (!markers?.revision.next) return markers;
    const changes = changesSince(markers.revision);
    mapOffsets(markers.starts, changes, true);
    mapOffsets(markers.ends, changes);
    mapOffsets(markers.targets, changes);
    markers.revision = markers.buffer.revision;
    return markers;
  }
}

function inLine(buffer: Buffer, line: number, column: number): number {
  let start = 0;
  for (let left = line - 1; left > 0 && start < buffer.size; left--) start = buffer.lineEnd(start, buffer.size) + 1;
  return Math.min(start + column, buffer.lineEnd(start, buffer.size));
}
