// Decides which matcher a regexp deserves, from the work that it has needed so far.
//
// It chooses between backtracking and the automata by keeping an account for the backtracker. For the text that it gets
// through, it is credited with the steps that the DFA would have taken, and it pays for the steps that it takes itself.
// When the credit runs out, the automata take over for a while. So a search stays linear, at about the DFA's speed.
import { asInteger } from './pattern/pattern';

/** The steps that the DFA takes for each unit of text. */
const DFA_COST = 3;
/** The further steps that the automata take for each unit of a match, and for each match. */
const MATCH_COST = 30;
const MATCH_OVERHEAD = 300;
const MOST_CREDIT = 200_000;
/** How much text the automata take over, and the credit with which the backtracker then starts again. */
const AUTOMATA_DISTANCE = 1_000_000;
const FRESH_CREDIT = 20_000;
/**
 * A generated matcher is slow until the JIT has compiled it. Where the backtracker takes under a step for so many units,
 * most of the time goes to the prefilter, and generating one would never pay.
 */
const LIGHT_WORK = 8;

export class CostModel {
  /** The pattern has more states than a DFA's table holds, so that building them is the real cost. */
  dfaOverflows = false;
  private credit = MOST_CREDIT;
  private dfaCost = DFA_COST;
  private automataDistanceLeft = 0;
  /** The backtracker's recent steps beyond light work. */
  private heavySteps = 0;

  get prefersAutomata(): boolean {
    return this.automataDistanceLeft > 0;
  }

  /** Notes that the backtracker took `steps` while the search came `distance` further, and gives `heavySteps`. */
  weigh(distance: number, steps: number): number {
    this.heavySteps = Math.max(this.heavySteps + steps - Math.floor(distance / LIGHT_WORK), 0);
    return this.heavySteps;
  }

  /** Backtracking has ruled out `distance` starts in so many steps. */
  backtracked(distance: number, steps: number): void {
    this.credit = Math.min(this.credit + this.dfaCost * distance - steps, MOST_CREDIT);
    if (this.credit >= 0) return;
    this.automataDistanceLeft = AUTOMATA_DISTANCE;
    this.credit = FRESH_CREDIT;
  }

  /** Backtracking has found a match. It pays only for the steps beyond those that the automata would have taken. */
  matched(length: number, steps: number): void {
    const excess = steps - MATCH_OVERHEAD - (MATCH_COST + this.dfaCost) * length;
    if (excess > 0) this.backtracked(0, excess);
  }

  ranAutomata(distance: number): void {
    this.automataDistanceLeft -= distance + MATCH_OVERHEAD;
  }

  /** From now on the DFA is taken to build a state for each unit of text, which favours backtracking. */
  dfaOverflowed(patternSize: number): void {
    this.dfaOverflows = true;
    this.dfaCost = 500 + 4 * asInteger(patternSize);
    this.credit = MOST_CREDIT;
    this.automataDistanceLeft = 0;
  }
}
