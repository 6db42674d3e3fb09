// Finds the groups of a match whose ends are known, in time linear in its length.
import { spend, type Task } from '../../../base/task';
import { widthOf } from '../../characters/code-points';
import type { Match, SearchRequest } from '../types';
import { positionOf } from './anchors';
import { extend, STEP_COST, type Stepper, type Threads, type Trail } from './stepper';

/** `match` has its start and end, and -1 for each group. */
export function* findGroups(stepper: Stepper, request: SearchRequest, match: Match): Task<Match> {
  const [start, end] = match;
  const longestTrail = 2 * match.length + 60;
  let threads: Threads = { addresses: [stepper.program.start], trails: [undefined] };
  for (let at = start; ;) {
    const position = positionOf(request, at);
    const step = stepper.step(threads, position, position.after, false);
    if (at >= end) {
      for (const [slot, offset] of latestEntries(step.winner)) match[slot] = offset;
      return match;
    }
    for (const [index, trail] of step.trails!.entries()) {
      if (!trail || trail.length <= longestTrail) continue;
      step.trails![index] = [...latestEntries(trail)].reduce<Trail | undefined>(
        (earlier, [slot, offset]) => extend(earlier, slot, offset),
        undefined,
      );
      if (spend(STEP_COST * trail.length)) yield;
    }
    if (spend(STEP_COST * step.work)) yield;
    threads = step;
    at += widthOf(position.after);
  }
}

function latestEntries(trail: Trail | undefined): Map<number, number> {
  const entries = new Map<number, number>();
  for (; trail; trail = trail.earlier) if (!entries.has(trail.slot)) entries.set(trail.slot, trail.position);
  return entries;
}
