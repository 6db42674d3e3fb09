// A lazy DFA: each state is a list of the Pike VM's threads, and states and transitions are built when the text first
// needs them. It finds where matches end, at one table look-up for each character.
import { spend, type Task } from '../../../base/task';
import { widthOf } from '../../characters/code-points';
import { NO_CHARACTER, type SearchRequest } from '../types';
import type { Alphabet } from './alphabet';
import { type Position, positionOf } from './anchors';
import { INSTRUCTION_COST, type PikeVm } from './pike-vm';
import { DEAD_AFTER_MATCH, type State, StateTable } from './state-table';

/** One pass over the text. */
export interface Pass {
  from: number;
  to: number;
  /** Matches start at each offset from `from` to this one, until one has been found. */
  lastStart: number;
  /** If given, the pass ends with the first match that ends at this offset or beyond it. */
  stopAfter?: number;
  /** Asked when the table is full. True ends the pass with OVERFLOW. */
  shouldAbort?: () => boolean;
}

export const NO_MATCH = -1;
export const OVERFLOW = -2;

/** What it costs to read a character outside `followKnown`, and to build a transition, in steps. */
const SLOW_STEP_COST = 50;
const NEW_TRANSITION_COST = 600;

export interface DfaOptions {
  /** Reads from right to left. */
  reversed: boolean;
  /** Goes on for the longest match, not for the one that the backtracker would find. */
  longest: boolean;
  capacity: number;
  stepsPerSlice: number;
}

export class Dfa {
  private readonly table: StateTable;
  /** Further results of `followKnown`. They are fields so that it allocates nothing. */
  private row = 0;
  private matchEnd = NO_MATCH;
  private work = 0;

  constructor(
    private readonly vm: PikeVm,
    private readonly alphabet: Alphabet,
    private readonly options: DfaOptions,
  ) {
    this.table = new StateTable(options.capacity);
  }

  /** Where the last match that the pass meets ends. */
  *run(request: SearchRequest, { from, to, lastStart, stopAfter, shouldAbort }: Pass): Task<number> {
    const { reversed, stepsPerSlice } = this.options;
    const { start } = this.vm.program;
    // Multiplying by `sign` makes one comparison serve both directions.
    const sign = reversed ? -1 : 1;
    // The table's transitions do not hold at these offsets, so `followKnown` stops before them.
    const specialOffsets = [lastStart, request.point];
    const { overflows } = this.table;
    let matchEnd = NO_MATCH;
    let state: State | undefined;
    for (let at = from; ;) {
      if (spend(this.takeWork())) yield;
      const position = positionOf(request, at);
      position.flags &= this.alphabet.flags;
      state ??= this.table.initial(this.alphabet.contextOf(reversed ? position.after : position.before));
      if (state.canStart && (at - lastStart) * sign >= 0) {
        state.lastStart ??= this.table.state([...state.addresses, start], state.context, false);
        state = state.lastStart;
      }
      const [next, matches] = this.advance(state, position, (to - at) * sign <= 0);
      if (matches) matchEnd = at;
      if (!next || (matches && stopAfter !== undefined && (at - stopAfter) * sign >= 0)) return matchEnd;
      if (this.table.overflows > overflows && shouldAbort?.()) return OVERFLOW;
      at = reversed ? at - widthOf(position.before) : at + widthOf(position.after);

      let distance = Math.min(stepsPerSlice, Math.max((to - at) * sign, 0));
      for (const offset of specialOffsets)
        if ((offset - at) * sign >= 0) distance = Math.min(distance, (offset - at) * sign);
      this.matchEnd = matchEnd;
      const reached = this.followKnown(
        request.text,
        this.table.rowOf(next),
        at,
        (at + sign * distance) | 0,
        stopAfter !== undefined,
      );
      state = this.table.stateAt(this.row);
      matchEnd = this.matchEnd;
      this.work += SLOW_STEP_COST + (reached - at) * sign;
      at = reached;
    }
  }

  private takeWork(): number {
    const work = this.work + this.alphabet.work;
    this.work = this.alphabet.work = 0;
    return work;
  }

  /** Reads one character, building the transition if it is new. Gives the next state, and whether a match ends before it. */
  private advance(from: State, position: Position, isLast: boolean): [next: State | undefined, matches: boolean] {
    const { alphabet, table } = this;
    const { reversed, longest } = this.options;
    const character = isLast ? NO_CHARACTER : reversed ? position.before : position.after;
    // Column 0 is never filled in, so a position with flags is always worked out anew.
    const column = isLast || position.flags ? 0 : alphabet.classOf(character);
    table.widen(alphabet.size);
    const state = table.current(from);
    const known = table.transitionFrom(state, column);
    if (known) return known;

    const addresses = state.canStart ? [...state.addresses, this.vm.program.start] : state.addresses;
    const result = this.vm.advance({ addresses }, position, character, !longest);
    this.work += NEW_TRANSITION_COST + INSTRUCTION_COST * result.work;
    if (isLast) return [undefined, result.matches];
    const canStart = state.canStart && (longest || !result.matches);
    // Order matters only when the first match wins.
    const ahead = longest ? result.addresses.toSorted((a, b) => a - b) : result.addresses;
    const next = canStart || ahead.length > 0 ? table.state(ahead, alphabet.contextOf(character), canStart) : undefined;
    if (column > 0) table.addTransition(state, column, next, result.matches);
    return [next, result.matches];
  }

  /** Follows known transitions from `row` towards `end`, and gives the offset at which it stopped. */
  private followKnown(text: string, row: number, at: number, end: number, stopsAtMatch: boolean): number {
    const { transitions } = this.table;
    const { classes } = this.alphabet;
    const step = this.options.reversed ? -1 : 1;
    const ahead = this.options.reversed ? -1 : 0;
    let { matchEnd } = this;
    for (; at !== end; at += step) {
      const transition = transitions[row + classes[text.charCodeAt(at + ahead)]];
      if (transition > 0) row = transition;
      else if (transition >= DEAD_AFTER_MATCH || stopsAtMatch) break;
      else {
        matchEnd = at;
        row = -transition;
      }
    }
    this.row = row;
    this.matchEnd = matchEnd;
    return at;
  }
}
