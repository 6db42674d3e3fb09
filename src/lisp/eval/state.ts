// What Lisp remembers from one evaluation to the next, and the state of the one that is running.
import type { Buffer } from '../../engine/buffer/buffer';
import type { Tabs } from '../../engine/buffer/columns';
import { SyntaxTable } from '../../engine/characters/syntax-table';
import type { Context } from '../../interaction/frontend';
import { type Budget, useBudget } from '../data/limits';
import type { LispBuffer } from '../data/lisp-buffer';
import type { Sym, Value } from '../data/values';

/** All that Lisp has defined. The maps hold only what differs from the built-ins, and change through the journal. */
export class Interpreter {
  readonly values = new Map<Sym, Value>();
  readonly functions = new Map<Sym, Value>();
  readonly plists = new Map<Sym, Value>();
  readonly declarations = new Map<Sym, 'special' | 'per-buffer'>();
  readonly wrappers = new WeakMap<Buffer, LispBuffer>();
  /** The buffers that Lisp has made, by name. No editor shows them. */
  readonly ownBuffers = new Map<string, LispBuffer>();
  readonly standardSyntaxTable = new SyntaxTable();
  /** The texts of the init file and of `lisp-definitions` when they were last loaded. */
  initFile = '';
  definitions = '';

  /** With no editor it is like Emacs in batch mode, which has no transient mark. */
  constructor(readonly isBatch = false) {}
}

interface MatchData {
  /** In Lisp's positions, with -1 for a group that did not match. */
  readonly positions: readonly number[];
  /** Unset after a search in a string. */
  readonly buffer?: LispBuffer;
}

export interface Evaluation {
  readonly interpreter: Interpreter;
  readonly context: Context;
  readonly budget: Budget;
  /** The current buffer. */
  buffer: LispBuffer;
  match: MatchData;
  /** The tags of the unfinished `catch` forms. */
  readonly tags: Value[];
  /** The per-buffer variables whose default a `let` has bound. */
  readonly shadowed: Sym[];
  /** The tab stops of the buffers that it has asked about. */
  readonly tabs: WeakMap<LispBuffer, Tabs>;
  /** How often `run` has been entered for it and not left. A replace that Lisp starts enters it again for `\,`. */
  nestedRuns: number;
}

/** The evaluation that is running. While it is paused this is unset, or is another one. */
export let now: Evaluation;

/** Gives the evaluation that ran before. */
export function switchTo(evaluation: Evaluation | undefined): Evaluation | undefined {
  const previous = now;
  now = evaluation!;
  useBudget(evaluation?.budget);
  return previous;
}
