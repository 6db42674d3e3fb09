// Compiles a pattern to the instructions that the backtracker and the automata run. An address is an index into the
// list of instructions, and a slot is an index into a `Match`.
//
// In Emacs a loop accepts one iteration that matches nothing, and then stops. To notice such an iteration, a matcher
// keeps one number, `emptyIterations`: how many of the innermost loops have consumed nothing in their current one. Enter
// raises it, consuming a character clears it, and Leave reads it. A count such as `\{3\}` is compiled as so many
// copies, so there is no other state.
import { CharSet } from '../../characters/char-set';
import type { Step } from '../../code/steps';
import { approximate, emptyLoopDepth, firstCharacters, isPlainUnit } from '../pattern/analyse';
import { asInteger, type Pattern, repeat, type RepeatPattern } from '../pattern/pattern';
import type { Anchor } from '../syntax/tokens';
import { RunFinder } from './run-finder';

export const enum Op {
  /** Consumes one character of `set`. */
  Set,
  /** Consumes one of each set in `units`, which hold no character beyond one UTF-16 unit. */
  Literal,
  /** Consumes from `min` to `max` of `set`, as many as it can, and gives them back one by one on failure. */
  Count,
  /** The same with no `max`. So that it can be interrupted, it goes on at `other` after a long run. */
  Run,
  /** Tries `next`, then `other`. */
  Split,
  /** Stores the position in slot `index` of the match. */
  Save,
  /** Stores the ends of the last character consumed in slot `index` and the one after it. */
  SaveLast,
  Anchor,
  /** Matches again what group `index` did. */
  BackReference,
  /** The same for its tokens. */
  SameCode,
  /** Takes `step` through code, at the level `index`. */
  Code,
  /** Fails if the search has been here before. */
  Visit,
  /** Starts an iteration that may be empty. */
  Enter,
  /** Ends such an iteration: goes to `other` if it was empty. */
  Leave,
  Match,
  /** Goes back to the last choice. */
  Fail,
}

/** The address of every program's Fail, to which the backtracker goes when an instruction does not match. */
export const FAIL = 0;

/** A longer literal takes several instructions, so that it can be interrupted. */
const LONGEST_LITERAL = 64;
const NO_UNITS: readonly CharSet[] = [];
const NO_RUN_FINDER = RunFinder.of(CharSet.EMPTY);

export class Instruction {
  other = -1;
  index = 0;
  min = 0;
  max = 0;
  set = CharSet.EMPTY;
  units = NO_UNITS;
  runFinder = NO_RUN_FINDER;
  anchor: Anchor = 'point';
  step: Step | undefined = undefined;
  /** For Split, Count and Run: `next` fails before any character but these. */
  guard = CharSet.ALL;
  /** False for a Count or Run that gains nothing by giving characters back. */
  givesBack = true;

  constructor(
    readonly op: Op,
    public next: number,
  ) {}
}

export interface Program {
  instructions: Instruction[];
  start: number;
  /** The highest number of empty iterations that a matcher can have open. */
  depth: number;
}

/**
 * `shortcuts` adds Literal, Count, Run, SaveLast and guards to `plain`; only the backtracker knows those. `reversed` reads the
 * text from right to left. `visits` has a Visit before each choice, and of the shortcuts only Literal and guards.
 */
export type ProgramKind = 'plain' | 'shortcuts' | 'reversed' | 'visits';

export function compileProgram(pattern: Pattern, kind: ProgramKind): Program {
  const compiler = new Compiler(kind);
  const start = compiler.compile(pattern, compiler.emit(Op.Match, -1), CharSet.ALL);
  return { instructions: compiler.instructions, start, depth: emptyLoopDepth(pattern) };
}

class Compiler {
  readonly instructions = [new Instruction(Op.Fail, -1)];
  private readonly hasGuards: boolean;

  constructor(private readonly kind: ProgramKind) {
    this.hasGuards = kind === 'shortcuts' || kind === 'visits';
  }

  emit(op: Op, next: number, fields?: Partial<Instruction>): number {
    return this.instructions.push(Object.assign(new Instruction(op, next), fields)) - 1;
  }

  /**
   * Gives the address of code that matches `pattern` and goes on at `next`. The code at `next` can only succeed before
   * one of the characters in `follow`.
   */
  compile(pattern: Pattern, next: number, follow: CharSet): number {
    switch (pattern.type) {
      case 'set':
        return this.emitSet(pattern.set, next);
      case 'anchor':
        return this.emit(Op.Anchor, next, { anchor: pattern.anchor });
      case 'back-reference':
        return this.emit(pattern.asCode ? Op.SameCode : Op.BackReference, next, { index: pattern.group });
      case 'code':
        return this.emit(Op.Code, next, { step: pattern.step, index: pattern.level });
      case 'group': {
        const close = this.emit(Op.Save, next, { index: 2 * pattern.group + 1 });
        return this.emit(Op.Save, this.compile(pattern.body, close, follow), { index: 2 * pattern.group });
      }
      case 'sequence':
        return this.inOrder(this.kind === 'reversed' ? pattern.parts.toReversed() : pattern.parts, next, follow);
      case 'choice': {
        let other = -1;
        for (const part of pattern.parts.toReversed()) {
          const start = this.compile(part, next, follow);
          other = other < 0 ? start : this.emit(Op.Split, start, { other, guard: this.first(part, follow) });
        }
        return this.visit(other);
      }
      case 'repeat':
        return this.shortcut(pattern, next, follow) ?? this.loop(pattern, next, follow);
    }
  }

  /** Compiles the last part first, since each needs the address of the next. */
  private inOrder(parts: Pattern[], next: number, follow: CharSet): number {
    for (let end = parts.length; end > 0;) {
      const units = this.hasGuards ? unitsBefore(parts, end) : NO_UNITS;
      next = units.length > 1 ? this.emit(Op.Literal, next, { units }) : this.compile(parts[end - 1], next, follow);
      end -= Math.max(units.length, 1);
      follow = this.first(parts[end], follow);
    }
    return next;
  }

  /** Most instructions are these, so they skip the copying of fields. */
  private emitSet(set: CharSet, next: number): number {
    const instruction = new Instruction(Op.Set, next);
    instruction.set = set;
    return this.instructions.push(instruction) - 1;
  }

  private visit(next: number): number {
    return this.kind === 'visits' ? this.emit(Op.Visit, next) : next;
  }

  private first(pattern: Pattern, follow: CharSet): CharSet {
    return this.hasGuards ? firstCharacters(pattern, follow) : CharSet.ALL;
  }

  private loop({ body, min, max, greedy }: RepeatPattern, exit: number, follow: CharSet): number {
    const first = this.first(body, follow);
    const afterIteration = max > 1 ? approximate(first.union(follow)) : follow;
    const optionalIteration = (next: number): number => {
      if (body.shortest > 0) return this.compile(body, next, afterIteration);
      return this.emit(Op.Enter, this.compile(body, this.emit(Op.Leave, next, { other: exit }), afterIteration));
    };
    const branches = (iteration: number): Partial<Instruction> =>
      greedy ? { next: iteration, other: exit, guard: first } : { next: exit, other: iteration, guard: follow };

    let start = exit;
    let required = min;
    if (max === Infinity) {
      const split = this.emit(Op.Split, -1);
      start = this.visit(split);
      const iteration = optionalIteration(start);
      Object.assign(this.instructions[split], branches(iteration));
      if (min > 0 && body.shortest > 0) [start, required] = [iteration, min - 1];
    } else {
      for (let count = min; count < max; count++)
        start = this.visit(this.emit(Op.Split, -1, branches(optionalIteration(start))));
    }
    while (required-- > 0) start = this.compile(body, start, afterIteration);
    return start;
  }

  /** Compiles a loop over single characters so that it leaves at most one choice on the stack. */
  private shortcut(pattern: RepeatPattern, next: number, follow: CharSet): number | undefined {
    if (this.kind !== 'shortcuts') return undefined;
    const { body, min, max, greedy } = pattern;
    if (body.type === 'set') {
      if (greedy) return this.greedyRun(body.set, pattern, next, follow);
      return max === Infinity ? this.lazyRun(body.set, pattern, next, follow) : undefined;
    }
    // In `\(.\)*` the group keeps only the last character, so it is saved once, after the loop.
    if (body.type !== 'group' || body.body.type !== 'set') return undefined;
    const save = this.emit(Op.SaveLast, next, { index: 2 * body.group });
    const iterations = this.compile(repeat(body.body, Math.max(min, 1), max, greedy), save, follow);
    if (min > 0) return iterations;
    return greedy
      ? this.emit(Op.Split, iterations, { other: next })
      : this.emit(Op.Split, next, { other: iterations, guard: follow });
  }

  private greedyRun(set: CharSet, { min, max }: { min: number; max: number }, next: number, follow: CharSet): number {
    const givesBack = min < max && (follow === CharSet.ALL || !set.intersection(follow).isEmpty);
    const emit = (op: Op, least: number, other: number): number => {
      const instruction = new Instruction(op, next);
      instruction.set = set;
      instruction.runFinder = RunFinder.of(set);
      instruction.givesBack = givesBack;
      instruction.guard = follow;
      instruction.min = asInteger(least);
      instruction.max = asInteger(max);
      instruction.other = other;
      return this.instructions.push(instruction) - 1;
    };
    if (max < Infinity) return emit(Op.Count, min, -1);
    // Its `other` is its own address, so that it goes on with a long run.
    const endless = emit(Op.Run, 0, this.instructions.length);
    return min === 0 ? endless : emit(Op.Run, min, endless);
  }

  /** Skips at once the characters before which `next` would fail. */
  private lazyRun(set: CharSet, { min }: RepeatPattern, next: number, follow: CharSet): number {
    const split = this.emit(Op.Split, next, { guard: follow });
    const skip = this.greedyRun(set.minus(follow), { min: 0, max: Infinity }, split, CharSet.EMPTY);
    this.instructions[split].other = this.emitSet(set, skip);
    return min === 0 ? skip : this.greedyRun(set, { min, max: min }, skip, CharSet.ALL);
  }
}

/** The sets of the plain units that `parts` have in a row before the index `end`. */
function unitsBefore(parts: Pattern[], end: number): CharSet[] {
  const units: CharSet[] = [];
  while (units.length < Math.min(end, LONGEST_LITERAL)) {
    const part = parts[end - 1 - units.length];
    if (!isPlainUnit(part)) break;
    units.push(part.set);
  }
  return units.reverse();
}
