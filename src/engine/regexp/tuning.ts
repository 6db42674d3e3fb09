// The engine's optimisations. None may change an answer, and the tests switch each one off to show that.
import type { ScannerName } from './scan/scanners';

export interface Tuning {
  /** Rewrite the pattern into a cheaper one. */
  simplifies: boolean;
  /** Give the backtracker runs and guards, try the first start with no set-up, and skip starts that are bound to fail. */
  shortcuts: boolean;
  /** The ways in which the text may be scanned for a needle. With none, every start is tried. */
  scanners: readonly ScannerName[];
  /** How much text a regexp covers before it samples the text to choose a needle and a scanner. */
  planAfter: number;
  /** How many starts a regexp tries before code is written for it. */
  sweepAfter: number;
  /** `adaptive` backtracks while that is cheap. A regexp with back references is always backtracked. */
  matcher: 'adaptive' | 'backtracker' | 'automata';
  /** How much work is done at a stretch, in the units of `spend`. */
  ration: number;
  /** About how many numbers one DFA may keep. */
  dfaCapacity: number;
}

export const FASTEST: Tuning = {
  simplifies: true,
  shortcuts: true,
  scanners: ['column', 'indexOf', 'pairs', 'native'],
  planAfter: 60_000,
  sweepAfter: 30_000,
  matcher: 'adaptive',
  ration: 50_000,
  dfaCapacity: 2_000_000,
};
