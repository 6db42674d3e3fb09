// The backtracking matcher, which tries one start. It defines the right answer, and is the quickest way to most answers,
// but it can take exponential time. So each call has a step budget. When that runs out, the attempt can be resumed or
// abandoned.
import type { Match, SearchRequest } from '../types';
import { Attempt, type CodeContext, FRAME, type MatchRules } from './attempt';
import { DONE, OPERATIONS } from './operations';
import type { Program } from './program';

/** What one instruction costs, in steps. */
const INSTRUCTION_COST = 4;

export class Backtracker {
  /** What is left of the last call's budget. Below zero, the attempt is not over. */
  stepsLeft = 0;
  private readonly state: Attempt;
  /** The instruction to run next. */
  private address = DONE;

  constructor(
    private readonly program: Program,
    readonly rules: MatchRules,
    code?: CodeContext,
  ) {
    this.state = new Attempt(program.instructions, rules, code);
  }

  get openChoices(): number {
    return this.state.top / FRAME;
  }

  /** The match at `start`. Null means that there is none, unless `stepsLeft` has fallen below zero. */
  attempt(request: SearchRequest, start: number, steps: number): Match | null {
    this.state.begin(start);
    this.address = this.program.start;
    return this.resume(request, steps);
  }

  /** Goes on with an attempt that ran out of steps. */
  resume(request: SearchRequest, steps: number): Match | null {
    const { state } = this;
    const { instructions } = state;
    let { address } = this;
    state.stepsLeft = steps;
    while (address !== DONE && (state.stepsLeft -= INSTRUCTION_COST) >= 0) {
      const instruction = instructions[address];
      address = OPERATIONS[instruction.op](state, instruction, request, address);
    }
    this.address = address;
    this.stepsLeft = address === DONE ? Math.max(state.stepsLeft, 0) : state.stepsLeft;
    return address === DONE ? state.match : null;
  }
}
