// Finds where a run of one set's members ends.
import type { CharSet } from '../../characters/char-set';
import { CODE_POINT_END, codePointAt, splitsPair, widthOf } from '../../characters/code-points';

/** A call of the native RegExp costs about as much as reading this many units here. */
const SHORT_RUN = 20;
const MOST_BOUNDS = 20;

const bySet = new WeakMap<CharSet, Runs>();

export class Runs {
  /** A set such as `.` or `[^"\]` lacks only a few single units, which JavaScript finds faster than a loop does. */
  private readonly lacksFew: boolean;
  readonly lacksOne: boolean;
  private readonly onlyOutsider: string;
  private outsiders: RegExp | undefined;

  private constructor(private readonly set: CharSet) {
    const { bounds } = set;
    this.lacksFew = bounds.length <= MOST_BOUNDS && bounds.at(-1) === CODE_POINT_END && bounds.at(-2)! <= 0xd800;
    this.lacksOne = this.lacksFew && set.size === CODE_POINT_END - 1;
    this.onlyOutsider = this.lacksOne ? String.fromCharCode(set.complement().bounds[0]) : '';
  }

  static of(set: CharSet): Runs {
    if (!bySet.has(set)) bySet.set(set, new Runs(set));
    return bySet.get(set)!;
  }

  /** The end of the run that starts at `at`. It passes `limit` only to finish a surrogate pair. */
  endOf(text: string, at: number, limit: number): number {
    if (this.onlyOutsider) return endAfter(text.slice(at, limit).indexOf(this.onlyOutsider), text, at, limit);
    const { set } = this;
    const near = this.lacksFew ? Math.min(limit, at + SHORT_RUN) : limit;
    while (at < near) {
      const character = codePointAt(text, at);
      if (!set.has(character)) return at;
      at += widthOf(character);
    }
    if (at >= limit) return at;
    const outsiders = (this.outsiders ??= new RegExp(set.complement().toNativeClass(), 'g'));
    outsiders.lastIndex = 0;
    return endAfter(outsiders.test(text.slice(at, limit)) ? outsiders.lastIndex - 1 : -1, text, at, limit);
  }
}

/** A `length` below zero means that the run goes all the way. */
function endAfter(length: number, text: string, at: number, limit: number): number {
  return length >= 0 ? at + length : splitsPair(text, limit) ? limit + 1 : limit;
}
