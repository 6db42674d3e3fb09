// `xref-query-replace-in-results`: the loop of `project-query-replace-regexp`, over the matches that a list shows.
import { EmacsError, Quit, userError } from '../../base/errors';
import type { Task } from '../../base/task';
import type { Query } from '../../engine/search/query';
import { type Context, inBuffer } from '../../interaction/frontend';
import { queryArguments } from '../../interaction/prompts/query-arguments';
import { checkRule } from '../../replacing/compiled-job';
import { replaceInFiles } from '../../replacing/in-files/replace-in-files';
import { readReplaceJob } from '../../replacing/prompts/read-job';
import type { OccurList } from '../../lists/list';
import { thisList } from '../../lists/lists';
import type { Section } from '../../lists/rows/section';
import { replacementLisp } from '../../lisp/replacement';

/** For a list whose matches are those of several terms. Like Emacs, it takes each match as a whole. */
const WHOLE_MATCH: Query = { text: '.+', mode: 'regexp', caseFold: true };

export function* replaceInList(context: Context): Task {
  const list = thisList(context);
  list.checkComplete();
  yield* list.stopEditing();
  const { contents, listing } = list;
  const sections = contents.sections.filter(({ matchCount }) => matchCount > 0);
  if (sections.length === 0) throw userError('This list has no matches to replace');
  const asksBoth = context.prefix !== undefined || context.args.from !== undefined;
  const args = {
    ...(asksBoth ? {} : queryArguments({ ...(contents.query ?? WHOLE_MATCH), scope: undefined }, 'from')),
    ...context.args,
  };
  // The prompts preview the replace in the list's own text.
  const listed = [...listing.items.keys()].flatMap((at) => listing.matchesIn(at));
  const kind = {
    prompt: 'Query replace',
    suffix: ' in listed matches',
    regexp: true,
    ask: true,
    regions: () => listed,
  };
  const { spec, ...job } = yield* readReplaceJob(
    { ...context, prefix: undefined, args },
    kind,
    replacementLisp(context),
  );
  checkRule(job, context);
  // The list's own regexp may need the text around a match. Any other has to lie within one.
  const limit = contents.query && !asksBoth ? 'spans' : 'regions';
  const targets = sections.map((section) => {
    const { uri, name } = section.origin;
    return { uri, name, [limit]: section.matchSpans.bind(section) };
  });
  yield* replaceInFiles(yield* besideList(context, list, sections[0]), job, spec.to, targets);
}

/** Moves to the list's first source, so that the files do not open over the list. */
function* besideList(context: Context, { view }: OccurList, section: Section): Task<Context> {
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
    // The loop says why a file cannot be opened.
    if (error instanceof EmacsError && !(error instanceof Quit)) return context;
    throw error;
  }
}
