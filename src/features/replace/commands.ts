// The replace commands: each reads its inputs, and runs `perform-replace`.
import type { Task } from '../../base/task';
import { InvalidRegexp } from '../../engine/regexp/errors';
import type { Context } from '../../interaction/frontend';
import type { CommandArguments } from '../../interaction/keys/input';
import { argument } from '../../interaction/prompts/arguments';
import { codeReplacement } from '../../replacing/code-replacement';
import { replaceOrReview } from '../../replacing/in-files/review-document';
import { specHint } from '../../replacing/prompts/hints';
import { rememberCommand } from '../../replacing/prompts/past-commands';
import type { ReplaceKind } from '../../replacing/prompts/prompts';
import { readReplaceJob } from '../../replacing/prompts/read-job';
import type { ReplacementLisp } from '../../replacing/replacement-lisp';
import { compileExpression, inRotation } from '../../replacing/template';

export interface ReplaceCommand extends ReplaceKind {
  name: string;
  /** Arguments of its own, which repeating it needs. */
  args?: CommandArguments;
}

export function* runReplace(context: Context, command: ReplaceCommand, lisp: ReplacementLisp): Task {
  const job = yield* readReplaceJob(context, command, lisp);
  rememberCommand(context, {
    name: command.name,
    args: { ...job.spec, regexp: undefined, within: job.query.within, ...command.args },
  });
  // The prompts showed this hint too, but a quick typist is past them by now, and arguments skip them.
  const hint = specHint(context, job.spec);
  const showHint = (): void => hint && context.frontend.notify(`${job.spec.from} finds nothing. ${hint.text}`);
  try {
    if ((yield* replaceOrReview(context, job, [[job.spec.from, job.spec.to]])).matches === 0) showHint();
  } catch (error) {
    if (error instanceof InvalidRegexp) showHint();
    throw error;
  }
}

export function queryReplaceRegexpEval(context: Context, lisp: ReplacementLisp): Task {
  const compile: ReplaceKind['compile'] = ({ from, to, mode }) =>
    mode === 'code' ? codeReplacement(from, `\\,(progn ${to}\n)`, lisp) : compileExpression(to, lisp);
  const name = 'query-replace-regexp-eval';
  return runReplace(context, { name, prompt: 'Eval and query replace', regexp: true, ask: true, compile }, lisp);
}

/** Its prefix argument says how often each string is used. */
export function mapQueryReplaceRegexp(context: Context, lisp: ReplacementLisp): Task {
  const repeatCount = argument(context, 'repeatCount', 'number') ?? context.prefix;
  const command: ReplaceCommand = {
    name: 'map-query-replace-regexp',
    prompt: 'Map query replace',
    regexp: true,
    ask: true,
    args: { repeatCount },
    compile: ({ to }) => inRotation(to.replace(/ $/, '').split(' '), repeatCount),
  };
  return runReplace({ ...context, prefix: undefined }, command, lisp);
}
