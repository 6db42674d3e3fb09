// M-% in a picker: a query-replace in the lines that have rows.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Buffer } from '../../engine/buffer/buffer';
import type { Marker } from '../../engine/buffer/marker';
import type { Span } from '../../engine/buffer/span';
import { querySource } from '../../engine/search/query';
import { wanted } from '../../engine/search/terms';
import { type Context, inBuffer } from '../../interaction/frontend';
import { completingRead } from '../../interaction/prompts/completing-read';
import { performReplace } from '../../replacing/in-buffer/perform-replace';
import { replaceInFiles } from '../../replacing/in-files/replace-in-files';
import { replaceOrReview } from '../../replacing/in-files/review-document';
import { occurrences, type ReplaceJob } from '../../replacing/job';
import { readReplaceJob } from '../../replacing/prompts/read-job';
import { Section } from '../../lists/rows/section';
import { replacementLisp } from '../../lisp/replacement';
import { bySource, type Candidates, findUpTo, rowOf } from './candidates';

/** The lines of one buffer. They follow its edits. */
interface Lines {
  buffer: Buffer;
  spans(): Span[];
}

export function* replaceInLines(first: Context, candidates: Candidates, buffers: ReadonlyMap<string, Buffer>): Task {
  const all = yield* linesOf(candidates, buffers);
  if (all.length === 0) throw userError('No line matches any more');
  const context = yield* inBuffer(first, all[0].buffer);
  const job = yield* readJob(context, candidates, all[0].spans);
  if (all.length === 1) yield* replaceOrReview(context, job, [[job.spec.from, job.spec.to]]);
  else yield* replaceInEach(context, job, all);
}

export function* replaceInProjectLines(context: Context, candidates: Candidates): Task {
  yield* findUpTo(candidates, Infinity);
  if (candidates.omitted > 0) throw userError('Too many lines to replace in: add a term, or limit the files');
  const targets = [...bySource(candidates.found)].map(([{ origin }, lines]) => {
    // With each whole line as its match, a section finds those that are still as they were shown.
    const section = new Section(origin, { rows: lines.map((line) => rowOf(line, [0, line.text.length])) });
    return { uri: origin.uri, name: origin.name, regions: (buffer: Buffer) => section.matchSpans(buffer) };
  });
  const here = targets.find(({ uri }) => uri === context.ports.documents.holding(context.buffer)?.uri);
  const { spec, ...job } = yield* readJob(
    context,
    candidates,
    () => here?.regions(context.buffer) ?? [{ start: 0, end: 0 }],
  );
  yield* replaceInFiles(context, job, spec.to, targets);
}

function* readJob(context: Context, candidates: Candidates, regions: () => Span[]): ReturnType<typeof readReplaceJob> {
  const args = { from: yield* readFrom(context, candidates), syntaxFilter: candidates.terms[0]?.syntaxFilter };
  const kind = { prompt: 'Query replace', regexp: true, ask: true, regions, suffix: ' in these lines' };
  return yield* readReplaceJob({ ...context, args, prefix: undefined }, kind, replacementLisp(context));
}

function* linesOf(candidates: Candidates, buffers: ReadonlyMap<string, Buffer>): Task<Lines[]> {
  yield* findUpTo(candidates, Infinity);
  return [...bySource(candidates.found)].map(([{ origin }, lines]) => {
    const buffer = buffers.get(origin.uri)!;
    const markers = lines.map(({ start, text }): Marker[] => [
      buffer.marker(start),
      buffer.marker(start + text.length),
    ]);
    return { buffer, spans: () => markers.map(([start, end]) => ({ start: start.position, end: end.position })) };
  });
}

/** The regexp to replace: the term, or the one that the user chooses of several. With none, the replace asks. */
function* readFrom(context: Context, { terms }: Candidates): Task<string | undefined> {
  const choices = wanted(terms).map((term) => ({ label: querySource(term, context.buffer, context.settings) }));
  if (choices.length < 2) return choices[0]?.label;
  const typed = (label: string): { label: string }[] =>
    label && !choices.some((choice) => choice.label === label) ? [{ label }] : [];
  return (yield* completingRead(context, 'Query replace regexp in these lines', choices, typed)).label;
}

function* replaceInEach(context: Context, job: ReplaceJob, all: Lines[]): Task {
  let count = 0;
  let ask = true;
  const multi = { ...job, multiFile: true, onReplaceAllFiles: () => void (ask = false) };
  for (const { buffer, spans } of all) {
    const there = yield* inBuffer(context, buffer);
    const outcome = yield* performReplace(there, { ...multi, ask, regions: spans() });
    count += outcome.count;
    if (outcome.ending === 'exit') break;
  }
  context.frontend.message(`Replaced ${occurrences(count)}`);
}
