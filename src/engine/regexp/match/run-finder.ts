// Finds the end of a run: a row of characters that are all in one set, as `[a-z]*` matches.
import type { CharSet } from '../../characters/char-set';
import { CODE_POINT_END, codePointAt, splitsPair, widthOf } from '../../characters/code-points';

/** A call of the native RegExp costs about as much as reading this many units here. */
const SHORT_RUN = 20;
const MOST_BOUNDS = 20;

const bySet = new WeakMap<CharSet, RunFinder>();

export class RunFinder {
  /** A set such as `.` or `[^"\]` excludes only a few units, which the native search finds faster than a loop. */
  private readonly excludesFew: boolean;
  readonly excludesOne: boolean;
  private readonly onlyExcluded: string;
  private excluded: RegExp | undefined;

  private constructor(private readonly set: CharSet) {
    const { bounds } = set;
    this.excludesFew = bounds.length <= MOST_BOUNDS && bounds.at(-1) === CODE_POINT_END && bounds.at(-2)! <= 0xd800;
    this.excludesOne = this.excludesFew && set.size === CODE_POINT_END - 1;
    this.onlyExcluded = this.excludesOne ? String.fromCharCode(set.complement().bounds[0]) : '';
  }

  static of(set: CharSet): RunFinder {
    if (!bySet.has(set)) bySet.set(set, new RunFinder(set));
    return bySet.get(set)!;
  }

  /** The end of the run that starts at `at`. It passes `limit` only to finish a surrogate pair. */
  endOf(text: string, at: number, limit: number): number {
    if (this.onlyExcluded) return runEnd(text.slice(at, limit).indexOf(this.onlyExcluded), text, at, limit);
    const { set } = this;
    const near = this.excludesFew ? Math.min(limit, at + SHORT_RUN) : limit;
    while (at < near) {
      const character = codePointAt(text, at);
      if (!set.has(character)) return at;
      at += widthOf(character);
    }
    if (at >= limit) return at;
    this.excluded ??= new RegExp(set.complement().toNativeClass(), 'g');
    const { excluded } = this;
    excluded.lastIndex = 0;
    return runEnd(excluded.test(text.slice(at, limit)) ? excluded.lastIndex - 1 : -1, text, at, limit);
  }
}

/** A `length` of -1 means that the run reaches `limit`. */
function runEnd(length: number, text: string, at: number, limit: number): number {
  if (length >= 0) return at + length;
  return splitsPair(text, limit) ? limit + 1 : limit;
}
