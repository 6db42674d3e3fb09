// A Pike VM: it follows all the ways in which a pattern can match at once, one character at a time. Each way is a
// thread. Threads keep the order in which the backtracker would try them, and one that reaches a state which an earlier
// thread has had is dropped, since it could only repeat that thread's work. So the time is linear in the text.
import { NO_CHARACTER } from '../types';
import type { Anchors, Position } from './anchors';
import { Op, type Program } from './program';

/** A linked list of the group boundaries that a thread has passed, the latest first. Threads share its older part. */
export interface SavedSlot {
  slot: number;
  position: number;
  earlier: SavedSlot | undefined;
  length: number;
}

export interface Threads {
  /** The instruction at which each thread is. */
  addresses: readonly number[];
  /** One for each address. Left out where groups do not matter. */
  savedSlots?: (SavedSlot | undefined)[];
}

export interface Advance extends Threads {
  /** Whether a match ends at the position, and the saved slots of the first thread that does. */
  matches: boolean;
  winner: SavedSlot | undefined;
  /** How many instructions were run. */
  work: number;
}

/** What one instruction costs, in steps. */
export const INSTRUCTION_COST = 12;

export class PikeVm {
  // These two are sets that need no clearing: an entry counts only if it holds the number of the current call.
  /** The states that a thread has had at this position. */
  private readonly visited: Float64Array;
  /** The addresses that already have a thread for the next position. */
  private readonly taken: Float64Array;
  private calls = 0;

  constructor(
    readonly program: Program,
    private readonly anchors: Anchors,
  ) {
    this.visited = new Float64Array(program.instructions.length * (program.depth + 1));
    this.taken = new Float64Array(program.instructions.length);
  }

  /** Reads `character`. With `stopsAtMatch`, the threads that come after one that matches here are dropped. */
  advance(threads: Threads, position: Position, character: number, stopsAtMatch: boolean): Advance {
    const { instructions } = this.program;
    const { visited, taken } = this;
    const stamp = ++this.calls;
    const addresses: number[] = [];
    const savedSlots: Threads['savedSlots'] = threads.savedSlots && [];
    const result: Advance = { addresses, savedSlots, matches: false, winner: undefined, work: 0 };
    const pending: { address: number; emptyIterations: number; saved: SavedSlot | undefined }[] = [];

    for (let index = 0; index < threads.addresses.length || pending.length > 0;) {
      const resumed = pending.pop();
      let saved = resumed ? resumed.saved : threads.savedSlots?.[index];
      let address = resumed ? resumed.address : threads.addresses[index++];
      let emptyIterations = resumed ? resumed.emptyIterations : 0;
      while (address >= 0 && visited[emptyIterations * instructions.length + address] !== stamp) {
        visited[emptyIterations * instructions.length + address] = stamp;
        result.work++;
        const instruction = instructions[address];
        address = instruction.next;
        switch (instruction.op) {
          case Op.Set:
            if (character !== NO_CHARACTER && taken[address] !== stamp && instruction.set.has(character)) {
              taken[address] = stamp;
              addresses.push(address);
              savedSlots?.push(saved);
            }
            address = -1;
            break;
          case Op.Split:
            pending.push({ address: instruction.other, emptyIterations, saved });
            break;
          case Op.Save:
            if (savedSlots) saved = withSlot(saved, instruction.index, position.at);
            break;
          case Op.Anchor:
            if (!this.anchors.holds(instruction.anchor, position.before, position.after, position.flags)) address = -1;
            break;
          case Op.Enter:
            emptyIterations++;
            break;
          case Op.Leave:
            if (emptyIterations === 0) break;
            emptyIterations--;
            address = instruction.other;
            break;
          case Op.Match:
            result.matches = true;
            result.winner = saved;
            if (stopsAtMatch) return result;
        }
      }
    }
    return result;
  }
}

export function withSlot(earlier: SavedSlot | undefined, slot: number, position: number): SavedSlot {
  return { slot, position, earlier, length: (earlier?.length ?? 0) + 1 };
}
