// `query-replace-parallel`: several pairs in one pass, so that no replacement is replaced again.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Context } from '../../interaction/frontend';
import { replaceOrReview } from '../../replacing/in-files/review-document';
import { describePairs, isPair, type Pair, pastPairs } from '../../replacing/prompts/pair-history';
import { pastCommands, rememberCommand } from '../../replacing/prompts/past-commands';
import { clearPreview } from '../../replacing/prompts/preview';
import { ReplacePrompts } from '../../replacing/prompts/prompts';
import { completePair, readFrom } from '../../replacing/prompts/read-job';
import type { ReplacementLisp } from '../../replacing/replacement-lisp';
import { optionsFrom } from '../../replacing/spec';

export function* queryReplaceParallel(context: Context, regexp: boolean, lisp: ReplacementLisp): Task {
  const name = regexp ? 'query-replace-parallel-regexp' : 'query-replace-parallel';
  const kind = { prompt: 'Query replace parallel', regexp, ask: true, parallel: true };
  const prompts = yield* ReplacePrompts.of(context, kind, lisp);
  const given = context.args.pairs ?? undefined;
  const pairs = given === undefined ? yield* readPairs(context, prompts, name) : checkedPairs(given);
  rememberCommand(context, {
    name,
    args: { pairs, ...optionsFrom({ ...prompts.spec }), within: prompts.where.within },
  });
  yield* replaceOrReview(context, prompts.parallelJob(pairs), pairs);
}

function arePairs(value: unknown): value is Pair[] {
  return Array.isArray(value) && value.length > 0 && value.every((pair) => isPair(pair) && pair[0] !== '');
}

export function checkedPairs(value: unknown): Pair[] {
  if (arePairs(value)) return value;
  throw userError(
    `The argument "pairs" must be a list of [from, to] strings with no empty from, not ${JSON.stringify(value)}`,
  );
}

/** Reads until an empty answer. As the first answer, that repeats the command's last pairs. */
function* readPairs(context: Context, prompts: ReplacePrompts, name: string): Task<Pair[]> {
  const { pairs, spec } = prompts;
  const last = pastCommands(context)
    .map((command) => command.name === name && command.args.pairs)
    .find(arePairs);
  const lastShown = last && describePairs(last);
  const repeat = { note: last ? ` (default ${lastShown})` : '', placeholder: lastShown, typed: {} };
  const start = {
    note: ' (empty to start)',
    placeholder: 'Another pair, or M-s t for the last one reversed',
    typed: {},
  };
  try {
    for (;;) {
      const typed = yield* readFrom(context, prompts, pastPairs(context), pairs.length > 0 ? start : repeat);
      if (!typed.from) break;
      yield* completePair(context, prompts, typed);
      pairs.push([spec.from, spec.to]);
    }
  } finally {
    clearPreview(context.frontend);
  }
  if (pairs.length > 0) return pairs;
  if (!last) throw userError('There is no pair to replace');
  return last;
}
