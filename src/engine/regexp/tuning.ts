// The engine's optimisations. None may change an answer, and the tests switch each one off to show that.
//
// The engine counts its work in steps. A step is about the time that it takes to read one character, which is also the
// unit of `spend`. A matcher is called with a step budget, and stops when it has used that up.
import type { ScannerName } from './prefilter/scanners';

export interface Tuning {
  /** Rewrite the pattern into a cheaper one. */
  simplifies: boolean;
  /** Use the backtracker's special instructions and the fast path, and skip starts that are bound to fail. */
  shortcuts: boolean;
  /** The ways in which a prefilter may scan the text. With none, every start is tried. */
  scanners: readonly ScannerName[];
  /** How many units a regexp searches before it samples the text to choose a prefilter. */
  sampleAfter: number;
  /** How many steps of heavy backtracking earn a regexp a generated matcher: see cost-model.ts. */
  generateAfter: number;
  /** `adaptive` backtracks while that is cheap. A regexp with back references is always backtracked. */
  matcher: 'adaptive' | 'backtracker' | 'automata';
  /** About how many steps a search takes between two yield points, at which it can be paused. */
  stepsPerSlice: number;
  /** About how many numbers one DFA may keep. */
  dfaCapacity: number;
}

export const FASTEST: Tuning = {
  simplifies: true,
  shortcuts: true,
  scanners: ['column', 'indexOf', 'bigrams', 'native'],
  sampleAfter: 60_000,
  generateAfter: 150_000,
  matcher: 'adaptive',
  stepsPerSlice: 50_000,
  dfaCapacity: 2_000_000,
};
