// Lisp counts characters, and everything else counts UTF-16 units. They differ by the surrogate pairs before a place.

const PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/** Where a text's surrogate pairs are. The list has a gap at the last edit, so a run of nearby edits is cheap. */
export class CharacterIndex {
  /** Offsets of the pairs before the gap, ascending. */
  private readonly before: number[] = [];
  /** Distances from the end of the text of the pairs after the gap, the nearest to the gap last. */
  private readonly after: number[] = [];
  private units = 0;

  constructor(text: string) {
    this.edit(0, 0, text);
  }

  get length(): number {
    return this.units - this.before.length - this.after.length;
  }

  edit(start: number, end: number, inserted: string): void {
    const { before, after, units } = this;
    while (before.length > 0 && before[before.length - 1] >= start) after.push(units - before.pop()!);
    while (after.length > 0 && units - after[after.length - 1] < end) {
      const offset = units - after.pop()!;
      if (offset < start) before.push(offset);
    }
    PAIR.lastIndex = 0;
    while (PAIR.test(inserted)) before.push(start + PAIR.lastIndex - 2);
    this.units += inserted.length - (end - start);
  }

  toCharacters(offset: number): number {
    return offset - this.pairsBelow(offset, 'units');
  }

  toOffset(characters: number): number {
    return characters + this.pairsBelow(characters, 'characters');
  }

  private pairsBelow(limit: number, counting: 'units' | 'characters'): number {
    const { before, after } = this;
    const count = before.length + after.length;
    let low = 0;
    for (let high = count; low < high;) {
      const middle = (low + high) >>> 1;
      const offset = middle < before.length ? before[middle] : this.units - after[count - 1 - middle];
      if ((counting === 'units' ? offset : offset - middle) < limit) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
