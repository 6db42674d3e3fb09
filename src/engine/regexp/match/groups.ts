// Finds the groups of a match whose ends are known, in time linear in its length.
import { spend, type Task } from '../../../base/task';
import { widthOf } from '../../characters/code-points';
import type { Match, SearchRequest } from '../types';
import { positionOf } from './anchors';
import { withSlot, INSTRUCTION_COST, type PikeVm, type Threads, type SavedSlot } from './pike-vm';

/** `match` has its start and end, and -1 for each group. */
export function* findGroups(vm: PikeVm, request: SearchRequest, match: Match): Task<Match> {
  const [start, end] = match;
  const longestList = 2 * match.length + 60;
  let threads: Threads = { addresses: [vm.program.start], savedSlots: [undefined] };
  for (let at = start; ;) {
    const position = positionOf(request, at);
    const result = vm.advance(threads, position, position.after, false);
    if (at >= end) {
      for (const [slot, offset] of latestEntries(result.winner)) match[slot] = offset;
      return match;
    }
    // A loop adds to a list at each iteration. Only the latest entry for a slot counts, so a long list is compacted.
    for (const [index, saved] of result.savedSlots!.entries()) {
      if (!saved || saved.length <= longestList) continue;
      result.savedSlots![index] = [...latestEntries(saved)].reduce<SavedSlot | undefined>(
        (earlier, [slot, offset]) => withSlot(earlier, slot, offset),
        undefined,
      );
      if (spend(INSTRUCTION_COST * saved.length)) yield;
    }
    if (spend(INSTRUCTION_COST * result.work)) yield;
    threads = result;
    at += widthOf(position.after);
  }
}

function latestEntries(saved: SavedSlot | undefined): Map<number, number> {
  const entries = new Map<number, number>();
  for (; saved; saved = saved.earlier) if (!entries.has(saved.slot)) entries.set(saved.slot, saved.position);
  return entries;
}
