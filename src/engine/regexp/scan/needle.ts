// A needle: a few units in a row that every match has at a known place.
import { CharSet } from '../../characters/char-set';
import { bucketOf, BUCKETS, bucketsOf, type Frequencies } from './units';

/** One form of a needle: the units that each of its columns can hold. */
export type Strand = CharSet[];

export class Needle {
  readonly length: number;
  /** What each column can hold in any strand. */
  readonly columns: CharSet[];
  /** For each column and bucket, a bit for each strand that allows it. */
  private masks: Int32Array | undefined;

  /** The strands are equally long. The first `lead` columns, 0 or 1, lie before the needle's place. */
  constructor(
    readonly strands: readonly Strand[],
    readonly lead: number,
  ) {
    this.length = strands[0].length;
    this.columns = strands[0].map((_, column) => CharSet.unionOf(strands.map((strand) => strand[column])));
  }

  /** False only if the needle is not there. Its first column is at `at`, and all its columns are inside `text`. */
  fits(text: string, at: number): boolean {
    const masks = (this.masks ??= this.makeMasks());
    let strands = -1;
    for (let row = 0; row < masks.length; row += BUCKETS) {
      if ((strands &= masks[row + bucketOf(text.charCodeAt(at++))]) === 0) return false;
    }
    return true;
  }

  /** False only if `place` is not the needle's. An anchor's column may hang over either end of the text. */
  mayBeAt(text: string, place: number): boolean {
    const at = place - this.lead;
    return at < 0 || at + this.length > text.length || this.fits(text, at);
  }

  /** About how often the columns from `start` to `end` fit, for each unit of text. */
  rate(frequencies: Frequencies, start = 0, end = this.length): number {
    let sum = 0;
    for (const strand of this.strands) {
      let product = 1;
      for (let column = start; column < end; column++) product *= frequencies.of(strand[column]);
      sum += product;
    }
    return Math.min(sum, 1);
  }

  private makeMasks(): Int32Array {
    const masks = new Int32Array(this.length * BUCKETS);
    this.strands.forEach((strand, index) => {
      strand.forEach((units, column) => {
        for (const bucket of bucketsOf(units)) masks[column * BUCKETS + bucket] |= 1 << (index % 32);
      });
    });
    return masks;
  }
}
