// `consult-grep`: pick a line of any file in the project.
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import { parseTerms, splitInput, wanted } from '../../engine/search/terms';
import type { Context } from '../../interaction/frontend';
import { argument } from '../../interaction/prompts/arguments';
import { type FileSet, fileSetPhrase, readFileSet, searchedFolders } from '../../files/finding/file-set';
import { renewedScope, ScopeChoice } from '../../queries/scope-choice';
import { listSource } from '../../lists/list-search';
import { type Candidates, noCandidates } from './candidates';
import { type Export, exportToList } from './export';
import { pick } from './pick';
import { ProjectLines } from './project-lines';
import type { PastPicker } from './repeat';
import { replaceInProjectLines } from './replace';
import { placedRows } from './rows';

export function* consultGrep(context: Context, past?: PastPicker): Task {
  const fileSet = yield* readFileSet(context);
  const where = yield* ScopeChoice.of(context, searchedFolders(fileSet));
  const inScope = (): FileSet => ({ ...fileSet, within: where.within });
  yield* pick(context, {
    where,
    prompt: `Grep${fileSetPhrase(fileSet)}`,
    placeholder: 'Words or regexps in any order; !word leaves out; -- *.ts limits the files',
    history: 'consult-grep-history',
    initial: argument(context, 'initial', 'string') ?? '',
    again: { name: 'consult-grep', args: { files: context.args.files, glob: fileSet.glob } },
    bookmark: past?.bookmark,
    find: (input, caseFold, earlier) => grep(context, { fileSet: inScope(), input, caseFold }, earlier),
    rowsOf: placedRows,
    list: (input, caseFold, candidates) =>
      exportToList(context, grepExport({ fileSet: inScope(), input, caseFold }), candidates),
    replace: (candidates) => replaceInProjectLines(context, candidates),
  });
}

function grep(context: Context, { fileSet, input, caseFold }: GrepSearch, earlier?: Candidates): Candidates {
  const { settings } = context;
  const words = splitInput(input);
  // As the first word, `--` is something to look for.
  const dashes = words.includes('--', 1) ? words.indexOf('--', 1) : words.length;
  const sought = words.slice(0, dashes).join(' ');
  const terms = parseTerms(sought, settings, { caseFold });
  const least = settings['consult-async-min-input'];
  if ([...sought].length < least) return noCandidates(`Type at least ${counted(least, 'character')}`);
  if (wanted(terms).length === 0) return noCandidates('Type a term that the lines must match');
  return new ProjectLines(
    context,
    terms,
    { ...fileSet, glob: words.slice(dashes + 1).join(' ') || fileSet.glob },
    earlier,
  );
}

interface GrepSearch {
  fileSet: FileSet;
  input: string;
  caseFold?: boolean;
}

const byGrep = listSource<GrepSearch>('consult-grep', function* (context, { fileSet, ...typed }, name): Task {
  const within = yield* renewedScope(context, fileSet.within, searchedFolders(fileSet));
  const search = { ...typed, fileSet: { ...fileSet, within } };
  yield* exportToList(context, grepExport(search), grep(context, search), name);
});

function grepExport(search: GrepSearch): Export {
  return { input: search.input, kind: 'project', within: search.fileSet.within, search: byGrep(search) };
}
