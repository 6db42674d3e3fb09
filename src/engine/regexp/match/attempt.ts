// The state of the backtracker while it tries one start: its position, the groups so far, and a stack of the choices that
// it can come back to.
import { EmacsError } from '../../../base/errors';
import type { CodeSource, Match } from '../types';
import type { Anchors } from './anchors';
import type { Instruction } from './program';
import type { Visited } from './visited';

/** What the matchers need to know beside the pattern. */
export interface MatchRules {
  anchors: Anchors;
  groupCount: number;
  caseFold: boolean;
  posix: boolean;
}

/** What a search with steps through code has for all its attempts. */
export interface CodeContext {
  source: CodeSource;
  visited?: Visited;
}

// A frame on the stack has four numbers:
//   a choice to come back to   address, position, empty iterations, -1
//   a run that can give back   its address, the end last tried, empty iterations at its lowest end, that lowest end
//   a slot to restore          -1 - slot, old value, unused, unused
export const FRAME = 4;
export const MOST_FRAMES = 2 ** 23;
/** While no choice is open, so many slots are set without saving their old value. `begin` resets them instead. */
const UNSAVED_SLOTS = 20;

export class Attempt {
  at = 0;
  /** See program.ts. */
  emptyIterations = 0;
  stepsLeft = 0;
  /** The match. In a `posix-` search, the longest so far. */
  match: Match | null = null;
  readonly slots: number[] = [];
  stack = new Int32Array(16 * FRAME);
  top = 0;

  constructor(
    readonly instructions: readonly Instruction[],
    readonly rules: MatchRules,
    readonly code?: CodeContext,
  ) {
    for (let group = 0; group <= rules.groupCount; group++) this.slots.push(-1, -1);
  }

  begin(start: number): void {
    const { slots } = this;
    // An attempt that failed has emptied the stack, and so restored all slots but the unsaved ones.
    const changed = this.top > 0 ? slots.length : Math.min(slots.length, UNSAVED_SLOTS);
    for (let slot = 0; slot < changed; slot++) slots[slot] = -1;
    slots[0] = this.at = start;
    this.top = this.emptyIterations = 0;
    this.match = null;
  }

  /** Consumes the text up to `end`. */
  advance(end: number): void {
    if (end > this.at) this.emptyIterations = 0;
    this.at = end;
  }

  save(slot: number, at: number): void {
    if (this.top > 0 || slot >= UNSAVED_SLOTS) this.push(-1 - slot, this.slots[slot], 0, 0);
    this.slots[slot] = at;
  }

  push(address: number, position: number, emptyIterations: number, lowest: number): void {
    if (this.top === this.stack.length) this.growStack();
    const { stack, top } = this;
    stack[top] = address;
    stack[top + 1] = position;
    stack[top + 2] = emptyIterations;
    stack[top + 3] = lowest;
    this.top = top + FRAME;
  }

  private growStack(): void {
    if (this.top >= MOST_FRAMES * FRAME) {
      throw new EmacsError('error', `Stack overflow in regexp matcher: over ${MOST_FRAMES} open choices`);
    }
    const stack = new Int32Array(this.stack.length * 2);
    stack.set(this.stack);
    this.stack = stack;
  }
}
