// The live preview. It replaces in a copy of the buffer, so that it shows just what the command would do.
import { EmacsError, Quit } from '../../base/errors';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Match } from '../../engine/regexp/types';
import type { SearchMode } from '../../engine/search/query';
import type { Context, Frontend, Highlight } from '../../interaction/frontend';
import { highlightGroups } from '../../interaction/highlighting/group-highlight';
import { withVisibleLineEnds } from '../../interaction/prompts/line-editor';
import { CopyReplacer } from '../in-buffer/text-edits';
import { type ReplaceJob, withRegions } from '../job';
import type { ReplacementLisp } from '../replacement-lisp';
import { fillBlanks } from '../template';

/** More than a screen shows. */
const MOST_SHOWN = 1000;
const LONGEST_RESULT = 200;

interface Previewed {
  match: Match;
  result?: string;
}

/** A replacement as it is shown in a line of text. */
export function abridged(text: string): string {
  const shown = text.length > LONGEST_RESULT ? `${[...text.slice(0, LONGEST_RESULT)].slice(0, -1).join('')}…` : text;
  return withVisibleLineEnds(shown);
}

/** Lights up the matches in sight, and their groups. */
export function* previewMatches(context: Context, job: ReplaceJob): Task {
  const found: Previewed[] = [];
  yield* findInSight(context, { ...job, replacement: '' }, false, found);
  draw(context.frontend, found, job.query.mode);
}

/** Says how many matches the command would meet, in sight or not. */
export function* previewCount(context: Context, job: ReplaceJob): Task {
  const replacer = new CopyReplacer(context, yield* withRegions(job, context.buffer));
  while (yield* replacer.next());
  const { start, end } = replacer.regions.extent();
  const side = job.backward ? 'before the cursor' : 'after the cursor';
  const part = job.regions?.length || job.query.scope === 'selection' ? 'in the selection' : side;
  const isPart = end - start < context.buffer.size && !job.query.within;
  const where = isPart ? part : job.query.within?.name === 'defun' ? 'in this function' : 'in this document';
  context.frontend.message(`${counted(replacer.matches, 'match')} ${where}`);
}

/** Shows what each match in sight would become. After an error in Lisp it shows those before it, and the message. */
export function* previewResults(context: Context, job: ReplaceJob, lisp: ReplacementLisp): Task {
  const found: Previewed[] = [];
  try {
    yield* lisp.preview(findInSight(context, job, true, found));
  } catch (error) {
    if (error instanceof Quit || !(error instanceof EmacsError)) throw error;
    context.frontend.message(error.message);
    if (found.length === 0) return yield* previewMatches(context, job);
  }
  draw(context.frontend, found, job.query.mode);
}

export function clearPreview(frontend: Frontend): void {
  draw(frontend, []);
}

function* findInSight(context: Context, job: ReplaceJob, replacing: boolean, found: Previewed[]): Task {
  const { buffer, frontend } = context;
  const inSight = frontend.visibleSpans();
  if (inSight.length === 0) return;
  const replacer = new CopyReplacer(context, yield* withRegions(job, context.buffer));
  for (let occurrence; found.length < MOST_SHOWN && (occurrence = yield* replacer.next());) {
    const shift = job.backward ? 0 : replacer.context.buffer.size - buffer.size;
    const match = occurrence.match.map((offset) => (offset < 0 ? offset : offset - shift));
    if (job.backward ? match[1] < inSight[0].start : match[0] > inSight.at(-1)!.end) return;
    if (!job.literal) occurrence.template = fillBlanks(occurrence.template);
    if (replacing) yield* replacer.replace(occurrence);
    const isSeen = inSight.some(({ start, end }) => match[0] <= end && match[1] >= start);
    if (isSeen) found.push({ match, result: replacing ? occurrence.text : undefined });
  }
}

function draw(frontend: Frontend, found: Previewed[], mode?: SearchMode): void {
  const highlights = found.map(({ match: [start, end], result }): Highlight => ({
    start,
    end,
    after: result && abridged(result),
  }));
  const hasResults = found[0]?.result !== undefined;
  frontend.highlight('lazy-highlight', hasResults ? [] : highlights);
  frontend.highlight('preview', hasResults ? highlights : []);
  highlightGroups(frontend, hasResults && mode !== 'code' ? [] : found.map(({ match }) => match), mode);
}
