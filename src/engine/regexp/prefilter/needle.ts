// A needle is a few UTF-16 units in a row that every match must hold: the text that a prefilter looks for. Think of it
// as a table, with a column for each unit and a row for each alternative. With case folding, `.*\(ab\|cd\)` has the
// rows `[aA][bB]` and `[cC][dD]`, and the prefix `.*`. A hit is an offset at which the needle may be.
import { CharSet } from '../../characters/char-set';
import type { Pattern } from '../pattern/pattern';
import { bucketOf, BUCKETS, bucketsOf, type Frequencies } from './units';

/** One row of a needle: the units that each of its columns can hold. */
export type Alternative = CharSet[];

export class Needle {
  readonly length: number;
  /** What each column can hold in any alternative. */
  readonly columns: CharSet[];
  /** For each column and bucket, a bit for each alternative that allows it. */
  private masks: Int32Array | undefined;

  constructor(
    /** They are equally long. */
    readonly alternatives: readonly Alternative[],
    /** 1 if the first column lies before the hit, as the newline for `^` does. Otherwise 0. */
    readonly lookbehind: number,
    /** What a match has before the hit. */
    readonly prefix: Pattern,
    /** The needle is the whole pattern, as with a word that is searched for in any case. It then has one alternative. */
    readonly isWholePattern = false,
  ) {
    this.length = alternatives[0].length;
    this.columns = alternatives[0].map((_, column) =>
      CharSet.unionOf(alternatives.map((alternative) => alternative[column])),
    );
  }

  /** False only if the needle is not there. Its first column is at `at`, and all its columns are inside `text`. */
  fits(text: string, at: number): boolean {
    if (this.isWholePattern) return this.fitsExactly(text, at);
    const masks = (this.masks ??= this.makeMasks());
    let possible = ~0;
    for (let base = 0; base < masks.length; base += BUCKETS) {
      possible &= masks[base + bucketOf(text.charCodeAt(at++))];
      if (possible === 0) return false;
    }
    return true;
  }

  /** As `fits`, for any offset. The column for `^` or `$` may lie outside the text. */
  mayBeAt(text: string, offset: number): boolean {
    const at = offset - this.lookbehind;
    return at < 0 || at + this.length > text.length || this.fits(text, at);
  }

  /** About how often the columns from `start` to `end` fit, for each unit of text. */
  rate(frequencies: Frequencies, start = 0, end = this.length): number {
    let sum = 0;
    for (const alternative of this.alternatives) {
      let product = 1;
      for (let column = start; column < end; column++) product *= frequencies.of(alternative[column]);
      sum += product;
    }
    return Math.min(sum, 1);
  }

  private fitsExactly(text: string, at: number): boolean {
    const { columns } = this;
    for (let column = 0; column < columns.length; column++) {
      if (!columns[column].has(text.charCodeAt(at + column))) return false;
    }
    return true;
  }

  private makeMasks(): Int32Array {
    const masks = new Int32Array(this.length * BUCKETS);
    this.alternatives.forEach((alternative, index) => {
      alternative.forEach((units, column) => {
        for (const bucket of bucketsOf(units)) masks[column * BUCKETS + bucket] |= 1 << (index % 32);
      });
    });
    return masks;
  }
}
