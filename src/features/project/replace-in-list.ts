// `xref-query-replace-in-results`: the loop of `project-query-replace-regexp`, over the matches that a list shows.
import { EmacsError, Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { type Context, inBuffer } from '../../interaction/frontend';
import { queryArguments } from '../../queries/query-arguments';
import { checkRule } from '../../replacing/compiled-job';
import { replaceInFiles } from '../../replacing/in-files/replace-in-files';
import type { ReplaceTarget } from '../../replacing/in-files/targets';
import { readReplaceJob } from '../../replacing/prompts/read-job';
import { readTerm } from '../../replacing/prompts/read-term';
import type { OccurList } from '../../lists/list';
import { thisList } from '../../lists/lists';
import type { Section } from '../../lists/rows/section';
import { replacementLisp } from '../../lisp/replacement';

export function* replaceInList(context: Context): Task {
  const list = thisList(context);
  list.checkComplete();
  yield* list.stopEditing();
  const { contents, listing } = list;
  const { queries } = contents;
  // No search has found the rows of a list of problems or changes, so their whole lines count.
  const isForLines = queries.length === 0;
  const sections = contents.sections.filter(
    ({ matchCount, replacedCount }) => matchCount > (isForLines ? 0 : replacedCount),
  );
  if (sections.length === 0) throw userError('This list has no matches left to replace; g searches again');
  const suffix = isForLines ? ' in listed lines' : ' in listed matches';
  const asksBoth = context.prefix !== undefined || context.args.from !== undefined;
  // The list's own regexp may need the text around a match. Any other has to lie within one.
  const areMatches = queries.length === 1 && !asksBoth;
  const sought = areMatches
    ? queryArguments({ ...queries[0], scope: undefined, within: undefined }, 'from')
    : { from: asksBoth ? undefined : yield* readTerm(context, `Query replace regexp${suffix}`, queries) };
  // The prompts preview the replace in the list's own text.
  const listed = [...listing.items.keys()].flatMap((at) =>
    !isForLines ? listing.matchesIn(at) : listing.entryOf(at) === undefined ? [] : listing.rowSpanOf(at),
  );
  const kind = { prompt: 'Query replace', suffix, regexp: true, ask: true, regions: () => listed };
  const asking = { ...context, prefix: undefined, args: { ...sought, ...context.args } };
  const job = yield* readReplaceJob(asking, kind, replacementLisp(context));
  checkRule(job, context);
  const targets = sections.map(({ origin: { uri, name } }): ReplaceTarget => ({
    uri,
    name,
    shownIn(buffer) {
      const section = list.sectionAt(uri);
      return {
        spans: [],
        changed: 0,
        ...(isForLines ? section?.linesShownIn(buffer) : section?.shownIn(buffer)),
        areMatches,
      };
    },
  }));
  yield* replaceInFiles(yield* besideList(context, list, sections), job, targets);
}

/** Moves to the first source that is still there, so that the files do not open over the list. */
function* besideList(context: Context, { view }: OccurList, sections: readonly Section[]): Task<Context> {
  for (const section of sections) {
    try {
      const document = yield* section.origin.open();
      const span = section.target(
        document.buffer,
        section.rows.findIndex(({ kind }) => kind === 'entry'),
      );
      yield* view.visit(document, span, true);
      document.buffer.point = span.start;
      return yield* inBuffer(context, document.buffer);
    } catch (error) {
      // The replace says why a file cannot be opened.
      if (!(error instanceof EmacsError) || error instanceof Quit) throw error;
    }
  }
  return context;
}
