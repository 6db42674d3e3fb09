// The small pieces from which a generated matcher's code is put together, and the names that the code uses.
import type { CharSet } from '../../../characters/char-set';
import { NOT_ONE_UNIT, unitTable } from './unit-tables';

/** How far a match has come: JavaScript expressions for its position, and for the ends of each group. */
export interface Progress {
  at: string;
  slots: string[];
}

/** Writes the code that matches the rest of the pattern. It is called once for each way to get there. */
export type Writer = (progress: Progress) => string;

/** Leaves this start to the backtracker. */
export const GIVE_UP = 'break attempt;';

/** A set with more bounds is looked up in a table. */
const MOST_BOUNDS = 6;

export const isSurrogate = (unit: string): string => `(${unit} & 0xf800) === 0xd800`;
export const mayNeedSurrogates = (set: CharSet): boolean => !set.intersection(NOT_ONE_UNIT).isEmpty;

/** Takes steps from the budget. The expression is false once that has run out. */
export function charge(steps: number | string): string {
  return `((matcher.stepsLeft -= ${steps}) >= 0)`;
}

export class LexicalScope {
  /** What the code refers to, by name. */
  readonly values = new Map<string, unknown>();
  private names = 0;

  /** A new name for a variable. */
  name(): string {
    return `v${this.names++}`;
  }

  /** A name by which the code can refer to `value`. */
  value(value: unknown): string {
    const name = this.name();
    this.values.set(name, value);
    return name;
  }

  /** Runs the code `next` if the unit at `at` is in `set`. */
  consume(set: CharSet, at: string, next: string, limit = 'stop'): string {
    const unit = this.name();
    const otherwise = mayNeedSurrogates(set) ? `else if (${isSurrogate(unit)}) ${GIVE_UP}` : '';
    return `if (${at} < ${limit}) { const ${unit} = text.charCodeAt(${at}); if (${this.holds(set, unit)}) { ${next} } ${otherwise} }`;
  }

  /** A test of whether `unit` is in `set`. It is false for any surrogate. */
  holds(set: CharSet, unit: string): string {
    const units = set.minus(NOT_ONE_UNIT);
    if (units.bounds.length > MOST_BOUNDS) return `(${this.value(unitTable(set))}[${unit}] === 1)`;
    const tests = units
      .ranges()
      .map(([from, to]) => (from === to ? `${unit} === ${from}` : `${unit} >= ${from} && ${unit} <= ${to}`));
    return `(${tests.join(' || ') || false})`;
  }
}
