// What the backtracker does for each kind of instruction. program.ts says what the instructions mean.
//
// They are separate functions, and not the cases of one `switch`, for the JIT's sake. It throws a function's machine code
// away whenever a new branch of it first runs, and a large function is then slow for a long while.
import { canonicalCase } from '../../characters/case-fold';
import { codePointAt, codePointBefore, widthOf } from '../../characters/code-points';
import { type CodeMap, NOT_READ, NOWHERE } from '../../code/code-map';
import { sameCodeEnd } from '../../code/expressions';
import { MAX_COUNT } from '../errors';
import type { SearchRequest } from '../types';
import { type Attempt, FRAME } from './attempt';
import { FAIL, type Instruction, Op } from './program';

/** Runs the instruction at `address`, and gives the address of the next, or DONE. */
type Operation = (state: Attempt, instruction: Instruction, request: SearchRequest, address: number) => number;

export const DONE = -1;

/** The most units that a Run takes at once. That is enough for any `min`. */
const LONGEST_RUN = 2 * (MAX_COUNT + 1);

/** What a step through code costs, beside the map's own work. */
const CODE_COST = 8;

export const OPERATIONS: Record<Op, Operation> = {
  [Op.Set](state, { set, next }, { text, stop }) {
    if (state.at >= stop) return FAIL;
    const character = codePointAt(text, state.at);
    if (!set.has(character)) return FAIL;
    state.advance(state.at + widthOf(character));
    return next;
  },

  [Op.Literal](state, { units, next }, { text, stop }) {
    const { at } = state;
    if (at + units.length > stop) return FAIL;
    let length = 0;
    while (length < units.length && units[length].has(text.charCodeAt(at + length))) length++;
    state.stepsLeft -= length;
    state.advance(at + length);
    return length === units.length ? next : FAIL;
  },

  [Op.Count](state, instruction, { text, stop }, address) {
    const { set, min, max } = instruction;
    let end = state.at;
    let lowest = end;
    let count = 0;
    while (count < max && end < stop) {
      const character = codePointAt(text, end);
      if (!set.has(character)) break;
      end += widthOf(character);
      if (++count === min) lowest = end;
    }
    state.stepsLeft -= count;
    if (count < min) return FAIL;
    takeRun(state, instruction, address, lowest, end);
    return instruction.next;
  },

  [Op.Run](state, instruction, { text, stop }, address) {
    const { at } = state;
    const limit = Math.min(stop, at + LONGEST_RUN);
    const end = instruction.runFinder.endOf(text, at, limit);
    state.stepsLeft -= (end - at) >> 1;
    if (end - at < instruction.min) return FAIL;
    const lowest = forwardCharacters(text, at, instruction.min);
    if (lowest > end) return FAIL;
    takeRun(state, instruction, address, lowest, end);
    return end >= limit && limit < stop ? instruction.other : instruction.next;
  },

  [Op.Split](state, { guard, next, other }, { text, stop }) {
    if (state.at < stop && !guard.has(codePointAt(text, state.at))) return other;
    state.push(other, state.at, state.emptyIterations, -1);
    return next;
  },

  [Op.Save](state, { index, next }) {
    state.save(index, state.at);
    return next;
  },

  [Op.SaveLast](state, { index, next }, { text }) {
    state.save(index, state.at - widthOf(codePointBefore(text, state.at)));
    state.save(index + 1, state.at);
    return next;
  },

  [Op.Anchor]({ rules, at }, { anchor, next }, request) {
    return rules.anchors.holdsAt(anchor, request, at) ? next : FAIL;
  },

  [Op.BackReference](state, { index, next }, request) {
    const reached = compareGroup(state, index, request);
    state.stepsLeft -= (reached < 0 ? ~reached : reached) - state.at;
    if (reached < 0) return FAIL;
    state.advance(reached);
    return next;
  },

  [Op.SameCode](state, { index, next }, { stop }, address) {
    const { start } = state.code!.source;
    const [from, to] = [state.slots[2 * index], state.slots[2 * index + 1]];
    if (to < 0) return FAIL;
    return passCode(state, stop, address, next, (map, at) => sameCodeEnd(map, at, start + from, start + to));
  },

  [Op.Code](state, { step, index, next }, { stop }, address) {
    return passCode(state, stop, address, next, (map, at) => step!.take(map, at, index));
  },

  [Op.Visit]({ code, instructions, emptyIterations, at }, { next }, _request, address) {
    return code!.visited!.add(emptyIterations * instructions.length + address, at) ? next : FAIL;
  },

  [Op.Enter](state, { next }) {
    state.emptyIterations++;
    return next;
  },

  [Op.Leave](state, { next, other }) {
    if (state.emptyIterations === 0) return next;
    state.emptyIterations--;
    return other;
  },

  [Op.Match](state, _instruction, { stop }) {
    const { slots, at, match } = state;
    slots[1] = at;
    if (!match || at > match[1]) state.match = slots.length === 2 ? [slots[0], at] : slots.slice();
    return state.rules.posix && at < stop ? FAIL : DONE;
  },

  [Op.Fail](state, _instruction, { text }) {
    const { stack, slots } = state;
    let frame = state.top - FRAME;
    for (; frame >= 0 && stack[frame] < 0; frame -= FRAME) slots[-1 - stack[frame]] = stack[frame + 1];
    state.top = Math.max(frame, 0);
    if (frame < 0) return DONE;
    state.at = stack[frame + 1];
    state.emptyIterations = stack[frame + 2];
    const lowest = stack[frame + 3];
    if (lowest < 0) return stack[frame];

    const run = state.instructions[stack[frame]];
    const end = giveBack(run, text, state.at, lowest);
    state.stepsLeft -= state.at - end;
    state.at = end;
    if (end > lowest) {
      // The frame stays, since there is more to give back.
      stack[frame + 1] = end;
      state.top += FRAME;
      state.emptyIterations = 0;
    }
    return run.next;
  },
};

/** Consumes the code up to `endOf`. While that needs text that the map has not read, the instruction runs again. */
function passCode(
  state: Attempt,
  stop: number,
  address: number,
  next: number,
  endOf: (map: CodeMap, at: number) => number,
): number {
  const { source } = state.code!;
  const map = source.map();
  const end = map.ask(() => endOf(map, source.start + state.at));
  state.stepsLeft -= CODE_COST + map.cost;
  if (end === NOT_READ) return address;
  if (end === NOWHERE || end - source.start > stop) return FAIL;
  state.advance(end - source.start);
  return next;
}

/** Consumes a run up to `end`, and leaves the choice of giving it back as far as `lowest`. */
function takeRun(state: Attempt, { givesBack, min }: Instruction, address: number, lowest: number, end: number): void {
  if (givesBack && end > lowest) state.push(address, end, min > 0 ? 0 : state.emptyIterations, lowest);
  state.advance(end);
}

/** Where the group's text ends if it stands again here. If it does not, `~offset` of the first difference. */
function compareGroup({ slots, rules, at }: Attempt, group: number, { text, stop }: SearchRequest): number {
  const end = slots[2 * group + 1];
  if (end < 0) return ~at;
  // Emacs takes text in another case only if it is as long in UTF-8.
  let surplus = 0;
  for (let from = slots[2 * group]; from < end;) {
    if (at >= stop) return ~at;
    const wanted = codePointAt(text, from);
    const found = codePointAt(text, at);
    if (wanted !== found) {
      if (!rules.caseFold || canonicalCase(wanted) !== canonicalCase(found)) return ~at;
      surplus += utf8Length(found) - utf8Length(wanted);
    }
    from += widthOf(wanted);
    at += widthOf(found);
  }
  return surplus === 0 ? at : ~at;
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
