// The backtracking matcher, which tries one start. It defines the right answer, and is the quickest way to most answers,
// but it can take exponential time. So each call has a step budget. When that runs out, the attempt can be resumed or
// abandoned.
import { EmacsError } from '../../../base/errors';
import { canonicalCase } from '../../characters/case-fold';
import { codePointAt, codePointBefore, widthOf } from '../../characters/code-points';
import { MAX_COUNT } from '../errors';
import type { Match, SearchRequest } from '../types';
import type { Anchors } from './anchors';
import { type Instruction, Op, type Program } from './program';

/** What the matchers need to know beside the pattern. */
export interface MatchRules {
  anchors: Anchors;
  groupCount: number;
  caseFold: boolean;
  posix: boolean;
}

/** What one instruction costs, in steps. */
const INSTRUCTION_COST = 4;
/** The most units that a Run takes at once. That is enough for any `min`. */
const LONGEST_RUN = 2 * (MAX_COUNT + 1);
/** While no choice is open, so many slots are set without saving their old value. `attempt` resets them instead. */
const UNSAVED_SLOTS = 20;

// A frame on the stack has four numbers:
//   a choice to come back to   address, position, empty iterations, -1
//   a Run that can give back   its address, the end last tried, empty iterations at its lowest end, that lowest end
//   a slot to restore          -1 - slot, old value, unused, unused
const FRAME = 4;
export const MOST_FRAMES = 2 ** 23;

export class Backtracker {
  /** What is left of the last call's budget. Below zero, the attempt is not over. */
  stepsLeft = 0;
  private stack = new Int32Array(16 * FRAME);
  private top = 0;
  private readonly slots: number[] = [];
  /** The longest match so far, in a `posix-` search. */
  private longest: Match | null = null;

  constructor(
    private readonly program: Program,
    readonly rules: MatchRules,
  ) {
    for (let group = 0; group <= rules.groupCount; group++) this.slots.push(-1, -1);
  }

  get openChoices(): number {
    return this.top / FRAME;
  }

  /** The match at `start`. Null means that there is none, unless `stepsLeft` has fallen below zero. */
  attempt(request: SearchRequest, start: number, steps: number): Match | null {
    const { slots } = this;
    // An attempt that failed has emptied the stack, and so restored all slots but the unsaved ones.
    const changed = this.top > 0 ? slots.length : Math.min(slots.length, UNSAVED_SLOTS);
    for (let slot = 2; slot < changed; slot++) slots[slot] = -1;
    this.top = 0;
    this.longest = null;
    slots[0] = start;
    return this.run(request, this.program.start, start, 0, steps);
  }

  /** Goes on with an attempt that ran out of steps. */
  resume(request: SearchRequest, steps: number): Match | null {
    const frame = (this.top -= FRAME);
    return this.run(request, this.stack[frame], this.stack[frame + 1], this.stack[frame + 2], steps);
  }

  private run(
    request: SearchRequest,
    address: number,
    at: number,
    emptyIterations: number,
    steps: number,
  ): Match | null {
    const { instructions } = this.program;
    const { text, stop } = request;
    const { slots } = this;
    while ((steps -= INSTRUCTION_COST) >= 0) {
      const instruction = instructions[address];
      switch (instruction.op) {
        case Op.Set: {
          if (at >= stop) break;
          const character = codePointAt(text, at);
          if (!instruction.set.has(character)) break;
          at += widthOf(character);
          emptyIterations = 0;
          address = instruction.next;
          continue;
        }
        case Op.Count: {
          const { set, min, max } = instruction;
          let lowest = at;
          let count = 0;
          while (count < max && at < stop) {
            const character = codePointAt(text, at);
            if (!set.has(character)) break;
            at += widthOf(character);
            if (++count === min) lowest = at;
          }
          steps -= count;
          if (count < min) break;
          if (at > lowest && instruction.givesBack) this.push(address, at, min > 0 ? 0 : emptyIterations, lowest);
          if (count > 0) emptyIterations = 0;
          address = instruction.next;
          continue;
        }
        case Op.Run: {
          const { min } = instruction;
          const limit = Math.min(stop, at + LONGEST_RUN);
          const end = instruction.runFinder.endOf(text, at, limit);
          steps -= (end - at) >> 1;
          if (end - at < min) break;
          const lowest = forwardCharacters(text, at, min);
          if (lowest > end) break;
          if (end > lowest && instruction.givesBack) this.push(address, end, min > 0 ? 0 : emptyIterations, lowest);
          if (end > at) emptyIterations = 0;
          at = end;
          address = end >= limit && limit < stop ? instruction.other : instruction.next;
          continue;
        }
        case Op.Split:
          if (at < stop && !instruction.guard.has(codePointAt(text, at))) address = instruction.other;
          else {
            this.push(instruction.other, at, emptyIterations, -1);
            address = instruction.next;
          }
          continue;
        case Op.Save:
          this.save(instruction.index, at);
          address = instruction.next;
          continue;
        case Op.SaveLast:
          this.save(instruction.index, at - widthOf(codePointBefore(text, at)));
          this.save(instruction.index + 1, at);
          address = instruction.next;
          continue;
        case Op.Anchor:
          if (!this.rules.anchors.holdsAt(instruction.anchor, request, at)) break;
          address = instruction.next;
          continue;
        case Op.BackReference: {
          const reached = this.compareGroup(instruction.index, request, at);
          steps -= (reached < 0 ? ~reached : reached) - at;
          if (reached < 0) break;
          if (reached > at) emptyIterations = 0;
          at = reached;
          address = instruction.next;
          continue;
        }
        case Op.Enter:
          emptyIterations++;
          address = instruction.next;
          continue;
        case Op.Leave:
          address = emptyIterations > 0 ? instruction.other : instruction.next;
          if (emptyIterations > 0) emptyIterations--;
          continue;
        case Op.Match:
          slots[1] = at;
          if (!this.rules.posix || at === stop) {
            this.stepsLeft = Math.max(steps, 0);
            return slots.length === 2 ? [slots[0], at] : slots.slice();
          }
          if (!this.longest || at > this.longest[1]) this.longest = slots.slice();
      }

      // The instruction failed: go back to the last choice.
      const { stack } = this;
      let frame = this.top - FRAME;
      for (; frame >= 0 && stack[frame] < 0; frame -= FRAME) slots[-1 - stack[frame]] = stack[frame + 1];
      this.top = Math.max(frame, 0);
      if (frame < 0) {
        this.stepsLeft = Math.max(steps, 0);
        return this.longest;
      }
      address = stack[frame];
      at = stack[frame + 1];
      emptyIterations = stack[frame + 2];
      const lowest = stack[frame + 3];
      if (lowest >= 0) {
        at = giveBack(instructions[address], text, at, lowest);
        steps -= stack[frame + 1] - at;
        address = instructions[address].next;
        if (at > lowest) {
          stack[frame + 1] = at;
          this.top += FRAME;
          emptyIterations = 0;
        }
      }
    }
    // Out of steps: leave a frame for `resume`.
    this.push(address, at, emptyIterations, -1);
    this.stepsLeft = steps;
    return null;
  }

  private save(slot: number, at: number): void {
    if (this.top > 0 || slot >= UNSAVED_SLOTS) this.push(-1 - slot, this.slots[slot], 0, 0);
    this.slots[slot] = at;
  }

  private push(address: number, position: number, emptyIterations: number, lowest: number): void {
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

  /** Where the group's text ends if it stands again at `at`. If it does not, `~offset` of the first difference. */
  private compareGroup(group: number, { text, stop }: SearchRequest, at: number): number {
    const end = this.slots[2 * group + 1];
    if (end < 0) return ~at;
    // Emacs takes text in another case only if it is as long in UTF-8.
    let surplus = 0;
    for (let from = this.slots[2 * group]; from < end;) {
      if (at >= stop) return ~at;
      const wanted = codePointAt(text, from);
      const found = codePointAt(text, at);
      if (wanted !== found) {
        if (!this.rules.caseFold || canonicalCase(wanted) !== canonicalCase(found)) return ~at;
        surplus += utf8Length(found) - utf8Length(wanted);
      }
      from += widthOf(wanted);
      at += widthOf(found);
    }
    return surplus === 0 ? at : ~at;
  }
}

/** The offset `count` characters after `at`. It may lie beyond the text. */
function forwardCharacters(text: string, at: number, count: number): number {
  for (; count > 0; count--) at += at < text.length ? widthOf(codePointAt(text, at)) : 1;
  return at;
}

function utf8Length(character: number): number {
  return character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
}

/** The next end below `at` that is worth trying for a Run. */
function giveBack({ guard }: Instruction, text: string, at: number, lowest: number): number {
  for (;;) {
    const character = codePointBefore(text, at);
    at -= widthOf(character);
    if (at <= lowest || guard.has(character)) return at;
  }
}
