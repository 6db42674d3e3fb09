// Moves every way of matching on by one character at once. The ways keep the order in which the backtracker would
// try them, and one that reaches a state which an earlier one has had is dropped: it could only do the same, later.
import { NO_CHARACTER } from '../types';
import type { Anchors, Position } from './anchors';
import { Op, type Program } from './program';

/** The group boundaries that one way has passed, the latest first. Ways share what they have in common. */
export interface Trail {
  slot: number;
  position: number;
  earlier: Trail | undefined;
  length: number;
}

export interface Threads {
  addresses: readonly number[];
  /** One for each address. Left out where groups do not matter. */
  trails?: (Trail | undefined)[];
}

export interface Step extends Threads {
  /** Whether a match ends at the position, and the trail of the first way that does. */
  matches: boolean;
  winner: Trail | undefined;
  /** How many instructions were run. */
  work: number;
}

/** What one instruction costs, in the units of `spend`. */
export const STEP_COST = 12;

export class Stepper {
  /** The last step that saw each state, and the last that went on at each address. */
  private readonly visited: Float64Array;
  private readonly taken: Float64Array;
  private count = 0;

  constructor(
    readonly program: Program,
    private readonly anchors: Anchors,
  ) {
    this.visited = new Float64Array(program.instructions.length * (program.depth + 1));
    this.taken = new Float64Array(program.instructions.length);
  }

  /** Reads `character`. With `stopsAtMatch`, the ways that come after one that matches here are dropped. */
  step(threads: Threads, position: Position, character: number, stopsAtMatch: boolean): Step {
    const { instructions } = this.program;
    const { visited, taken } = this;
    const stamp = ++this.count;
    const addresses: number[] = [];
    const trails: Threads['trails'] = threads.trails && [];
    const step: Step = { addresses, trails, matches: false, winner: undefined, work: 0 };
    const pending: { address: number; emptyRounds: number; trail: Trail | undefined }[] = [];

    for (let index = 0; index < threads.addresses.length || pending.length > 0;) {
      const resumed = pending.pop();
      let trail = resumed ? resumed.trail : threads.trails?.[index];
      let address = resumed ? resumed.address : threads.addresses[index++];
      let emptyRounds = resumed ? resumed.emptyRounds : 0;
      while (address >= 0 && visited[emptyRounds * instructions.length + address] !== stamp) {
        visited[emptyRounds * instructions.length + address] = stamp;
        step.work++;
        const instruction = instructions[address];
        address = instruction.next;
        switch (instruction.op) {
          case Op.Set:
            if (character !== NO_CHARACTER && taken[address] !== stamp && instruction.set.has(character)) {
              taken[address] = stamp;
              addresses.push(address);
              trails?.push(trail);
            }
            address = -1;
            break;
          case Op.Split:
            pending.push({ address: instruction.other, emptyRounds, trail });
            break;
          case Op.Save:
            if (trails) trail = extend(trail, instruction.index, position.at);
            break;
          case Op.Anchor:
            if (!this.anchors.holds(instruction.anchor, position.before, position.after, position.place)) address = -1;
            break;
          case Op.Enter:
            emptyRounds++;
            break;
          case Op.Leave:
            if (emptyRounds === 0) break;
            emptyRounds--;
            address = instruction.other;
            break;
          case Op.Match:
            step.matches = true;
            step.winner = trail;
            if (stopsAtMatch) return step;
        }
      }
    }
    return step;
  }
}

export function extend(earlier: Trail | undefined, slot: number, position: number): Trail {
  return { slot, position, earlier, length: (earlier?.length ?? 0) + 1 };
}
