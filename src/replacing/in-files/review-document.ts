// Reviewing a replace in one document.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Scope } from '../../engine/search/scope';
import type { Context } from '../../interaction/frontend';
import type { Document } from '../../interaction/ports/documents';
import { scopeOf } from '../../interaction/prompts/query-arguments';
import { performReplace } from '../in-buffer/perform-replace';
import { editsFor } from '../in-buffer/text-edits';
import type { ReplaceJob, Replacements, ReplaceOutcome } from '../job';
import { describePairs, type Pair } from '../prompts/pair-history';
import { rememberCommand } from '../prompts/past-commands';
import { readReplaceJob } from '../prompts/read-job';
import type { ReplacementLisp } from '../replacement-lisp';
import { type FileChange, startReview, summary } from './review';

/** Runs a command's replace. The answer `d` turns the rest of it into a review. */
export function* replaceOrReview(context: Context, job: ReplaceJob, pairs: readonly Pair[]): Task<ReplaceOutcome> {
  const outcome = yield* performReplace(context, { ...job, flushes: true, offersDiff: true });
  if (outcome.rest) yield* reviewInDocument(context, describePairs(pairs), outcome.rest);
  return outcome;
}

/** Takes the selection, or else the whole document. */
export function* replaceRegexpAsDiff(context: Context, lisp: ReplacementLisp): Task {
  const scope = (): Scope => scopeOf(context, context.args.wholeBuffer === false ? 'rest' : 'buffer');
  const kind = { prompt: 'Replace', suffix: ' as diff', regexp: true, ask: false, scope };
  const job = yield* readReplaceJob(context, kind, lisp);
  rememberCommand(context, { name: 'replace-regexp-as-diff', args: { ...job.spec, regexp: undefined } });
  yield* reviewInDocument(context, describePairs([[job.spec.from, job.spec.to]]), yield* editsFor(context, job));
}

/** Shows replacements that were worked out for the context's buffer as it is now. */
function* reviewInDocument(context: Context, title: string, replacements: Replacements): Task {
  const { buffer, ports } = context;
  const document = ports.documents.holding(buffer);
  if (!document) throw userError(`${buffer.name} is not an open document`);
  const { uri, name } = document;
  yield* startReview(context, {
    title,
    changes: [{ ...replacements, uri, name, language: buffer.language, before: buffer.text() }],
    *apply(context, [change], applied) {
      const cause = yield* applyTo(context, document, change);
      if (cause) return `${name} is left alone: ${cause}`;
      applied(change);
      return `Replaced ${summary([change])}`;
    },
  });
}

/** Gives the reason if it does not make the change. */
function* applyTo({ ports }: Context, known: Document, { before, edits }: FileChange): Task<string | undefined> {
  if (known.isClosed && known.isUntitled) return 'it has been closed';
  let document: Document;
  try {
    document = yield* ports.documents.open(known.uri);
  } catch {
    return 'it can no longer be opened';
  }
  if (yield* document.isReadOnly()) return 'it is read-only';
  yield* document.flush();
  if (document.buffer.text() !== before) return 'it has changed since the diff was made';
  document.buffer.replaceEach(edits);
  yield* document.flush();
  return undefined;
}
