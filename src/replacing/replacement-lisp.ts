// What replacing needs of Lisp, which lies in a later layer. The command table hands it in.
import type { Task } from '../base/task';
import type { Buffer } from '../engine/buffer/buffer';
import type { Match } from '../engine/regexp/types';

export interface Expression {
  /** The offset in the template after the expression, and after the one space that may end a symbol. */
  end: number;
  /** The literal text for one match. `count` is `\#`, and `variables` are the holes of a code pattern. */
  evaluate(buffer: Buffer, match: Match, count: number, variables?: ReadonlyMap<string, string>): Task<string>;
}

export interface ReplacementLisp {
  read(template: string, start: number): Expression;
  /** Runs `task`, refuses the edits that Lisp tries meanwhile, and takes back all else that it changes. */
  preview<T>(task: Task<T>): Task<T>;
}
