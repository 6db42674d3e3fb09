// A DFA that is built as the text calls for it. It says where matches end, at one table look-up a character.
import { spend, type Task } from '../../../base/task';
import { widthOf } from '../../characters/code-points';
import { NO_CHARACTER, type SearchRequest } from '../types';
import type { Alphabet } from './alphabet';
import { type Position, positionOf } from './anchors';
import { DEAD_AFTER_MATCH, type State, StateTable } from './state-table';
import { STEP_COST, type Stepper } from './stepper';

/** One pass over the text. */
export interface Pass {
  from: number;
  to: number;
  /** Matches start at each offset from `from` to this one, until one has been found. */
  lastStart: number;
  /** If given, the pass ends with the first match that ends at this offset or beyond it. */
  enough?: number;
  /** Asked when the table is full. True ends the pass with OVERFLOW. */
  givesUp?: () => boolean;
}

export const NO_MATCH = -1;
export const OVERFLOW = -2;

const SLOW_STEP_COST = 50;
const NEW_MOVE_COST = 600;

export interface DfaOptions {
  /** Reads from right to left. */
  reversed: boolean;
  /** Goes on for the longest match, not for the one that the backtracker would find. */
  longest: boolean;
  capacity: number;
  ration: number;
}

export class Dfa {
  private readonly table: StateTable;
  /** What `glide` leaves behind beside the offset. */
  private row = 0;
  private matchEnd = NO_MATCH;
  private work = 0;

  constructor(
    private readonly stepper: Stepper,
    private readonly alphabet: Alphabet,
    private readonly options: DfaOptions,
  ) {
    this.table = new StateTable(options.capacity);
  }

  /** Where the last match that the pass meets ends. */
  *run(request: SearchRequest, { from, to, lastStart, enough, givesUp }: Pass): Task<number> {
    const { reversed, ration } = this.options;
    const { start } = this.stepper.program;
    const sign = reversed ? -1 : 1;
    const fences = [lastStart, request.point];
    const { overflows } = this.table;
    let matchEnd = NO_MATCH;
    let state: State | undefined;
    for (let at = from; ;) {
      if (spend(this.takeWork())) yield;
      const position = positionOf(request, at);
      position.place &= this.alphabet.places;
      state ??= this.table.initial(this.alphabet.contextOf(reversed ? position.after : position.before));
      if (state.starts && (at - lastStart) * sign >= 0) {
        state = state.lastStart ??= this.table.state([...state.addresses, start], state.context, false);
      }
      const [next, matches] = this.advance(state, position, (to - at) * sign <= 0);
      if (matches) matchEnd = at;
      if (!next || (matches && enough !== undefined && (at - enough) * sign >= 0)) return matchEnd;
      if (this.table.overflows > overflows && givesUp?.()) return OVERFLOW;
      at = reversed ? at - widthOf(position.before) : at + widthOf(position.after);

      let distance = Math.min(ration, Math.max((to - at) * sign, 0));
      for (const fence of fences) if ((fence - at) * sign >= 0) distance = Math.min(distance, (fence - at) * sign);
      this.matchEnd = matchEnd;
      const reached = this.glide(
        request.text,
        this.table.rowOf(next),
        at,
        (at + sign * distance) | 0,
        enough !== undefined,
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

  /** Reads one character, building the move if it is new. Gives the next state, and whether a match ends before it. */
  private advance(from: State, position: Position, isLast: boolean): [next: State | undefined, matches: boolean] {
    const { alphabet, table } = this;
    const { reversed, longest } = this.options;
    const character = isLast ? NO_CHARACTER : reversed ? position.before : position.after;
    const column = isLast || position.place ? 0 : alphabet.classOf(character);
    table.widen(alphabet.size);
    const state = table.current(from);
    const known = table.moveFrom(state, column);
    if (known) return known;

    const addresses = state.starts ? [...state.addresses, this.stepper.program.start] : state.addresses;
    const step = this.stepper.step({ addresses }, position, character, !longest);
    this.work += NEW_MOVE_COST + STEP_COST * step.work;
    if (isLast) return [undefined, step.matches];
    const starts = state.starts && (longest || !step.matches);
    // Order matters only when the first match wins.
    const ahead = longest ? step.addresses.toSorted((a, b) => a - b) : step.addresses;
    const next = starts || ahead.length > 0 ? table.state(ahead, alphabet.contextOf(character), starts) : undefined;
    if (column > 0) table.addMove(state, column, next, step.matches);
    return [next, step.matches];
  }

  /** Follows known moves from `row` towards `end`, and gives the offset at which it stopped. */
  private glide(text: string, row: number, at: number, end: number, stopsAtMatch: boolean): number {
    const { moves } = this.table;
    const { classes } = this.alphabet;
    const step = this.options.reversed ? -1 : 1;
    const ahead = this.options.reversed ? -1 : 0;
    let { matchEnd } = this;
    for (; at !== end; at += step) {
      const move = moves[row + classes[text.charCodeAt(at + ahead)]];
      if (move > 0) row = move;
      else if (move >= DEAD_AFTER_MATCH || stopsAtMatch) break;
      else {
        matchEnd = at;
        row = -move;
      }
    }
    this.row = row;
    this.matchEnd = matchEnd;
    return at;
  }
}
