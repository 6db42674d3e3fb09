// Edits as a value. A set of changes says which parts of a text gave way to how much new text, and so can tell where
// any offset has gone. It holds no text: `editsIn` adds that.
import { partitionPoint } from '../../base/binary-search';
import type { Revision } from './marker';
import type { Edit, Span } from './span';

/** `start` to `end` of the old text is `length` units in the new one. */
export interface Change extends Span {
  length: number;
}

const growthOf = ({ start, end, length }: Change): number => length - (end - start);

export class ChangeSet {
  static readonly NONE = new ChangeSet([]);
  /** How much the changes before each one have grown the text, and last, how much all have. */
  private madeShifts?: Int32Array;

  /** `changes` are in order. They may touch, but not overlap. */
  constructor(readonly changes: readonly Change[]) {}

  static of(edits: readonly Edit[]): ChangeSet {
    return new ChangeSet(edits.map(({ start, end, text }) => ({ start, end, length: text.length })));
  }

  /** What a buffer has had since `revision`. */
  static since(revision: Revision): ChangeSet {
    const builder = new ChangeSetBuilder();
    for (let next = revision.next; next; next = next.next) builder.add(next.start, next.end, next.length);
    return builder.finish();
  }

  get isEmpty(): boolean {
    return this.changes.length === 0;
  }

  get growth(): number {
    return this.shifts[this.changes.length];
  }

  /** Moves an offset as a marker moves. One that `advances` goes after text that is inserted at it. */
  mapPos(offset: number, advances = false): number {
    const { changes } = this;
    const isPassed = ({ start, end }: Change): boolean => end <= offset && (start < offset || advances);
    const passed = partitionPoint(changes.length, (index) => isPassed(changes[index]));
    return Math.min(offset, changes[passed]?.start ?? offset) + this.shifts[passed];
  }

  /** Text that is inserted at either end of the span stays outside it. */
  mapSpan({ start, end }: Span): Span {
    const mappedEnd = this.mapPos(end);
    return { start: Math.min(this.mapPos(start, true), mappedEnd), end: mappedEnd };
  }

  /** Whether a change lies in the span, or at one of its ends. */
  touches({ start, end }: Span): boolean {
    const { changes } = this;
    return changes[partitionPoint(changes.length, (index) => changes[index].end < start)]?.start <= end;
  }

  /** Whether a change takes any of the span's text, or inserts in it. Of an empty span, the same as `touches`. */
  alters(span: Span): boolean {
    const { changes } = this;
    if (span.start === span.end) return this.touches(span);
    return changes[partitionPoint(changes.length, (index) => changes[index].end <= span.start)]?.start < span.end;
  }

  /** Whether two sets of changes to one text have any of it in common. Changes that only touch have none. */
  overlaps({ changes: others }: ChangeSet): boolean {
    const { changes } = this;
    for (let [i, j] = [0, 0]; i < changes.length && j < others.length;) {
      if (changes[i].end <= others[j].start) i++;
      else if (others[j].end <= changes[i].start) j++;
      else return true;
    }
    return false;
  }

  /** The changes that lead back. Each is where one of these lies in the new text. */
  invert(): ChangeSet {
    const { shifts } = this;
    return new ChangeSet(
      this.changes.map(({ start, end, length }, index) => ({
        start: start + shifts[index],
        end: start + shifts[index] + length,
        length: end - start,
      })),
    );
  }

  /** These and then `next`, which is in offsets of the text that these leave. */
  compose(next: ChangeSet): ChangeSet {
    if (this.isEmpty) return next;
    const all = new ChangeSetBuilder();
    for (const { changes } of [this, next]) {
      for (const { start, end, length } of changes.toReversed()) all.add(start, end, length);
    }
    return all.finish();
  }

  /**
   * Where these lie once `others` have been made to the same text. The two must not overlap. Where both insert at one
   * offset, `side` says on which side of the other insertion ours goes.
   */
  map({ changes: others }: ChangeSet, side: 'before' | 'after'): ChangeSet {
    let [next, shift] = [0, 0];
    return new ChangeSet(
      this.changes.map(({ start, end, length }) => {
        const comesFirst = (other: Change): boolean => other.end <= start && (other.start < end || side === 'after');
        while (next < others.length && comesFirst(others[next])) shift += growthOf(others[next++]);
        return { start: start + shift, end: end + shift, length };
      }),
    );
  }

  /** At most `most` changes with the same outcome: those with the least text between them are joined. */
  joined(most: number): ChangeSet {
    const { changes } = this;
    if (changes.length <= most) return this;
    const gaps = new Uint32Array(changes.length - 1);
    for (let index = 0; index < gaps.length; index++) gaps[index] = changes[index + 1].start - changes[index].end;
    const widestJoined = gaps.sort()[changes.length - most - 1];
    const joined = [{ ...changes[0] }];
    for (const change of changes.slice(1)) {
      const last = joined.at(-1)!;
      if (change.start - last.end > widestJoined) joined.push({ ...change });
      else {
        last.length += change.start - last.end + change.length;
        last.end = change.end;
      }
    }
    return new ChangeSet(joined);
  }

  /** The changes with their texts, which are read from the text that they make. */
  editsIn(after: { substring(start: number, end: number): string }): Edit[] {
    const { shifts } = this;
    return this.changes.map(({ start, end, length }, index) => ({
      start,
      end,
      text: after.substring(start + shifts[index], start + shifts[index] + length),
    }));
  }

  private get shifts(): Int32Array {
    if (this.madeShifts) return this.madeShifts;
    const shifts = (this.madeShifts = new Int32Array(this.changes.length + 1));
    this.changes.forEach((change, index) => (shifts[index + 1] = shifts[index] + growthOf(change)));
    return shifts;
  }
}

/** The edits that take `edits` back, once they have been made in `before`. */
export function invertEdits(edits: readonly Edit[], before: string): Edit[] {
  return ChangeSet.of(edits).invert().editsIn(before);
}

/** Folds a run of edits, each in the text that the last one left, into one set. Those that touch are joined. */
export class ChangeSetBuilder {
  private readonly behind: Change[] = [];
  /** The changes after the last edit, the nearest last. */
  private readonly ahead: Change[] = [];
  /** How much the changes behind have grown the text. */
  private shift = 0;

  get isEmpty(): boolean {
    return this.behind.length + this.ahead.length === 0;
  }

  /** Records an edit, given in offsets of the current text. */
  add(start: number, end: number, length: number): void {
    const { behind, ahead } = this;
    while (behind.length > 0 && behind.at(-1)!.end + this.shift >= start) {
      this.shift -= growthOf(behind.at(-1)!);
      ahead.push(behind.pop()!);
    }
    while (ahead.length > 0 && ahead.at(-1)!.start + this.shift + ahead.at(-1)!.length < start) {
      this.shift += growthOf(ahead.at(-1)!);
      behind.push(ahead.pop()!);
    }
    let first = start;
    let last = end;
    let grown = 0;
    while (ahead.length > 0 && ahead.at(-1)!.start + this.shift + grown <= end) {
      const touched = ahead.pop()!;
      const at = touched.start + this.shift + grown;
      first = Math.min(first, at);
      last = Math.max(last, at + touched.length);
      grown += growthOf(touched);
    }
    const merged = {
      start: first - this.shift,
      end: last - this.shift - grown,
      length: last - first + length - (end - start),
    };
    behind.push(merged);
    this.shift += growthOf(merged);
  }

  finish(): ChangeSet {
    return new ChangeSet(this.behind.concat(this.ahead.toReversed()));
  }
}
