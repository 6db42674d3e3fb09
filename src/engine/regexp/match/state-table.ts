// The states and moves of a DFA. When it is full it forgets them all, so a state may have to be entered again.

export interface State {
  readonly addresses: readonly number[];
  /** What anchors can see of the character last read. */
  readonly context: number;
  /** Whether a new match may start here. */
  readonly starts: boolean;
  /** This state for the last offset at which one may. */
  lastStart?: State;
  readonly index: number;
}

// A move is 0 while unknown, and else the row of the next state, negated if a match ends before the character.
const DEAD = -1;
export const DEAD_AFTER_MATCH = -2;

/** What a state takes beside its row and its addresses, in numbers. */
const OVERHEAD = 32;

export class StateTable {
  /** A row for each state, with a column for each class of characters. Column 0 stays unknown. */
  moves = new Int32Array(0);
  /** How often it has been full. */
  overflows = 0;
  private width = 16;
  private used = 0;
  private states: State[] = [];
  private readonly byKey = new Map<string, State>();
  private readonly initials = new Map<number, State>();

  constructor(private readonly capacity: number) {}

  initial(context: number): State {
    if (!this.initials.has(context)) this.initials.set(context, this.state([], context, true));
    return this.initials.get(context)!;
  }

  state(addresses: readonly number[], context: number, starts: boolean): State {
    const key = `${context}${starts ? '+' : '-'}${addresses.join()}`;
    let state = this.byKey.get(key);
    if (state) return state;
    if (this.used > this.capacity) {
      this.overflows++;
      this.clear();
    }
    state = { addresses, context, starts, lastStart: undefined, index: this.states.length };
    this.states.push(state);
    this.byKey.set(key, state);
    this.used += this.width + 3 * addresses.length + OVERHEAD;
    if ((this.states.length + 1) * this.width > this.moves.length) {
      const moves = new Int32Array(2 * (this.states.length + 1) * this.width);
      moves.set(this.moves);
      this.moves = moves;
    }
    return state;
  }

  /** The same state, entered again if it has been forgotten. */
  current(state: State): State {
    return this.holds(state) ? state : this.state(state.addresses, state.context, state.starts);
  }

  rowOf(state: State): number {
    return (this.current(state).index + 1) * this.width;
  }

  stateAt(row: number): State {
    return this.states[row / this.width - 1];
  }

  moveFrom(state: State, column: number): [next: State | undefined, matches: boolean] | undefined {
    const row = this.rowOf(state);
    const move = this.moves[row + column];
    if (move === 0) return undefined;
    if (move === DEAD || move === DEAD_AFTER_MATCH) return [undefined, move === DEAD_AFTER_MATCH];
    return [this.stateAt(Math.abs(move)), move < 0];
  }

  /** `next` must be the latest result of `state`. */
  addMove(from: State, column: number, next: State | undefined, matches: boolean): void {
    if (!this.holds(from)) return;
    const move = next ? (matches ? -1 : 1) * this.rowOf(next) : matches ? DEAD_AFTER_MATCH : DEAD;
    this.moves[this.rowOf(from) + column] = move;
  }

  widen(columns: number): void {
    if (columns <= this.width) return;
    while (this.width < columns) this.width *= 2;
    this.clear();
  }

  private holds(state: State): boolean {
    return this.states[state.index] === state;
  }

  private clear(): void {
    this.moves = new Int32Array(0);
    this.used = 0;
    this.states = [];
    this.byKey.clear();
    this.initials.clear();
  }
}
