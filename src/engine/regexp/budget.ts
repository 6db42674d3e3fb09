// Decides between backtracking and the automata. The backtracker earns credit for the text that it gets through and
// pays for the fuel that it burns, so it stays in use only while its time is linear and about the DFA's.
import { asInteger } from './pattern/pattern';

/** What the DFA costs for each unit of text, in fuel. */
const DFA_PRICE = 3;
/** What the automata cost for each unit of a match, and for each match, beyond that. */
const MATCH_PRICE = 30;
const MATCH_OVERHEAD = 300;
const MOST_CREDIT = 200_000;
const FRESH_CREDIT = 20_000;
/** How much text the automata take before the backtracker gets another chance. */
const STINT = 1_000_000;

export class Budget {
  /** The pattern has more states than a DFA's table holds, so that building them is the real cost. */
  dfaOverflows = false;
  private credit = MOST_CREDIT;
  private price = DFA_PRICE;
  private stintLeft = 0;

  get prefersAutomata(): boolean {
    return this.stintLeft > 0;
  }

  backtracked(distance: number, fuel: number): void {
    this.credit = Math.min(this.credit + this.price * distance - fuel, MOST_CREDIT);
    if (this.credit >= 0) return;
    this.stintLeft = STINT;
    this.credit = FRESH_CREDIT;
  }

  matched(length: number, fuel: number): void {
    const excess = fuel - MATCH_OVERHEAD - (MATCH_PRICE + this.price) * length;
    if (excess > 0) this.backtracked(0, excess);
  }

  ranAutomata(distance: number): void {
    this.stintLeft -= distance + MATCH_OVERHEAD;
  }

  /** `size` is the pattern's. */
  dfaOverflowed(size: number): void {
    this.dfaOverflows = true;
    this.price = 500 + 4 * asInteger(size);
    this.credit = MOST_CREDIT;
    this.stintLeft = 0;
  }
}
