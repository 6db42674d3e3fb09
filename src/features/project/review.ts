// Reviewing a replace in many files as a diff. What the user applies is edited as by a project replace.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Context } from '../../interaction/frontend';
import { replacementLisp } from '../lisp/replacement';
import { checkRule, compileRule } from '../replace/compiled-job';
import { type Replacements, type Rule, rulesOf } from '../replace/job';
import { describePairs } from '../replace/pair-history';
import { readReplaceJob } from '../replace/read-job';
import { runPasses } from '../replace/recipe-passes';
import { type FileChange, startReview } from '../replace/review/review';
import { readRecipe } from '../replace/run-recipe';
import { copyOf, editsFor, takeEdits } from '../replace/text-edits';
import { applyToFiles } from './apply-to-files';
import { bufferOf, type ProjectFile } from './file-modes';
import { type Note, noteFor, showNotes } from './notes';
import { progressReporter } from './progress';
import { ProjectEdit } from './project-edit';
import { readFile } from './read-file';
import { type Hit, Scan } from './scan';
import { readScope, type Scope, scopePhrase } from './scope';

/** Works out the replacements in the context's buffer, and leaves it as it is. */
type FindReplacements<F> = (context: Context, file: F) => Task<Replacements>;

export function* multiFileReplaceAsDiff(context: Context): Task {
  const scope = yield* readScope(context);
  const asking = { ...context, prefix: undefined, args: { ...context.args, wholeBuffer: true } };
  const kind = { prompt: 'Replace', suffix: ` as diff${scopePhrase(scope)}`, regexp: true, ask: false };
  const { spec, ...read } = yield* readReplaceJob(asking, kind, replacementLisp(context));
  const job = { ...read, regions: undefined, backward: false };
  checkRule(job, context);
  yield* reviewMatches(context, scope, [job], describePairs([[spec.from, spec.to]]), (there) => editsFor(there, job));
}

export function* runRecipeInProject(context: Context): Task {
  const scope = yield* readScope(context);
  const { name, passes } = yield* readRecipe(context, replacementLisp(context));
  // A file in which no step matches at first is one that no step changes.
  const rules = passes.flatMap(({ job }) => rulesOf(job));
  yield* reviewMatches(context, scope, rules, name, function* (there) {
    const buffer = copyOf(there.buffer);
    const count = yield* runPasses({ ...there, buffer }, passes, [{ start: 0, end: buffer.size }]);
    return { edits: takeEdits(buffer), count };
  });
}

function* reviewMatches(
  context: Context,
  scope: Scope,
  rules: readonly Rule[],
  title: string,
  find: FindReplacements<ProjectFile>,
): Task {
  const { hits, notes } = yield* filesMatching(context, scope, rules);
  const changes: FileChange[] = [];
  const showProgress = progressReporter(
    context.frontend,
    () => `Replacing: ${changes.length} of ${hits.length} files…`,
  );
  for (const { file, buffer, settings } of hits) {
    changes.push(yield* changeIn({ ...context, buffer, settings }, file, find));
    showProgress();
  }
  showNotes(context.ports, notes, 'not searched');
  yield* reviewInFiles(context, title, changes);
}

/** Each rule has a scan of its own, so that ripgrep can narrow the files by its literals. */
function* filesMatching(context: Context, scope: Scope, rules: readonly Rule[]): Task<{ hits: Hit[]; notes: Note[] }> {
  const hits = new Map<string, Hit>();
  const notes = new Map<string, Note>();
  const showProgress = progressReporter(context.frontend, () => `Searching: ${counted(hits.size, 'file')} so far…`);
  for (const rule of rules) {
    const scan = new Scan(context.ports, scope, (buffer, settings) => compileRule(rule, buffer, settings));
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

function* changeIn<F extends ProjectFile>(context: Context, file: F, find: FindReplacements<F>): Task<FileChange> {
  const { buffer } = context;
  const { uri, name } = file;
  return { uri, name, language: buffer.language, before: buffer.text(), ...(yield* find(context, file)) };
}

/** The changes in files that a scan has found earlier. Those that cannot be read now are added to `notes`. */
export function* changesIn<F extends ProjectFile>(
  context: Context,
  files: readonly F[],
  find: FindReplacements<F>,
  notes: Note[],
): Task<FileChange[]> {
  const { documents, files: disk } = context.ports;
  const changes: FileChange[] = [];
  for (const file of files) {
    try {
      const text = documents.find(file.uri)?.buffer.text() ?? (yield* readFile(disk, file))?.text;
      if (text === undefined) continue;
      const there = { ...context, buffer: bufferOf(file, text), settings: file.mode.settings };
      changes.push(yield* changeIn(there, file, find));
    } catch (error) {
      notes.push(noteFor(file, error));
    }
  }
  return changes;
}

/** All that is applied from one review shares `edit`, so `project-undo-replace` takes it back as one. */
export function reviewInFiles(
  first: Context,
  title: string,
  changes: FileChange[],
  edit = new ProjectEdit(first.ports, first.settings['project-replace-write']),
): Task {
  const { tally } = edit;
  return startReview(first, {
    title,
    changes,
    *apply(context, chosen, applied) {
      const counts = new Map(tally.counts);
      try {
        yield* applyToFiles(context, chosen, edit);
        return tally.summary('Replaced');
      } finally {
        for (const change of chosen) if (tally.counts.get(change.name) !== counts.get(change.name)) applied(change);
        showNotes(context.ports, tally.notes.splice(0), 'left alone');
      }
    },
  });
}
