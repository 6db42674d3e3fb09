import type { Span } from './span';

/** `start` to `end` of the old text is `length` units in the new one. */
export interface Change extends Span {
  length: number;
}

export const growth = ({ start, end, length }: Change): number => length - (end - start);

/** Folds a run of edits into sorted, separate changes to the text as it was before them. */
export class ChangeSet {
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
      this.shift -= growth(behind.at(-1)!);
      ahead.push(behind.pop()!);
    }
    while (ahead.length > 0 && ahead.at(-1)!.start + this.shift + ahead.at(-1)!.length < start) {
      this.shift += growth(ahead.at(-1)!);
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
      grown += growth(touched);
    }
    const merged = {
      start: first - this.shift,
      end: last - this.shift - grown,
      length: last - first + length - (end - start),
    };
    behind.push(merged);
    this.shift += growth(merged);
  }

  toArray(): Change[] {
    return this.behind.concat(this.ahead.toReversed());
  }
}

/** The changes that make `first` and then `second`, which is in offsets of the text that `first` leaves. */
export function compose(first: Change[], second: Change[]): Change[] {
  if (first.length === 0) return second;
  const all = new ChangeSet();
  for (const { start, end, length } of [...first.toReversed(), ...second.toReversed()]) all.add(start, end, length);
  return all.toArray();
}

/**
 * Where `changes` lie once `others` have been made to the same text. The two must not overlap. Where both insert at
 * one offset, `side` says on which side of the other insertion the one of `changes` goes.
 */
export function mapChanges(changes: Change[], others: Change[], side: 'before' | 'after'): Change[] {
  let [next, shift] = [0, 0];
  return changes.map(({ start, end, length }) => {
    const comesFirst = (other: Change): boolean => other.end <= start && (other.start < end || side === 'after');
    while (next < others.length && comesFirst(others[next])) shift += growth(others[next++]);
    return { start: start + shift, end: end + shift, length };
  });
}

/** At most `most` changes with the same outcome: those with the least text between them are joined. */
export function joinChanges(changes: Change[], most: number): Change[] {
  if (changes.length <= most) return changes;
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
  return joined;
}
