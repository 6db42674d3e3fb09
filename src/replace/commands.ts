// The replace commands: each reads its inputs, and runs `perform-replace`.
import type { Task } from '../base/task';
import { argument } from '../interaction/arguments';
import type { Context } from '../interaction/frontend';
import type { ReplaceKind } from './draft';
import type { ReplacementLisp } from './lisp';
import { performReplace } from './perform-replace';
import { readReplaceJob } from './read-job';
import { compileExpression, inRotation } from './template';

export function* replaceCommand(context: Context, kind: ReplaceKind, lisp: ReplacementLisp): Task {
  yield* performReplace(context, yield* readReplaceJob(context, kind, lisp));
}

export function queryReplaceRegexpEval(context: Context, lisp: ReplacementLisp): Task {
  const compile: ReplaceKind['compile'] = (to) => compileExpression(to, lisp);
  return replaceCommand(context, { prompt: 'Query replace (Lisp)', regexp: true, ask: true, compile }, lisp);
}

/** Its prefix argument says how often each string is used. */
export function mapQueryReplaceRegexp(context: Context, lisp: ReplacementLisp): Task {
  const times = argument(context, 'repeatCount', 'number') ?? context.prefix;
  const compile: ReplaceKind['compile'] = (to) => inRotation(to.replace(/ $/, '').split(' '), times);
  const kind = { prompt: 'Map query replace', regexp: true, ask: true, compile };
  return replaceCommand({ ...context, prefix: undefined }, kind, lisp);
}
