// M-% in a picker: a query-replace in the lines that have rows.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { Buffer } from '../../engine/buffer/buffer';
import type { Span } from '../../engine/buffer/span';
import { SpanSet } from '../../engine/buffer/span-set';
import { querySource } from '../../engine/search/query';
import { asTyped, wanted } from '../../engine/search/terms';
import { type Context, inBuffer } from '../../interaction/frontend';
import { replaceInFiles } from '../../replacing/in-files/replace-in-files';
import { replaceOrReview } from '../../replacing/in-files/review-document';
import type { ReplaceTarget, Shown } from '../../replacing/in-files/targets';
import { rememberReplace } from '../../replacing/prompts/past-commands';
import { readReplaceJob, type TypedJob } from '../../replacing/prompts/read-job';
import { readTerm } from '../../replacing/prompts/read-term';
import { Section } from '../../lists/rows/section';
import { replacementLisp } from '../../lisp/replacement';
import { bySource, type Candidates, findUpTo, rowOf } from './candidates';

const SUFFIX = ' in these lines';
const NOWHERE = [{ start: 0, end: 0 }];

type Lines = ReplaceTarget & Required<Pick<ReplaceTarget, 'shownIn'>>;

export function* replaceInLines(first: Context, candidates: Candidates, buffers: ReadonlyMap<string, Buffer>): Task {
  const targets = yield* targetsOf(first, candidates);
  if (targets.length === 0) throw userError('No line matches any more');
  const context = yield* inBuffer(first, buffers.get(targets[0].uri)!);
  const job = yield* readJob(context, candidates, targets);
  if (targets.length > 1) {
    return yield* replaceInFiles(
      context,
      job,
      targets.map((target) => ({ ...target, isDocumentOnly: true })),
    );
  }
  rememberReplace(context, job.spec);
  yield* replaceOrReview(context, job, [[job.spec.from, job.spec.to]]);
}

export function* replaceInProjectLines(context: Context, candidates: Candidates): Task {
  const targets = yield* targetsOf(context, candidates);
  yield* replaceInFiles(context, yield* readJob(context, candidates, targets), targets);
}

function* targetsOf({ ports }: Context, candidates: Candidates): Task<Lines[]> {
  yield* findUpTo(candidates, Infinity);
  if (candidates.omitted > 0) throw userError('Too many lines to replace in: add a term, or limit the files');
  return [...bySource(candidates.found)].map(([{ origin, outline }, lines]) => {
    // With each whole line as its match, a section finds those that are still as they were shown.
    const section = new Section(origin, { rows: lines.map((line) => rowOf(line, [0, line.text.length])) });
    if (outline instanceof Buffer && ports.documents.holding(outline)) section.follow(outline);
    return { uri: origin.uri, name: origin.name, shownIn: linesOf(section) };
  });
}

/** A line in which the replace has paused has changed, but only by what the user has agreed to. */
function linesOf(section: Section): (buffer: Buffer) => Shown {
  let last: { buffer: Buffer; lines: SpanSet; changed: number } | undefined;
  return (buffer) => {
    if (last?.buffer !== buffer || last.lines.hasOutsideEdits) {
      const { spans, changed } = section.shownIn(buffer);
      last = { buffer, lines: new SpanSet(buffer.revision, spans, 'inclusive'), changed };
    }
    return { spans: last.lines.toArray(), changed: last.changed, areMatches: false };
  };
}

function* readJob(context: Context, { terms, found }: Candidates, targets: Lines[]): Task<TypedJob> {
  const here = targets.find(({ uri }) => uri === context.ports.documents.holding(context.buffer)?.uri);
  const regions = (): Span[] => {
    const spans = here?.shownIn(context.buffer).spans;
    return spans?.length ? spans : NOWHERE;
  };
  const choices = asTyped(wanted(terms), found);
  const from = yield* readTerm(context, `Query replace regexp${SUFFIX}`, choices);
  const term = choices.find((one) => querySource(one, context.buffer, context.settings) === from);
  const args = { from, syntaxFilter: terms[0]?.syntaxFilter, caseFold: term?.caseFold };
  const kind = { prompt: 'Query replace', regexp: true, ask: true, regions, suffix: SUFFIX };
  return yield* readReplaceJob({ ...context, args, prefix: undefined }, kind, replacementLisp(context));
}
