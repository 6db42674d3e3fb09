// Finds the end of a run: a row of characters that are all in one set, as `[a-z]*` matches.
import type { CharSet } from '../../characters/char-set';
import { CODE_POINT_END, codePointAt, splitsPair, widthOf } from '../../characters/code-points';

/** A call of the native RegExp costs about as much as reading this many units here. */
const SHORT_RUN = 12;
const MOST_BOUNDS = 20;

const bySet = new WeakMap<CharSet, RunFinder>();

export class RunFinder {
  /** A set such as `.` or `[^"\]` excludes only a few units, which a native search finds faster than a loop. */
  readonly excludesFew: boolean;
  /** How many units of such a set are worth reading one by one first. */
  readonly shortRun: number;
  private readonly onlyExcluded: string;
  private excluded: RegExp | undefined;

  private constructor(private readonly set: CharSet) {
    const { bounds } = set;
    this.excludesFew = bounds.length <= MOST_BOUNDS && bounds.at(-1) === CODE_POINT_END && bounds.at(-2)! <= 0xd800;
    const excludesOne = this.excludesFew && set.size === CODE_POINT_END - 1;
    this.onlyExcluded = excludesOne ? String.fromCharCode(set.complement().bounds[0]) : '';
    this.shortRun = excludesOne ? 0 : SHORT_RUN;
  }

  static of(set: CharSet): RunFinder {
    if (!bySet.has(set)) bySet.set(set, new RunFinder(set));
    return bySet.get(set)!;
  }

  /** The end of the run that starts at `at`. It passes `limit` only to finish a surrogate pair. */
  endOf(text: string, at: number, limit: number): number {
    const { set } = this;
    const near = this.excludesFew ? Math.min(limit, at + this.shortRun) : limit;
    while (at < near) {
      const character = codePointAt(text, at);
      if (!set.has(character)) return at;
      at += widthOf(character);
    }
    return at < limit ? this.searchEnd(text, at, limit) : at;
  }

  /** As `endOf`, by a native search alone. The set must be one that `excludesFew`. */
  searchEnd(text: string, at: number, limit: number): number {
    const chunk = text.slice(at, limit);
    if (this.onlyExcluded) return runEnd(chunk.indexOf(this.onlyExcluded), text, at, limit);
    const excluded = (this.excluded ??= new RegExp(this.set.complement().toNativeClass(), 'g'));
    excluded.lastIndex = 0;
    return runEnd(excluded.test(chunk) ? excluded.lastIndex - 1 : -1, text, at, limit);
  }
}

/** A `length` of -1 means that the run reaches `limit`. */
function runEnd(length: number, text: string, at: number, limit: number): number {
  if (length >= 0) return at + length;
  return splitsPair(text, limit) ? limit + 1 : limit;
}
