// Reviewing a replace in one document.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Scope } from '../../engine/search/scope';
import type { Context } from '../../interaction/frontend';
import type { Ports } from '../../interaction/ports';
import type { Document } from '../../interaction/ports/documents';
import { followText } from '../../files/anchors';
import { textOfDocument } from '../../files/current-text';
import { projectFiles } from '../../files/file-modes';
import { LeftAlone, noteFor } from '../../files/notes';
import { openFile } from '../../files/open-file';
import { examine } from '../../files/writing/checks';
import { editDocument } from '../../files/writing/edit-document';
import type { FilePlan } from '../../files/writing/writer';
import { scopeOf } from '../../queries/query-arguments';
import { performReplace } from '../in-buffer/perform-replace';
import { editsFor } from '../in-buffer/text-edits';
import type { ReplaceJob, Replacements, ReplaceOutcome } from '../job';
import { describePairs, type Pair } from '../prompts/pair-history';
import { rememberCommand } from '../prompts/past-commands';
import { readReplaceJob } from '../prompts/read-job';
import type { ReplacementLisp } from '../replacement-lisp';
import { startReview, summary } from './review';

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
  rememberCommand(context, {
    name: 'replace-regexp-as-diff',
    args: { ...job.spec, regexp: undefined, within: job.query.within },
  });
  yield* reviewInDocument(context, describePairs([[job.spec.from, job.spec.to]]), yield* editsFor(context, job));
}

/** Shows replacements that were worked out for the context's buffer as it is now. */
function* reviewInDocument(context: Context, title: string, replacements: Replacements): Task {
  const { buffer, ports } = context;
  const document = ports.documents.holding(buffer);
  if (!document) throw userError(`${buffer.name} is not an open document`);
  const [file] = projectFiles(ports, [{ uri: document.uri, name: document.name }]);
  const mode = { ...file.mode, language: buffer.language ?? file.mode.language };
  yield* startReview(context, {
    title,
    plans: [{ ...replacements, file: { ...file, mode }, before: buffer.text() }],
    *apply({ ports }, [plan], applied) {
      try {
        yield* applyTo(ports, document, plan);
      } catch (error) {
        return `${file.name} is left alone: ${noteFor(file, error).reason}`;
      }
      applied(plan);
      return `Replaced ${summary([plan])}`;
    },
  });
}

function* applyTo(ports: Ports, known: Document, { file, before, edits }: FilePlan): Task {
  if (known.isClosed && known.isUntitled) throw new LeftAlone(file, 'it has been closed');
  const document = known.isClosed ? yield* openFile(ports, file, known.encoding) : known;
  if (yield* document.isReadOnly()) throw new LeftAlone(file, 'it is read-only');
  // With no tab, the editor does not look after it.
  if (!document.hasTab && !document.isDirty) yield* examine(ports, file, document);
  const text = yield* textOfDocument(ports, document);
  const followed = yield* followText(edits, before, text);
  if (!followed) throw new LeftAlone(file, 'it has changed since the diff was made');
  yield* editDocument(file, document, text, followed);
}
