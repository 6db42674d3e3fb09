// Reviewing a replace in many files as a diff. What the user applies is edited as by a project replace.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { spansFor } from '../../engine/search/scope';
import type { Context } from '../../interaction/frontend';
import { progressReporter } from '../../interaction/progress';
import { type FileSet, fileSetPhrase, readFileSet, searchedFolders } from '../../files/finding/file-set';
import { type Hit, Scan } from '../../files/finding/scan';
import { type Note, showNotes } from '../../files/notes';
import type { FilePlan } from '../../files/writing/writer';
import { withinArgument } from '../../queries/scope-choice';
import { checkRule, compileRule } from '../../replacing/compiled-job';
import { copyOf, editsFor, takeEdits } from '../../replacing/in-buffer/text-edits';
import { type FindReplacements, planIn } from '../../replacing/in-files/plan';
import { reviewInFiles } from '../../replacing/in-files/review-files';
import { type Rule, rulesOf } from '../../replacing/job';
import { describePairs } from '../../replacing/prompts/pair-history';
import { rememberReplace } from '../../replacing/prompts/past-commands';
import { readRecipe } from '../../replacing/recipes/read-recipe';
import { runPasses } from '../../replacing/recipes/recipe-passes';
import { replacementLisp } from '../../lisp/replacement';
import { SearchAhead } from './search-ahead';

export function* multiFileReplaceAsDiff(context: Context): Task {
  const fileSet = yield* readFileSet(context);
  const { spec, ...read } = yield* new SearchAhead(context, fileSet).readReplace({
    prompt: 'Replace',
    suffix: ` as diff${fileSetPhrase(fileSet)}`,
    regexp: true,
    ask: false,
  });
  const job = { ...read, backward: false };
  checkRule(job, context);
  rememberReplace(context, spec);
  yield* reviewMatches(
    context,
    { ...fileSet, within: job.query.within },
    [job],
    describePairs([[spec.from, spec.to]]),
    (there) => editsFor(there, job),
  );
}

export function* runRecipeInProject(context: Context): Task {
  const fileSet = yield* readFileSet(context);
  const within = yield* withinArgument(context, searchedFolders(fileSet));
  const { name, passes } = yield* readRecipe(context, replacementLisp(context));
  // A file in which no step matches at first is one that no step changes.
  const rules = passes.flatMap(({ job }) => rulesOf(job));
  yield* reviewMatches(context, { ...fileSet, within }, rules, name, function* (there) {
    const buffer = copyOf(there.buffer);
    const starts = yield* runPasses({ ...there, buffer }, passes, yield* spansFor({ within }, buffer));
    return { edits: takeEdits(buffer), count: starts.length, starts };
  });
}

function* reviewMatches(
  context: Context,
  fileSet: FileSet,
  rules: readonly Rule[],
  title: string,
  find: FindReplacements,
): Task {
  const { hits, notes } = yield* filesMatching(context, fileSet, rules);
  const plans: FilePlan[] = [];
  const showProgress = progressReporter(context.frontend, () => `Replacing: ${plans.length} of ${hits.length} files…`);
  for (const { file, buffer, settings } of hits) {
    plans.push(yield* planIn({ ...context, buffer, settings }, file, find));
    showProgress();
  }
  showNotes(context.ports, notes, 'not searched');
  yield* reviewInFiles(context, title, plans);
}

/** Each rule has a scan of its own, so that ripgrep can narrow the files by its literals. */
function* filesMatching(
  context: Context,
  fileSet: FileSet,
  rules: readonly Rule[],
): Task<{ hits: Hit[]; notes: Note[] }> {
  const hits = new Map<string, Hit>();
  const notes = new Map<string, Note>();
  const showProgress = progressReporter(context.frontend, () => `Searching: ${counted(hits.size, 'file')} so far…`);
  for (const rule of rules) {
    const scan = new Scan(context.ports, fileSet, (buffer, settings) => compileRule(rule, buffer, settings));
    try {
      for (let hit; (hit = yield* scan.next()); showProgress()) hits.set(hit.file.uri, hit);
    } finally {
      scan.stop();
    }
    for (const note of scan.notes) notes.set(note.name, note);
  }
  const found = [...hits.values()];
  if (rules.length > 1) found.sort((a, b) => a.file.name.localeCompare(b.file.name));
  return { hits: found, notes: [...notes.values()] };
}
