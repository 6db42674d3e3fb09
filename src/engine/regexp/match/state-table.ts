// The states and transitions of a DFA. When the table is full it is emptied, so a `State` that a search still holds may
// have to be added again.

export interface State {
  /** The instructions at which its threads are. */
  readonly addresses: readonly number[];
  /** What anchors can see of the character last read. */
  readonly context: number;
  /** Whether a new match may start here. */
  readonly canStart: boolean;
  /** What this state becomes at the last offset at which a match may start. */
  lastStart?: State;
  readonly index: number;
}

// A transition is 0 while it is unknown. Otherwise it is the offset of the next state's row, negated if a match ends
// before the character. These two values say that there is no next state.
const DEAD = -1;
export const DEAD_AFTER_MATCH = -2;

/** What a state takes beside its row and its addresses, in numbers. */
const OVERHEAD = 32;

export class StateTable {
  /** A row for each state, with a column for each class of characters. Column 0 stays unknown. */
  transitions = new Int32Array(0);
  /** How often it has been full. */
  overflows = 0;
  private width = 16;
  private used = 0;
  private states: State[] = [];
  private readonly byKey = new Map<string, State>();
  private readonly initials = new Map<number, State>();

  constructor(private readonly capacity: number) {}

  /** The state in which a pass begins. */
  initial(context: number): State {
    if (!this.initials.has(context)) this.initials.set(context, this.state([], context, true));
    return this.initials.get(context)!;
  }

  state(addresses: readonly number[], context: number, canStart: boolean): State {
    const key = `${context}${canStart ? '+' : '-'}${addresses.join()}`;
    let state = this.byKey.get(key);
    if (state) return state;
    if (this.used > this.capacity) {
      this.overflows++;
      this.clear();
    }
    state = { addresses, context, canStart, lastStart: undefined, index: this.states.length };
    this.states.push(state);
    this.byKey.set(key, state);
    this.used += this.width + 3 * addresses.length + OVERHEAD;
    if ((this.states.length + 1) * this.width > this.transitions.length) {
      const transitions = new Int32Array(2 * (this.states.length + 1) * this.width);
      transitions.set(this.transitions);
      this.transitions = transitions;
    }
    return state;
  }

  /** The same state, added again if it has been forgotten. */
  current(state: State): State {
    return this.holds(state) ? state : this.state(state.addresses, state.context, state.canStart);
  }

  rowOf(state: State): number {
    return (this.current(state).index + 1) * this.width;
  }

  stateAt(row: number): State {
    return this.states[row / this.width - 1];
  }

  transitionFrom(state: State, column: number): [next: State | undefined, matches: boolean] | undefined {
    const row = this.rowOf(state);
    const transition = this.transitions[row + column];
    if (transition === 0) return undefined;
    if (transition === DEAD || transition === DEAD_AFTER_MATCH) return [undefined, transition === DEAD_AFTER_MATCH];
    return [this.stateAt(Math.abs(transition)), transition < 0];
  }

  /** `next` must be in the table. If making room for it has removed `from`, nothing is added. */
  addTransition(from: State, column: number, next: State | undefined, matches: boolean): void {
    if (!this.holds(from)) return;
    const transition = next ? (matches ? -1 : 1) * this.rowOf(next) : matches ? DEAD_AFTER_MATCH : DEAD;
    this.transitions[this.rowOf(from) + column] = transition;
  }

  /** Makes room for more classes of characters, which empties the table. */
  widen(columns: number): void {
    if (columns <= this.width) return;
    while (this.width < columns) this.width *= 2;
    this.clear();
  }

  private holds(state: State): boolean {
    return this.states[state.index] === state;
  }

  private clear(): void {
    this.transitions = new Int32Array(0);
    this.used = 0;
    this.states = [];
    this.byKey.clear();
    this.initials.clear();
  }
}
