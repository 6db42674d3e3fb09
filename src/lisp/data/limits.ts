// What one evaluation may use. The counts are of work done, not of time, so a program meets a limit on every
// machine or on none.
import { EmacsError } from '../../base/errors';

export const LIMITS = {
  steps: 40_000_000,
  /** A loop over a large document needs more, so its size adds to the allowance. */
  stepsPerCharacter: 25,
  /** Bytes allocated in all: JavaScript does not tell which of them are still in use. */
  bytes: 256 * 2 ** 20,
  bytesPerCharacter: 64,
  /** Unfinished calls and forms. */
  depth: 10_000,
  /** Nesting of the data that macros and tree functions walk on JavaScript's stack. */
  treeDepth: 400,
  stringLength: 2 ** 26,
  integerBits: 65_536,
  /** Replace loops that run Lisp that starts replace loops. */
  nestedRuns: 30,
  /** For all the matches of one preview together. */
  previewSteps: 1_000_000,
  previewBytes: 32 * 2 ** 20,
} as const;

/** What the cleanup forms of `unwind-protect` still get once an evaluation has been stopped. */
const CLEANUP_STEPS = 1_000_000;
const CHARACTERS_PER_STEP = 16;

/** Lisp cannot catch this error, or a loop could outlive its limit. */
class LimitError extends EmacsError {
  constructor(message: string) {
    super('error', message);
  }
}

/** The steps and bytes that an evaluation has left. */
export class Budget {
  steps: number;
  bytes: number;
  private stoppedBy: unknown;

  constructor(
    readonly stepLimit: number,
    readonly byteLimit: number,
  ) {
    this.steps = stepLimit;
    this.bytes = byteLimit;
  }

  static forText(length: number): Budget {
    const { steps, stepsPerCharacter, bytes, bytesPerCharacter } = LIMITS;
    return new Budget(steps + stepsPerCharacter * length, bytes + bytesPerCharacter * length);
  }

  get isStopped(): boolean {
    return this.stoppedBy !== undefined;
  }

  outOfSteps(): unknown {
    return this.stop(() => new LimitError(`Lisp ran past its limit of ${this.stepLimit.toLocaleString('en')} steps`));
  }

  /** Leaves only enough to clean up. Gives the error to throw, which is always the first reason. */
  stop(reason: () => unknown): unknown {
    if (this.stoppedBy === undefined) {
      this.stoppedBy = reason();
      this.steps = CLEANUP_STEPS;
      this.bytes = CLEANUP_STEPS * CHARACTERS_PER_STEP;
    }
    return this.stoppedBy;
  }
}

const UNLIMITED = new Budget(Infinity, Infinity);
let budget = UNLIMITED;

export function useBudget(next: Budget | undefined): void {
  budget = next ?? UNLIMITED;
}

/** Charges the running evaluation. A step is about the work of evaluating one form. */
export function work(steps: number): void {
  if ((budget.steps -= steps) < 0) throw budget.outOfSteps();
}

/** Charges for reading or copying text. */
export function scanned(characters: number): void {
  work(Math.ceil(characters / CHARACTERS_PER_STEP));
}

/** Charges for memory. */
export function allocate(bytes: number): void {
  if ((budget.bytes -= bytes) < 0) throw budget.stop(tooMuchMemory);
}

function tooMuchMemory(): LimitError {
  return new LimitError(`Lisp ran past its memory limit of ${Math.round(budget.byteLimit / 2 ** 20)} MB`);
}

/** Call it before building a string of that length. */
export function checkLength(length: number): void {
  if (length <= LIMITS.stringLength) return;
  throw new EmacsError('error', `String exceeds the limit of ${LIMITS.stringLength.toLocaleString('en')} characters`);
}

export function tooDeep(limit: number): EmacsError {
  budget.steps -= 1000;
  const message = `Lisp nesting exceeds the limit of ${limit.toLocaleString('en')} levels`;
  return new EmacsError('excessive-lisp-nesting', message, [limit + 1]);
}

let treeDepth = 0;

/** Guards a function that recurses on the user's data. */
export function descend<T>(walk: () => T): T {
  if (treeDepth >= LIMITS.treeDepth) throw tooDeep(LIMITS.treeDepth);
  work(2);
  treeDepth++;
  try {
    return walk();
  } finally {
    treeDepth--;
  }
}
